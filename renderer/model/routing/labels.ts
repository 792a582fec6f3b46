// Puts labels beside their lines, never over a box or another label, and over a line only where there is no other room.
import { centreOf, inflate, type Point, type Rect, type Size } from '../../diagrams/canvas/geometry.ts';
import { GRID } from '../scene/grid.ts';
import type { EdgeEnd, Label } from '../scene/scene.ts';
import { advance, headingOf, HEADINGS, isHorizontal, lengthOf, stationsOf, type Station } from './polyline.ts';
import type { Space } from './space.ts';

export interface PlacedLabel {
  readonly label: Label;
  readonly rect: Rect;
}

export const HEAD_LENGTH = 18;
const HEAD_HALF_WIDTH = 7;
const FROM_BOX = 5;
/** Costs are in pixels away from the best place. */
const OVER_A_LINE = 70;
const OTHER_SIDE = 6;
const A_ROW_AWAY = 30;
const FARTHEST_ALONG = 10 * GRID;

interface Candidate {
  readonly rect: Rect;
  readonly cost: number;
}

/** A rectangle that starts at `point`, and is centred on the line that leaves it. */
export function rectAhead(point: Point, heading: number, { width, height }: Size): Rect {
  const { x, y } = HEADINGS[heading];
  return { x: point.x + ((x - 1) * width) / 2, y: point.y + ((y - 1) * height) / 2, width, height };
}

export const depthOf = (size: Size, heading: number): number => (isHorizontal(heading) ? size.width : size.height);

/** Side 0 is above a horizontal line and right of a vertical one. Row 0 touches the line. */
export function rectBeside({ point, heading }: Omit<Station, 'along'>, size: Size, side: number, row = 0): Rect {
  const rect = rectAhead(point, heading, size);
  if (isHorizontal(heading)) return { ...rect, y: rect.y + (side ? 1 : -1) * (size.height / 2 + 2 + row * 14) };
  return { ...rect, x: rect.x + (side ? -1 : 1) * (size.width / 2 + 5 + row * 14) };
}

/** Takes the cheapest free place. Rows further and further out are tried until there is one. */
function settle(space: Space, label: Label, candidatesIn: (row: number) => Candidate[]): PlacedLabel {
  // A name must not read as the second word of a role.
  const margin = label.part === 'name' ? 12 : 3;
  let best: Candidate | undefined;
  for (let row = 0; !best || best.cost > row * A_ROW_AWAY; row++) {
    for (const { rect, cost } of candidatesIn(row)) {
      const least = cost + row * A_ROW_AWAY;
      if (best && best.cost <= least) continue;
      if (space.solids.overlaps({ ...rect, x: rect.x - margin, width: rect.width + 2 * margin })) continue;
      const total = least + (space.lines.overlaps(rect) ? OVER_A_LINE : 0);
      if (!best || total < best.cost) best = { rect, cost: total };
    }
  }
  space.addLabel(best.rect);
  return { label, rect: best.rect };
}

/** Takes the room for the qualifiers and the head of an end, which cannot move. `points` start at this end. */
export function placeAdornments(space: Space, { qualifiers, head }: EdgeEnd, points: readonly Point[]): PlacedLabel[] {
  const heading = headingOf(points[0], points[1]);
  const placed = qualifiers ? [{ label: qualifiers, rect: rectAhead(points[0], heading, qualifiers) }] : [];
  for (const { rect } of placed) space.addLabel(rect);
  if (head)
    space.solids.add(headRect(advance(points[0], heading, qualifiers ? depthOf(qualifiers, heading) : 0), heading));
  return placed;
}

/** `points` start at this end. */
export function placeEndLabels(space: Space, end: EdgeEnd, points: readonly Point[]): PlacedLabel[] {
  const reach = Math.min(FARTHEST_ALONG, lengthOf(points) / 2);
  const start = end.qualifiers ? depthOf(end.qualifiers, headingOf(points[0], points[1])) : 0;
  const stations = stationsOf(points, GRID / 2, 0, start + reach);
  return end.labels.map((label) => {
    const usualSide = label.part === 'role' ? 0 : 1;
    const candidatesIn = (row: number) =>
      stations.flatMap(({ point, heading, along }) =>
        [0, 1].map((side) => ({
          rect: rectBeside({ point: advance(point, heading, FROM_BOX), heading }, label, side, row),
          cost: along + (side === usualSide ? 0 : OTHER_SIDE),
        })),
      );
    return settle(space, label, candidatesIn);
  });
}

function headRect(point: Point, heading: number): Rect {
  const [along, across] = [HEAD_LENGTH, 2 * HEAD_HALF_WIDTH];
  const size = isHorizontal(heading) ? { width: along, height: across } : { width: across, height: along };
  return rectAhead(point, heading, size);
}

/** Near the middle of the line, and for choice where it runs straight for the whole length of the label. */
export function placeName(space: Space, label: Label, points: readonly Point[]): PlacedLabel {
  const middle = lengthOf(points) / 2;
  const stations = stationsOf(points, GRID / 2, middle - 2 * FARTHEST_ALONG, middle + 2 * FARTHEST_ALONG);
  const nearCorner = ({ point, heading }: Station) =>
    points.some(({ x, y }) => Math.abs(x - point.x) + Math.abs(y - point.y) < depthOf(label, heading) / 2 + 4);
  const scored = stations.map((station) => ({
    heading: station.heading,
    point: advance(station.point, station.heading, -depthOf(label, station.heading) / 2),
    cost: Math.abs(station.along - middle) / 4 + (nearCorner(station) ? 20 : 0),
  }));
  return settle(space, label, (row) =>
    scored.flatMap((station) =>
      [0, 1].map((side) => ({ rect: rectBeside(station, label, side, row), cost: station.cost + side * 2 })),
    ),
  );
}

/** At a corner of the diamond, as its lines leave from its tips. */
export function placeDiamondName(space: Space, label: Label, diamond: Rect): PlacedLabel {
  const centre = centreOf(diamond);
  const { x, width } = inflate(diamond, 4);
  return settle(space, label, (row) =>
    [0, 1].flatMap((side) => [
      { rect: rectBeside({ point: { x: x + width, y: centre.y }, heading: 0 }, label, side, row + 0.4), cost: side },
      { rect: rectBeside({ point: { x, y: centre.y }, heading: 2 }, label, side, row + 0.4), cost: side + 2 },
    ]),
  );
}
