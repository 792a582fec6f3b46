// Keeps a layout while the diagram grows: what has a place stays there, and newcomers go where there is room.
import { boundsOf, centreOf, clamp, overlaps, type Point, type Rect, type Size } from '../canvas/geometry.ts';
import { neighboursIn, type Extent } from './extent.ts';
import { Sketch } from './sketch.ts';

/** The centre of each box. */
export type Places = ReadonlyMap<string, Point>;

type SavedPlace = readonly [id: string, x: number, y: number];

const isSavedPlace = (entry: unknown): entry is SavedPlace =>
  Array.isArray(entry) && typeof entry[0] === 'string' && Number.isFinite(entry[1]) && Number.isFinite(entry[2]);

/** From and to what a project keeps. */
export const placesFrom = (data: unknown): Places | undefined =>
  Array.isArray(data) ? new Map(data.filter(isSavedPlace).map(([id, x, y]) => [id, { x, y }])) : undefined;

export const dataOf = (places: Places): SavedPlace[] =>
  [...places].map(([id, { x, y }]) => [id, Math.round(x), Math.round(y)]);

/** Room for an arrow and its label. */
export const usualGap: Size = { width: 120, height: 80 };

/** The tie of a link object has no label. */
const tieGap: Size = { width: 44, height: 36 };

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

/** Beyond this many boxes, a newcomer takes the first free place. */
const mostWeighed = 100;
const placesWeighed = 64;

/** The free places nearest to `wanted`, sought in ever wider rings. */
function freePlaces(wanted: Point, room: Size, taken: readonly Rect[], count: number): Point[] {
  const found: Point[] = [];
  for (let ring = 0; found.length < count; ring++) {
    const directions = Math.min(8 * ring, 32) || 1;
    for (let index = 0; index < directions && found.length < count; index++) {
      const angle = (2 * Math.PI * index) / directions;
      const place = { x: wanted.x + 48 * ring * Math.cos(angle), y: wanted.y + 32 * ring * Math.sin(angle) };
      const around = boxAround(place, room);
      if (!taken.some((box) => overlaps(box, around))) found.push(place);
    }
  }
  return found;
}

/** Of the places for a box, the one where its lines cross the least, and the diagram grows the least. */
function calmest(extent: Extent, places: Places, id: string, candidates: readonly Point[]): Point {
  const sketch = new Sketch(extent, new Map(places).set(id, candidates[0]));
  const [box, room] = [sketch.boxes.find((each) => each.id === id), roomFor(extent, places)];
  if (!box || !room) return candidates[0];
  const strains = candidates.map((place) => {
    sketch.move(box, place.x, place.y);
    const grown = boundsOf([room, boxAround(place, { width: 2 * box.halfWidth, height: 2 * box.halfHeight })]) ?? room;
    return sketch.strainOn(box) + Math.max(grown.width / 1.5, grown.height) / 100;
  });
  return candidates[strains.indexOf(Math.min(...strains))];
}

/** Gives each box without a place one near those that it is connected to. */
export function placeNewcomers(extent: Extent, known: Places): Places {
  const places = new Map(known);
  const taken = placedBoxes(extent, known);
  const linkObjects = new Set(extent.connections.flatMap(({ objects }) => objects));
  const pairs = neighboursIn(extent);
  for (const [id, size] of extent.sizes) {
    if (places.has(id)) continue;
    const neighbours = pairs
      .flatMap(({ from, to }) => (from === id ? [to] : to === id ? [from] : []))
      .flatMap((other) => places.get(other) ?? [])
      .map((centre) => ({ ...centre, width: 0, height: 0 }));
    const around = boundsOf(neighbours) ?? boundsOf(taken);
    const isWeighed = extent.sizes.size <= mostWeighed;
    const gap = linkObjects.has(id) ? tieGap : usualGap;
    const room = { width: size.width + 2 * gap.width, height: size.height + 2 * gap.height };
    const free = freePlaces(around ? centreOf(around) : { x: 0, y: 0 }, room, taken, isWeighed ? placesWeighed : 1);
    const place = isWeighed ? calmest(extent, places, id, free) : free[0];
    places.set(id, place);
    taken.push(boxAround(place, size));
  }
  return places;
}

/** Stretches the diagram between each two boxes side by side that leave too little room for the labels of their lines. */
export function withRoomForLabels({ sizes, connections }: Extent, start: Places): Places {
  let places = start;
  for (const { from, to, room } of connections) {
    const [a, b, first, second] = [places.get(from), places.get(to), sizes.get(from), sizes.get(to)];
    if (!a || !b || !first || !second) continue;
    const across = Math.abs(a.x - b.x) - (first.width + second.width) / 2;
    const down = Math.abs(a.y - b.y) - (first.height + second.height) / 2;
    if (across < 0 || across >= room.width - 1 || down >= room.height / 2) continue;
    const shift = (x: number): number =>
      x + (room.width - across) * clamp((x - Math.min(a.x, b.x)) / Math.abs(a.x - b.x), 0, 1);
    places = new Map([...places].map(([id, { x, y }]) => [id, { x: shift(x), y }]));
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
