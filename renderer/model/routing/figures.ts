// Lines whose shape is a convention, and is not searched for.
import { centreOf, distance, type Point, type Rect } from '../../diagrams/canvas/geometry.ts';
import { GRID, roundUp, snapPoint } from '../scene/grid.ts';
import type { EdgeEnd, SceneEdge } from '../scene/scene.ts';
import { rectAhead } from './labels.ts';
import { cornersOf, headingOf } from './polyline.ts';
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
  roundUp(
    Math.max(3 * GRID, ...source.labels.slice(0, 2).map(({ width }) => width + GRID)) + (source.qualifiers?.width ?? 0),
  );

const CORNERS = [
  { x: 1, y: -1 },
  { x: 1, y: 1 },
  { x: -1, y: -1 },
  { x: -1, y: 1 },
];

/** `side` is one of the `CORNERS`. The loops of a later `ring` go round those of an earlier one. */
function loopAt(box: Rect, edge: SceneEdge, side: Point, ring: number): Point[] | undefined {
  const centre = centreOf(box);
  const corner = { x: centre.x + (side.x * box.width) / 2, y: centre.y + (side.y * box.height) / 2 };
  const from = { x: corner.x, y: corner.y - side.y * ((box.height > 6 * GRID ? 2 : 1) + 3 * ring) * GRID };
  const to = { x: corner.x - side.x * (2 + 6 * ring) * GRID, y: corner.y };
  const far = {
    x: corner.x + side.x * (loopWidth(edge) + 5 * ring * GRID),
    y: corner.y + side.y * (LOOP_HEIGHT + 2 * ring * GRID),
  };
  const fits = Math.abs(from.y - centre.y) < box.height / 2 && Math.abs(to.x - centre.x) < box.width / 2;
  return fits ? [from, { x: far.x, y: from.y }, far, { x: to.x, y: far.y }, to] : undefined;
}

/** An association of a class with itself goes round a free corner, away from the `neighbours` that other lines lead to. */
export function cornerLoop(space: Space, box: Rect, edge: SceneEdge, neighbours: readonly Rect[]): Point[] | undefined {
  const centre = centreOf(box);
  const traffic = (side: Point) =>
    neighbours.map(centreOf).reduce((sum, { x, y }) => {
      const facing = (side.x * (x - centre.x) + side.y * (y - centre.y)) / (distance({ x, y }, centre) || 1);
      return sum + Math.max(0, facing);
    }, 0);
  const sides = CORNERS.toSorted((a, b) => traffic(a) - traffic(b));
  const hasRoom = ({ qualifiers }: EdgeEnd, [at, next]: readonly Point[]) =>
    !qualifiers || !space.solids.overlaps(rectAhead(at, headingOf(at, next), qualifiers));
  return [0, 1, 2]
    .flatMap((ring) => sides.map((side) => loopAt(box, edge, side, ring)))
    .find(
      (loop) => loop && space.admits(loop) && hasRoom(edge.source, loop) && hasRoom(edge.target, loop.toReversed()),
    );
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
