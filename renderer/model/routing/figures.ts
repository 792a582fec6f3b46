// Lines whose shape is a convention, and is not searched for.
import { centreOf, type Point, type Rect } from '../../canvas/geometry.ts';
import { GRID, roundUp, snapPoint } from '../scene/grid.ts';
import type { SceneEdge } from '../scene/scene.ts';
import { cornersOf } from './polyline.ts';
import type { Space } from './space.ts';

/** Children below their parent hang from one bar, under one triangle. */
export function treeBranch(space: Space, child: Rect, parent: Rect, bundle: string): Point[] | undefined {
  const from = { x: centreOf(child).x, y: child.y };
  const to = { x: centreOf(parent).x, y: parent.y + parent.height };
  for (let drop = 3 * GRID; drop <= 6 * GRID; drop += GRID) {
    const y = Math.min(to.y + drop, from.y - GRID);
    if (y < to.y + 2 * GRID) return undefined;
    const points = cornersOf([from, { x: from.x, y }, { x: to.x, y }, to]);
    if (space.admits(points, bundle)) return points;
  }
  return undefined;
}

export const LOOP_HEIGHT = 3 * GRID;

export const loopWidth = ({ source }: SceneEdge): number =>
  roundUp(Math.max(3 * GRID, ...source.labels.slice(0, 2).map(({ width }) => width + GRID)));

/** An association of a class with itself goes round the first free corner of its box. */
export function cornerLoop(space: Space, box: Rect, edge: SceneEdge): Point[] | undefined {
  const centre = centreOf(box);
  const loops = [0, 1, 2].flatMap((ring) =>
    [
      [1, -1],
      [1, 1],
      [-1, 1],
      [-1, -1],
    ].map(([right, down]) => {
      const corner = { x: centre.x + (right * box.width) / 2, y: centre.y + (down * box.height) / 2 };
      const from = { x: corner.x, y: corner.y - down * ((box.height > 4 * GRID ? 2 : 1) + 3 * ring) * GRID };
      const to = { x: corner.x - right * (2 + 5 * ring) * GRID, y: corner.y };
      const far = {
        x: corner.x + right * (loopWidth(edge) + 5 * ring * GRID),
        y: corner.y + down * (LOOP_HEIGHT + 2 * ring * GRID),
      };
      const fits = Math.abs(from.y - centre.y) < box.height / 2 && Math.abs(to.x - centre.x) < box.width / 2;
      return fits ? [from, { x: far.x, y: from.y }, far, { x: to.x, y: far.y }, to] : undefined;
    }),
  );
  return loops.find((points) => points && space.admits(points));
}

/** For boxes that the search cannot connect, as when one is being dragged over another. It heeds no obstacle. */
export function plainElbow(source: Rect, target: Rect): Point[] {
  const [from, to] = [source, target].map((rect) => snapPoint(centreOf(rect)));
  const y = Math.min(source.y, target.y) - 2 * GRID;
  const x = from.x === to.x ? to.x + GRID : to.x;
  return [
    { x: from.x, y: source.y },
    { x: from.x, y },
    { x, y },
    { x, y: target.y },
  ];
}
