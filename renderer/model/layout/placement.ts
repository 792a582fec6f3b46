import { boundsOf, centreOf, inflate, type Point, type Rect, type Size } from '../../diagrams/canvas/geometry.ts';
import { RectIndex } from '../routing/rect-index.ts';
import { GRID, snapPoint } from '../scene/grid.ts';
import type { Scene, SceneNode } from '../scene/scene.ts';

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

/** Among the placed nodes that `node` is tied to, or else below the diagram. */
function likelyPlace(scene: Scene, node: SceneNode, rects: ReadonlyMap<string, Rect>): { centre: Point; room: number } {
  const rectsOf = (ids: readonly string[]) => boundsOf(ids.flatMap((id) => rects.get(id) ?? []));
  const tether = scene.edges.find(({ kind, target }) => kind === 'tether' && target.node === node.id);
  const line = scene.edges.find(({ id }) => id === tether?.source.node);
  const linked = line && rectsOf([line.source.node, line.target.node]);
  if (linked) {
    // An association class stands beside the middle of its line.
    const { x, y } = centreOf(linked);
    const isAcross = linked.width > linked.height;
    const centre = isAcross ? { x, y: y + node.height / 2 + 4 * GRID } : { x: x + node.width / 2 + 6 * GRID, y };
    return { centre, room: 2 * GRID };
  }
  const around = rectsOf(
    scene.edges.flatMap(({ source, target }) =>
      source.node === node.id ? target.node : target.node === node.id ? source.node : [],
    ),
  );
  if (around) return { centre: centreOf(around), room: node.shape === 'diamond' ? 3 * GRID : ELBOW_ROOM };
  const all = boundsOf([...rects.values()]);
  return { centre: all ? { x: centreOf(all).x, y: all.y + all.height } : { x: 0, y: 0 }, room: ELBOW_ROOM };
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
    if (rects.has(node.id)) continue;
    const { centre, room } = likelyPlace(scene, node, rects);
    put(node.id, rectAt(cornerFor(centre, node), node), room);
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
