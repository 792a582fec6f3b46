// Layouts that suit a few objects better than layers do, and a measure to choose between layouts by.
import { clamp, type Point, type Size } from '../canvas/geometry.ts';
import { adjacencyOf, type Extent } from './extent.ts';
import { crowding, roomFor, spread, usualGap, type Places } from './places.ts';
import { Sketch } from './sketch.ts';

const ringGap: Size = { width: 64, height: 44 };
const noSize: Size = { width: 0, height: 0 };

/** The boxes in an order in which those that are connected mostly follow each other. */
function chainOf(extent: Extent): string[] {
  const { sizes } = extent;
  const neighbours = adjacencyOf(extent);
  const chain = new Set<string>();
  // A path is unbroken only if it is followed from one of its ends.
  const ends = [...sizes.keys()].filter((id) => neighbours.get(id)?.length === 1);
  const pending = [...ends, ...sizes.keys()].reverse();
  for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
    if (!chain.has(id)) pending.push(...(neighbours.get(id) ?? []).toReversed());
    chain.add(id);
  }
  return [...chain];
}

/** From the middle of one box to that of the next, if all were as large as the largest. */
const pitchOf = ({ sizes }: Extent): Size =>
  [...sizes.values()].reduce(
    (pitch, { width, height }) => ({
      width: Math.max(pitch.width, width + usualGap.width),
      height: Math.max(pitch.height, height + usualGap.height),
    }),
    usualGap,
  );

type Cell = readonly [column: number, row: number];

/** Puts the boxes, in the order of their chain, into cells that are as narrow as neighbours in a row allow. */
function inCells(extent: Extent, cellOf: (index: number) => Cell): Places {
  const boxes = chainOf(extent).map((id, index) => ({ id, cell: cellOf(index), ...(extent.sizes.get(id) ?? noSize) }));
  const widths = new Map(boxes.map(({ cell, width }) => [String(cell), width]));
  const { height } = pitchOf(extent);
  const width = boxes.reduce((most, { cell: [column, row], width: own }) => {
    const next = widths.get(String([column + 1, row])) ?? 0;
    return Math.max(most, (own + next) / 2 + usualGap.width);
  }, 0);
  return new Map(boxes.map(({ id, cell: [column, row] }) => [id, { x: column * width, y: row * height }]));
}

/** How many columns for each row make a whole of the shape of a pane. */
function columnsPerRow(extent: Extent, pane: Size): number {
  const { width, height } = pitchOf(extent);
  return (height * pane.width) / (width * pane.height);
}

/** In rows. Where boxes are connected, every other row runs backwards, so that a chain stays unbroken. */
export function gridLayout(extent: Extent, pane: Size): Places {
  const ratio = columnsPerRow(extent, pane);
  const sideFor = (columns: number): number => Math.max(columns, Math.ceil(extent.sizes.size / columns) * ratio);
  const fewer = Math.max(1, Math.floor(Math.sqrt(extent.sizes.size * ratio)));
  const rows = Math.ceil(extent.sizes.size / (sideFor(fewer) < sideFor(fewer + 1) ? fewer : fewer + 1));
  const columns = Math.ceil(extent.sizes.size / rows);
  return inCells(extent, (index) => {
    const [column, row] = [index % columns, Math.floor(index / columns)];
    return [extent.connections.length > 0 && row % 2 === 1 ? columns - 1 - column : column, row];
  });
}

/** For a narrow pane, where the labels between boxes side by side would take much of the width. */
export function columnLayout(extent: Extent): Places {
  const gap = Math.max(usualGap.height, ...extent.connections.map(({ room }) => room.height));
  const pitch = pitchOf(extent).height - usualGap.height + gap;
  return new Map(chainOf(extent).map((id, index) => [id, { x: 0, y: index * pitch }]));
}

/** Clockwise around the edge of a rectangle, which suits a long cycle. */
export function frameLayout(extent: Extent, pane: Size): Places {
  const half = Math.ceil(extent.sizes.size / 2);
  const down = clamp(Math.round(half / (1 + columnsPerRow(extent, pane))), 1, half - 1);
  const across = half - down;
  return inCells(extent, (index) => {
    const step = index % half;
    const [column, row] = [Math.min(step, across), Math.max(0, step - across)];
    return index < half ? [column, row] : [across - column, down - row];
  });
}

/** On an ellipse, so that a line between any two has a free way. */
export function ringLayout(extent: Extent): Places {
  const { width, height } = pitchOf(extent);
  const chain = chainOf(extent);
  const placeOf = (index: number): Point => {
    const angle = (2 * Math.PI * (index - 0.5)) / chain.length;
    return { x: (width / 4) * Math.sin(angle), y: (-height / 4) * Math.cos(angle) };
  };
  const tight = new Map(chain.map((id, index) => [id, placeOf(index)]));
  return spread(tight, crowding(extent, tight, usualGap));
}

/** Whether the boxes form one cycle, and nothing else. */
export function isRing(extent: Extent): boolean {
  const neighbours = adjacencyOf(extent);
  const chain = chainOf(extent);
  return chain.every((id, index) => {
    const others = neighbours.get(id);
    return others?.length === 2 && others.includes(chain[(index + 1) % chain.length]);
  });
}

/** Ways to draw a ring as one: on ellipses, and with every other box further in, which halves a long ring's width. */
export function ringsOf(extent: Extent): Places[] {
  const chain = chainOf(extent);
  const areaOf = (parity: number) =>
    chain.reduce((sum, id, index) => sum + (index % 2 === parity ? (extent.sizes.get(id)?.width ?? 0) : 0), 0);
  const inner = areaOf(0) < areaOf(1) ? 0 : 1;
  const depths = chain.length % 2 === 0 && chain.length >= 16 ? [1, 0.85, 0.78, 0.7] : [1];
  return depths.flatMap((depth) =>
    [1.3, 1.6, 2].map((aspect) => {
      const placeOf = (index: number): Point => {
        const [angle, radius] = [(2 * Math.PI * index) / chain.length, index % 2 === inner ? depth : 1];
        return { x: aspect * radius * Math.sin(angle), y: -radius * Math.cos(angle) };
      };
      const tight = new Map(chain.map((id, index) => [id, placeOf(index)]));
      return spread(tight, Math.max(crowding(extent, spread(tight, 100), ringGap), 1) * 100);
    }),
  );
}

/** How large the layout can be shown in a pane, less something for all that covers or crosses something else. */
export function legibility(extent: Extent, places: Places, pane: Size, weightOfScale = 1): number {
  const room = roomFor(extent, places) ?? pane;
  const { flaws, lineCount } = new Sketch(extent, places);
  const scale = Math.min(1, pane.width / room.width, pane.height / room.height);
  return scale ** weightOfScale / (1 + (2 * flaws) / Math.max(lineCount, 4));
}
