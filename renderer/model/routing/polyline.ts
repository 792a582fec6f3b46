// Lines of horizontal and vertical segments.
import { distance, rectBetween, type Point, type Rect } from '../../diagrams/canvas/geometry.ts';
import { roundUp } from '../scene/grid.ts';

/** Right, down, left, up. Opposite headings are two apart. */
export const HEADINGS: readonly Point[] = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
];

export const opposite = (heading: number): number => heading ^ 2;

export const isHorizontal = (heading: number): boolean => heading % 2 === 0;

export function headingOf(from: Point, to: Point): number {
  if (from.y === to.y) return to.x > from.x ? 0 : 2;
  return to.y > from.y ? 1 : 3;
}

export const advance = ({ x, y }: Point, heading: number, by: number): Point => ({
  x: x + HEADINGS[heading].x * by,
  y: y + HEADINGS[heading].y * by,
});

export interface Segment {
  readonly from: Point;
  readonly heading: number;
  readonly length: number;
}

export const segmentsOf = (points: readonly Point[]): Segment[] =>
  points.slice(1).map((to, index) => ({
    from: points[index],
    heading: headingOf(points[index], to),
    length: distance(points[index], to),
  }));

export const extentOf = ({ from, heading, length }: Segment): Rect => rectBetween(from, advance(from, heading, length));

export const lengthOf = (points: readonly Point[]): number =>
  segmentsOf(points).reduce((sum, { length }) => sum + length, 0);

export interface Station {
  readonly point: Point;
  readonly heading: number;
  /** The length of the line up to here. */
  readonly along: number;
}

/** The points of a line that are `step` apart, from `first` to `last` along it. Corners come twice, once for each heading. */
export function stationsOf(points: readonly Point[], step: number, first = 0, last = Infinity): Station[] {
  const stations = [];
  let before = 0;
  for (const { from, heading, length } of segmentsOf(points)) {
    for (let at = roundUp(Math.max(first - before, 0), step); at <= Math.min(length, last - before); at += step) {
      stations.push({ point: advance(from, heading, at), heading, along: before + at });
    }
    before += length;
  }
  return stations;
}

/** The same line without the points at which it does not turn. */
export function cornersOf(points: readonly Point[]): Point[] {
  const distinct = points.filter((point, index) => index === 0 || distance(point, points[index - 1]) > 0);
  if (distinct.length < 2) return [points[0], points[0]];
  return distinct.filter(
    (point, index) =>
      index === 0 ||
      index === distinct.length - 1 ||
      headingOf(distinct[index - 1], point) !== headingOf(point, distinct[index + 1]),
  );
}
