// The lines between boxes: straight where they can be, else bowed around boxes and beside each other.
import {
  centreOf,
  contains,
  distance,
  inflate,
  overlaps,
  type Point,
  type Rect,
  rectBetween,
} from '../canvas/geometry.ts';

/** A cubic Bézier curve. */
export type Curve = readonly [from: Point, first: Point, second: Point, to: Point];

export interface Connection {
  readonly from: string;
  readonly to: string;
}

const between = (a: Point, b: Point, t: number): Point => ({ x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t });

/** De Casteljau's construction with its own parameter at each level; it gives the control points of any part. */
function blossom([a, b, c, d]: Curve, r: number, s: number, t: number): Point {
  const [ab, bc, cd] = [between(a, b, r), between(b, c, r), between(c, d, r)];
  return between(between(ab, bc, s), between(bc, cd, s), t);
}

export const pointOn = (curve: Curve, t: number): Point => blossom(curve, t, t, t);

const partOf = (curve: Curve, s: number, t: number): Curve => [
  blossom(curve, s, s, s),
  blossom(curve, s, s, t),
  blossom(curve, s, t, t),
  blossom(curve, t, t, t),
];

export const reversed = ([a, b, c, d]: Curve): Curve => [d, c, b, a];

/** The unit vector in which a curve sets out. */
export function headingOf([from, first]: Curve): Point {
  const length = distance(from, first) || 1;
  return { x: (first.x - from.x) / length, y: (first.y - from.y) / length };
}

/** Where a curve that starts inside a box leaves it. */
function exitFrom(box: Rect, curve: Curve): number {
  let [inside, outside] = [0, 1];
  for (let round = 0; round < 16; round++) {
    const middle = (inside + outside) / 2;
    if (contains(box, pointOn(curve, middle))) inside = middle;
    else outside = middle;
  }
  return outside;
}

/** From border to border. `bow` is how far its middle lies to the side of the straight line. */
export function curveBetween(from: Rect, to: Rect, bow = 0): Curve {
  const [start, end] = [centreOf(from), centreOf(to)];
  const scale = (4 * bow) / 3 / (distance(start, end) || 1);
  const aside = ({ x, y }: Point): Point => ({ x: x - (end.y - start.y) * scale, y: y + (end.x - start.x) * scale });
  const whole: Curve = [start, aside(between(start, end, 1 / 3)), aside(between(start, end, 2 / 3)), end];
  return partOf(whole, exitFrom(from, whole), 1 - exitFrom(to, reversed(whole)));
}

/** Each as the way from a box's centre; the first is the usual one. */
const corners: readonly Point[] = [
  { x: 1, y: -1 },
  { x: -1, y: -1 },
  { x: 1, y: 1 },
  { x: -1, y: 1 },
];

/** Around the corner that faces away from the box's neighbours; a higher `index` goes around the lower ones. */
function loopOn(box: Rect, index: number, neighbours: readonly Rect[]): Curve {
  const centre = centreOf(box);
  const crowdAt = ({ x, y }: Point): number =>
    neighbours
      .map(centreOf)
      .filter((other) => (other.x - centre.x) * x + (other.y - centre.y) * y > distance(other, centre) / 2).length;
  const way = corners.reduce((best, next) => (crowdAt(next) < crowdAt(best) ? next : best));
  const outwards = (across: number, down: number): Point => ({
    x: centre.x + way.x * (box.width / 2 + across),
    y: centre.y + way.y * (box.height / 2 + down),
  });
  const [reach, left, below] = [
    48 + 30 * index,
    Math.min(24 + 12 * index, box.width / 2),
    Math.min(14 + 6 * index, 30),
  ];
  return [outwards(-left, 0), outwards(-left, reach), outwards(reach, -below), outwards(0, -below)];
}

export function crosses(curve: Curve, box: Rect): boolean {
  const samples = Math.ceil(distance(curve[0], curve[3]) / 12) + 1;
  for (let index = 0; index <= samples; index++) if (contains(box, pointOn(curve, index / samples))) return true;
  return false;
}

const laneWidth = 30;
const mostLanesAside = 8;
const clearance = 12;
/** Beyond this many pairs of a line and a box, lines go straight: the picture is past reading line by line. */
const mostObstacleTests = 100_000;

/** Curves for `count` connections between the same two boxes, in the straightest lanes that are free. */
function lanesBetween(from: Rect, to: Rect, count: number, boxes: readonly Rect[]): Curve[] {
  const area = inflate(rectBetween(centreOf(from), centreOf(to)), (mostLanesAside + count) * laneWidth);
  const obstacles = boxes.filter((box) => box !== from && box !== to && overlaps(box, area));
  const lane = (index: number): Curve => {
    const side = index % 2 === 0 ? 1 : -1;
    const offset = count % 2 === 0 ? Math.floor(index / 2) + 0.5 : Math.ceil(index / 2);
    return curveBetween(from, to, side * offset * laneWidth);
  };
  const free: Curve[] = [];
  for (let index = 0; index < count + 2 * mostLanesAside && free.length < count; index++) {
    const curve = lane(index);
    if (!obstacles.some((box) => crosses(curve, inflate(box, clearance)))) free.push(curve);
  }
  return free.length === count ? free : Array.from({ length: count }, (_, index) => lane(index));
}

/** A curve for each connection whose boxes are both given. */
export function routeAll<Edge extends Connection>(
  connections: readonly Edge[],
  boxes: ReadonlyMap<string, Rect>,
): Map<Edge, Curve> {
  const bundles = new Map<string, Edge[]>();
  for (const connection of connections) {
    const key = JSON.stringify([connection.from, connection.to].sort());
    bundles.set(key, [...(bundles.get(key) ?? []), connection]);
  }
  const obstacles = bundles.size * boxes.size > mostObstacleTests ? [] : [...boxes.values()];
  const neighboursOf = (id: string): Rect[] =>
    connections.flatMap(({ from, to }) => ((from === id) !== (to === id) && boxes.get(from === id ? to : from)) || []);
  const curves = new Map<Edge, Curve>();
  for (const bundle of bundles.values()) {
    const [first] = bundle;
    const [from, to] = [boxes.get(first.from), boxes.get(first.to)];
    if (!from || !to) continue;
    const lanes =
      from === to
        ? bundle.map((_, index) => loopOn(from, index, neighboursOf(first.from)))
        : lanesBetween(from, to, bundle.length, obstacles);
    for (const [index, connection] of bundle.entries()) {
      curves.set(connection, connection.from === first.from ? lanes[index] : reversed(lanes[index]));
    }
  }
  return curves;
}
