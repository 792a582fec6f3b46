// Changes of a layout by hand.
import { distance, type Point } from '../../diagrams/canvas/geometry.ts';
import { stationsOf } from '../routing/polyline.ts';
import type { Route } from '../routing/routes.ts';
import { GRID, snapPoint } from '../scene/grid.ts';
import type { Scene } from '../scene/scene.ts';
import type { ClassLayout } from './saved-layout.ts';

/** The bends of a line go along when both of its ends do. */
export function movedNodes(scene: Scene, layout: ClassLayout, ids: ReadonlySet<string>, by: Point): ClassLayout {
  const shifted = ({ x, y }: Point) => snapPoint({ x: x + by.x, y: y + by.y });
  const carried = new Set(
    scene.edges.filter((e) => ids.has(e.source.node) && ids.has(e.target.node)).map(({ id }) => id),
  );
  return {
    positions: new Map([...layout.positions].map(([id, at]) => [id, ids.has(id) ? shifted(at) : at])),
    bends: new Map([...layout.bends].map(([id, bends]) => [id, carried.has(id) ? bends.map(shifted) : bends])),
  };
}

export const withBends = (layout: ClassLayout, edge: string, bends: readonly Point[]): ClassLayout => ({
  ...layout,
  bends: new Map(layout.bends).set(edge, bends.map(snapPoint)),
});

/** With one more bend, in its place along the line. */
export function withBendAt(
  { points }: Route,
  bends: readonly Point[],
  point: Point,
): { bends: Point[]; index: number } {
  const stations = stationsOf(points, GRID);
  const along = (to: Point) => stations.reduce((a, b) => (distance(b.point, to) < distance(a.point, to) ? b : a)).along;
  const index = bends.filter((bend) => along(bend) < along(point)).length;
  return { bends: bends.toSpliced(index, 0, snapPoint(point)), index };
}

/** The point of a line that is furthest from its ends and its bends. */
export function freePointOn({ points }: Route, bends: readonly Point[]): Point {
  const taken = [points[0], points[points.length - 1], ...bends];
  const room = (point: Point) => Math.min(...taken.map((other) => distance(point, other)));
  return stationsOf(points, GRID).reduce((best, { point }) => (room(point) > room(best) ? point : best), points[0]);
}
