import { boundsOf, centreOf, inflate, type Point, type Rect, type Size } from '../../canvas/geometry.ts';
import { RectIndex } from '../routing/rect-index.ts';
import { GRID, snapPoint } from '../scene/grid.ts';
import type { Scene } from '../scene/scene.ts';

/** The least distance between two boxes. */
const CLEARANCE = GRID - 1;
/** Around a box that the user did not place: enough for a line with its labels. */
const ELBOW_ROOM = 6 * GRID;

/** The offsets on the square that lies `ring` steps out, nearest first, and downwards before sideways. */
function ringOffsets(ring: number): Point[] {
  const offsets = [];
  for (let along = 0; along <= ring; along++) {
    for (const sign of [1, -1]) {
      offsets.push({ x: along, y: sign * ring }, { x: -along, y: sign * ring });
      offsets.push({ x: sign * ring, y: along }, { x: sign * ring, y: -along });
    }
  }
  return offsets;
}

/** The nearest place to `wanted` that is `room` away from all that is taken. */
function freePlace(taken: RectIndex, wanted: Rect, room: number): Rect {
  const step = room > GRID ? 3 * GRID : GRID;
  for (let ring = 0; ; ring++) {
    for (const { x, y } of ringOffsets(ring)) {
      const rect = { ...wanted, x: wanted.x + x * step, y: wanted.y + y * step };
      if (!taken.overlaps(inflate(rect, room))) return rect;
    }
  }
}

const rectAt = ({ x, y }: Point, { width, height }: Size): Rect => ({ x, y, width, height });

/** How far a group of boxes must be moved to stand clear of the `others`. */
export function shiftClear(group: Rect, others: Iterable<Rect>): Point {
  const taken = new RectIndex();
  for (const rect of others) taken.add(rect);
  const { x, y } = freePlace(taken, group, 3 * GRID);
  return { x: x - group.x, y: y - group.y };
}

export const cornerFor = (centre: Point, { width, height }: Size): Point =>
  snapPoint({ x: centre.x - width / 2, y: centre.y - height / 2 });

/** Between the placed nodes that `id` is tied to, or else below the diagram. */
function likelyCentre(scene: Scene, id: string, rects: ReadonlyMap<string, Rect>): Point {
  const endsOf = (node: string) => {
    const line = scene.edges.find((edge) => edge.id === node);
    return line ? [line.source.node, line.target.node] : [node];
  };
  const neighbours = scene.edges
    .flatMap(({ source, target }) =>
      source.node === id ? [target.node] : target.node === id ? endsOf(source.node) : [],
    )
    .flatMap((node) => rects.get(node) ?? []);
  const around = boundsOf(neighbours);
  if (around) return centreOf(around);
  const all = boundsOf([...rects.values()]);
  return all ? { x: centreOf(all).x, y: all.y + all.height } : { x: 0, y: 0 };
}

/**
 * A place for each node, at its position where it has one. No two overlap: the `yielding` nodes make way for the
 * others, and among those a box that has grown pushes away the ones below it.
 */
export function placeNodes(
  scene: Scene,
  positions: ReadonlyMap<string, Point>,
  yielding: ReadonlySet<string> = new Set(),
): Map<string, Rect> {
  const rects = new Map<string, Rect>();
  const taken = new RectIndex();
  const put = (id: string, wanted: Rect, room: number) => {
    const rect = freePlace(taken, wanted, room);
    taken.add(rect);
    rects.set(id, rect);
  };
  const positioned = scene.nodes
    .flatMap((node) => {
      const position = positions.get(node.id);
      return position ? { id: node.id, wanted: rectAt(position, node), turn: Number(yielding.has(node.id)) } : [];
    })
    .sort((a, b) => a.turn - b.turn || a.wanted.y - b.wanted.y || a.wanted.x - b.wanted.x);
  for (const { id, wanted } of positioned) put(id, wanted, CLEARANCE);
  for (const node of scene.nodes) {
    if (!rects.has(node.id))
      put(node.id, rectAt(cornerFor(likelyCentre(scene, node.id, rects), node), node), ELBOW_ROOM);
  }
  return rects;
}

/** Where as many nodes have come as have gone, they were renamed in the text, and each takes over a position. */
export function positionsWithHeirs(before: Scene, now: Scene, known: ReadonlyMap<string, Point>): Map<string, Point> {
  const positions = new Map(known);
  const present = new Set(now.nodes.map(({ id }) => id));
  const gone = before.nodes.filter(({ id }) => !present.has(id));
  const come = now.nodes.filter(({ id }) => !known.has(id));
  if (gone.length !== come.length || (come.length > 1 && come.length === now.nodes.length)) return positions;
  for (const [index, { id }] of gone.entries()) {
    const position = known.get(id);
    if (position) positions.set(come[index].id, position);
    positions.delete(id);
  }
  return positions;
}
