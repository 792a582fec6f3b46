// Changes of a layout by hand.
import { distance, type Point } from '../../canvas/geometry.ts';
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

/** How many of the `bends` the line passes before it comes to `point`. */
export function bendsBefore({ points }: Route, bends: readonly Point[], point: Point): number {
  const stations = stationsOf(points, GRID);
  const along = (to: Point) => stations.reduce((a, b) => (distance(b.point, to) < distance(a.point, to) ? b : a)).along;
  return bends.filter((bend) => along(bend) < along(point)).length;
}
