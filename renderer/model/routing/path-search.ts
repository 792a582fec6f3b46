// A* over the points of the grid. Costs are in cells of length.
import type { Point, Rect } from '../../diagrams/canvas/geometry.ts';
import { GRID } from '../scene/grid.ts';
import { advance, cornersOf, HEADINGS, isHorizontal, opposite } from './polyline.ts';
import { BESIDE_BOX, BOX, cellAt, LABEL, lineBit, NEAR_BOX, type Space } from './space.ts';

/** A way to leave a box: from `point` on its border, straight on for `stub` pixels. */
export interface Port {
  readonly point: Point;
  readonly heading: number;
  readonly stub: number;
  readonly cost: number;
}

export interface Terminal {
  readonly rect: Rect;
  readonly ports: readonly Port[];
}

export interface PathRequest {
  readonly source: Terminal;
  readonly target: Terminal;
  /** Points to pass, in order. */
  readonly bends: readonly Point[];
  /** The cells of lines that this one may merge with. */
  readonly shared?: ReadonlySet<number>;
}

const BEND = 4;
const CROSSING = 5;
const ALONG_LINE = 40;
const THROUGH_LABEL = 30;

/** A greater `haste` trusts the estimate more: the path is found sooner, and may be longer. */
const ATTEMPTS = [
  { haste: 1, patience: 8_000 },
  { haste: 1.8, patience: 8_000 },
  { haste: 4, patience: 30_000 },
];

interface Visit extends Point {
  readonly heading: number;
  /** How many bends have been passed. */
  readonly leg: number;
  readonly cost: number;
  readonly rank: number;
  readonly previous?: Visit;
  /** The port on the first visit and on the last. */
  readonly port?: Port;
}

/** A binary heap: the visit of the lowest rank comes out first. */
class Queue {
  readonly #heap: Visit[] = [];

  push(visit: Visit): void {
    const heap = this.#heap;
    let index = heap.length;
    for (; index > 0 && heap[(index - 1) >> 1].rank > visit.rank; index = (index - 1) >> 1) {
      heap[index] = heap[(index - 1) >> 1];
    }
    heap[index] = visit;
  }

  pop(): Visit | undefined {
    const heap = this.#heap;
    const first = heap[0];
    const last = heap.pop();
    if (!last || heap.length === 0) return last;
    let index = 0;
    for (let child = 1; child < heap.length; child = 2 * index + 1) {
      if (child + 1 < heap.length && heap[child + 1].rank < heap[child].rank) child++;
      if (heap[child].rank >= last.rank) break;
      heap[index] = heap[child];
      index = child;
    }
    heap[index] = last;
    return first;
  }
}

const gap = (value: number, start: number, length: number): number =>
  Math.max(start - value, value - start - length, 0) / GRID;

const cellsTo = (rect: Rect, x: number, y: number): number => gap(x, rect.x, rect.width) + gap(y, rect.y, rect.height);

/** The cost of entering a cell; infinite inside a box. */
export function stepCost(space: Space, cell: number, heading: number, shared?: ReadonlySet<number>): number {
  const found = space.at(cell);
  if (found === 0) return 1;
  if (found & BOX) return Infinity;
  if (shared?.has(cell)) return 0.8;
  let cost = 1;
  if (found & BESIDE_BOX) cost += 3;
  else if (found & NEAR_BOX) cost += 0.4;
  if (found & LABEL) cost += THROUGH_LABEL;
  if (found & lineBit(heading)) cost += ALONG_LINE;
  if (found & lineBit(heading + 1)) cost += CROSSING;
  return cost;
}

function pathTo(last: Visit): Point[] {
  const points = [];
  for (let visit: Visit | undefined = last; visit; visit = visit.previous) {
    points.push({ x: visit.x, y: visit.y });
    if (visit.port) points.push(visit.port.point);
    if (visit === last) points.reverse();
  }
  return cornersOf(points.reverse());
}

function search(
  space: Space,
  request: PathRequest,
  { haste, patience }: (typeof ATTEMPTS)[number],
): Point[] | undefined {
  const { source, target, bends, shared } = request;
  const goals = [...bends.map((bend) => ({ ...bend, width: 0, height: 0 })), target.rect];
  const remaining = goals.map((_, leg) =>
    goals
      .slice(leg + 1)
      .reduce((sum, goal, index) => sum + cellsTo(goal, goals[leg + index].x, goals[leg + index].y), 0),
  );
  const exits = Map.groupBy(target.ports, ({ point, heading, stub }) => {
    const { x, y } = advance(point, heading, stub);
    return cellAt(x, y);
  });
  const cheapest = goals.map(() => new Map<number, number>());
  const queue = new Queue();

  function offer(x: number, y: number, heading: number, cost: number, previous?: Visit, port?: Port): void {
    let leg = previous?.leg ?? 0;
    while (leg < bends.length && bends[leg].x === x && bends[leg].y === y) leg++;
    const key = cellAt(x, y) * 4 + heading;
    if (cost >= (cheapest[leg].get(key) ?? Infinity)) return;
    cheapest[leg].set(key, cost);
    const goal = goals[leg];
    const [across, down] = [gap(x, goal.x, goal.width), gap(y, goal.y, goal.height)];
    const mustTurn = (isHorizontal(heading) ? down : across) > 0;
    const rank = cost + haste * (across + down + remaining[leg] + (mustTurn ? BEND : 0));
    queue.push({ x, y, heading, leg, cost, rank, previous, port });
  }

  /** A turn costs more near either end, which centres the middle of a Z and leaves the labels room. */
  function turnCost({ x, y, heading }: Visit, to: number): number {
    if (to === heading) return 0;
    const cell = cellAt(x, y);
    const joins = space.at(cell) & lineBit(to) && !shared?.has(cell) ? ALONG_LINE : 0;
    return BEND + joins + 4 / (1 + cellsTo(source.rect, x, y)) + 4 / (1 + cellsTo(target.rect, x, y));
  }

  for (const port of source.ports) {
    const { x, y } = advance(port.point, port.heading, port.stub);
    offer(x, y, port.heading, port.cost, undefined, port);
  }
  for (let visit = queue.pop(), visits = 0; visit && visits < patience; visit = queue.pop(), visits++) {
    if (visit.port && visit.previous) return pathTo(visit);
    const cell = cellAt(visit.x, visit.y);
    if (visit.cost !== cheapest[visit.leg].get(cell * 4 + visit.heading)) continue;
    // No line reaches this visit again: with haste, that would repeat much work to gain little.
    cheapest[visit.leg].set(cell * 4 + visit.heading, -1);
    for (const port of (visit.leg === bends.length && exits.get(cell)) || []) {
      if (port.heading === visit.heading) continue;
      const cost = visit.cost + port.cost + turnCost(visit, opposite(port.heading));
      queue.push({ ...visit, cost, rank: cost, previous: visit, port });
    }
    for (let heading = 0; heading < 4; heading++) {
      if (heading === opposite(visit.heading)) continue;
      const x = visit.x + HEADINGS[heading].x * GRID;
      const y = visit.y + HEADINGS[heading].y * GRID;
      const cost = visit.cost + turnCost(visit, heading) + stepCost(space, cellAt(x, y), heading, shared);
      offer(x, y, heading, cost, visit);
    }
  }
  return undefined;
}

/** A short line with few bends and crossings that keeps out of boxes; undefined if none was found in good time. */
export function findPath(space: Space, request: PathRequest, inHaste: boolean): Point[] | undefined {
  for (const attempt of ATTEMPTS.slice(inHaste ? 1 : 0)) {
    const path = search(space, request, attempt);
    if (path) return path;
  }
  return undefined;
}
