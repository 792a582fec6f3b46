// Keeps a layout while the diagram grows: what has a place stays there, and newcomers go where there is room.
import { boundsOf, centreOf, overlaps, type Point, type Rect, type Size } from '../canvas/geometry.ts';
import type { Extent } from './extent.ts';

/** The centre of each box. */
export type Places = ReadonlyMap<string, Point>;

/** Room for an arrow and its label. */
export const usualGap: Size = { width: 120, height: 80 };

export const boxAround = ({ x, y }: Point, { width, height }: Size): Rect => ({
  x: Math.round(x - width / 2),
  y: Math.round(y - height / 2),
  width,
  height,
});

function placedBoxes({ sizes }: Extent, places: Places): Rect[] {
  return [...sizes].flatMap(([id, size]) => {
    const centre = places.get(id);
    return centre ? [boxAround(centre, size)] : [];
  });
}

export const roomFor = (extent: Extent, places: Places): Rect | undefined => boundsOf(placedBoxes(extent, places));

/** The free place nearest to `wanted`, sought in ever wider rings. */
function freePlace(wanted: Point, size: Size, taken: readonly Rect[]): Point {
  for (let ring = 0; ; ring++) {
    const directions = Math.min(8 * ring, 32) || 1;
    for (let index = 0; index < directions; index++) {
      const angle = (2 * Math.PI * index) / directions;
      const place = { x: wanted.x + 48 * ring * Math.cos(angle), y: wanted.y + 32 * ring * Math.sin(angle) };
      const room = boxAround(place, {
        width: size.width + 2 * usualGap.width,
        height: size.height + 2 * usualGap.height,
      });
      if (!taken.some((box) => overlaps(box, room))) return place;
    }
  }
}

/** Gives each box without a place one near those that it is connected to. */
export function placeNewcomers(extent: Extent, known: Places): Places {
  const places = new Map(known);
  const taken = placedBoxes(extent, known);
  for (const [id, size] of extent.sizes) {
    if (places.has(id)) continue;
    const neighbours = extent.connections
      .flatMap(({ from, to }) => (from === id ? [to] : to === id ? [from] : []))
      .flatMap((other) => places.get(other) ?? [])
      .map((centre) => ({ ...centre, width: 0, height: 0 }));
    const around = boundsOf(neighbours) ?? boundsOf(taken);
    const place = freePlace(around ? centreOf(around) : { x: 0, y: 0 }, size, taken);
    places.set(id, place);
    taken.push(boxAround(place, size));
  }
  return places;
}

/** By how much all distances must grow for each two boxes to be `gap` apart; at least 1. */
export function crowding(extent: Extent, places: Places, gap: Size): number {
  const boxes = placedBoxes(extent, places).map((box) => ({ ...box, ...centreOf(box) }));
  let factor = 1;
  for (const [index, a] of boxes.entries()) {
    for (const b of boxes.slice(index + 1)) {
      const sideways = ((a.width + b.width) / 2 + gap.width) / Math.abs(a.x - b.x);
      const upright = ((a.height + b.height) / 2 + gap.height) / Math.abs(a.y - b.y);
      factor = Math.max(factor, Math.min(sideways, upright));
    }
  }
  return factor;
}

export const spread = (places: Places, factor: number): Places =>
  new Map([...places].map(([id, { x, y }]) => [id, { x: x * factor, y: y * factor }]));
