// A layout for states of any size: boxes lie as far apart as the path between them is long, so rings open and trees
// spread. It is stress minimisation by stochastic gradient descent (Zheng, Pawar and Goodman), which gets out of the
// folds that ELK's stress layout stays in.
import { clamp, inflate, overlaps, type Point, type Rect, type Size } from '../canvas/geometry.ts';
import { fixedRandom } from './anneal.ts';
import { adjacencyOf, type Extent } from './extent.ts';
import { boxAround, roomFor, usualGap, type Places } from './places.ts';

const rounds = 24;
const lastRate = 0.05;
/** In pairs. Work is counted, not timed, so that a state always gets the same layout. */
const workBetweenPauses = 400_000;
const mostStretch = 2.5;
const leastGap = 36;

type Graph = readonly (readonly number[])[];

function componentsOf(adjacent: ReadonlyMap<string, readonly string[]>): string[][] {
  const seen = new Set<string>();
  return [...adjacent.keys()].flatMap((first) => {
    if (seen.has(first)) return [];
    const reached = new Set([first]);
    for (const id of reached) for (const other of adjacent.get(id) ?? []) reached.add(other);
    for (const id of reached) seen.add(id);
    return [[...reached]];
  });
}

/** Along a path of the fewest lines. A line to a hub is longer, as all its neighbours need room around it. */
function distancesFrom(graph: Graph, source: number): Float32Array {
  const distances = new Float32Array(graph.length).fill(-1);
  const queue = [source];
  distances[source] = 0;
  for (const node of queue) {
    for (const next of graph[node]) {
      if (distances[next] >= 0) continue;
      distances[next] = distances[node] + Math.max(1, 0.45 * Math.sqrt(graph[node].length + graph[next].length));
      queue.push(next);
    }
  }
  return distances;
}

/** In units of one line. */
function* relaxed(graph: Graph, random: () => number): Generator<void, Point[]> {
  const distances = graph.map((_, node) => distancesFrom(graph, node));
  const longest = Math.max(1, ...distances.map((row) => Math.max(...row)));
  const [xs, ys] = [0, 1].map(() => Float64Array.from(graph, () => longest * random()));
  const order = graph.map((_, node) => node);
  let work = 0;
  for (let round = 0; round < rounds; round++) {
    const rate = longest ** 2 * (lastRate / longest ** 2) ** (round / (rounds - 1));
    for (let at = order.length - 1; at > 0; at--) {
      const other = Math.floor(random() * (at + 1));
      [order[at], order[other]] = [order[other], order[at]];
    }
    for (const [at, a] of order.entries()) {
      for (let before = 0; before < at; before++) {
        const b = order[before];
        const wanted = distances[a][b];
        const dx = xs[a] - xs[b];
        const dy = ys[a] - ys[b];
        const length = Math.sqrt(dx * dx + dy * dy) || 1e-6;
        const pull = (Math.min(1, rate / (wanted * wanted)) * (length - wanted)) / (2 * length);
        xs[a] -= pull * dx;
        ys[a] -= pull * dy;
        xs[b] += pull * dx;
        ys[b] += pull * dy;
      }
      if ((work += at) > workBetweenPauses) yield void (work = 0);
    }
  }
  return graph.map((_, node) => ({ x: xs[node], y: ys[node] }));
}

/** Turned so that its longest axis lies across. */
function levelled(points: readonly Point[]): Point[] {
  const mean = (of: (point: Point) => number) => points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const [cx, cy] = [mean(({ x }) => x), mean(({ y }) => y)];
  const angle =
    Math.atan2(
      2 * mean(({ x, y }) => (x - cx) * (y - cy)),
      mean(({ x, y }) => (x - cx) ** 2 - (y - cy) ** 2),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map(({ x, y }) => ({ x: (x - cx) * cos + (y - cy) * sin, y: (y - cy) * cos - (x - cx) * sin }));
}

/** By how much to stretch a layout for most of its boxes to stay where they are. The leaves of a tree stand close. */
function stretchFor(points: readonly Point[]): number {
  const gaps = points
    .map((a) =>
      points.reduce(
        (least, b) => (a === b ? least : Math.min(least, Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y)))),
        1,
      ),
    )
    .sort((a, b) => a - b);
  return clamp(0.7 / gaps[Math.floor(gaps.length / 4)], 1, mostStretch);
}

/** Each box in turn takes the nearest free place. */
function separated(wanted: readonly { id: string; centre: Point; size: Size }[]): Places {
  const taken: Rect[] = [];
  const places = new Map<string, Point>();
  for (const { id, centre, size } of wanted) {
    for (let turn = 0; !places.has(id); turn++) {
      // A sunflower's spiral covers the plane evenly.
      const [radius, angle] = [0.22 * Math.sqrt(turn), 2.4 * turn];
      const place = {
        x: centre.x + radius * size.width * Math.cos(angle),
        y: centre.y + radius * (size.height + leastGap) * Math.sin(angle),
      };
      const box = boxAround(place, size);
      if (taken.some((other) => overlaps(other, box))) continue;
      taken.push(inflate(box, leastGap));
      places.set(id, place);
    }
  }
  return places;
}

/** The tallest first, in rows that make a whole of the shape of the pane. */
function packed(extent: Extent, parts: readonly Places[], pane: Size): Places {
  const rooms = parts
    .flatMap((places) => {
      const room = roomFor({ ...extent, sizes: sizesOf(extent, [...places.keys()]) }, places);
      return room ? [{ places, room: inflate(room, leastGap) }] : [];
    })
    .sort((a, b) => b.room.height - a.room.height);
  const area = rooms.reduce((sum, { room }) => sum + room.width * room.height, 0);
  const width = Math.max(Math.sqrt((area * pane.width) / pane.height), ...rooms.map(({ room }) => room.width));
  const all = new Map<string, Point>();
  let [left, top, bottom] = [0, 0, 0];
  for (const { places, room } of rooms) {
    if (left > 0 && left + room.width / 2 > width) [left, top] = [0, bottom];
    for (const [id, { x, y }] of places) all.set(id, { x: x - room.x + left, y: y - room.y + top });
    [left, bottom] = [left + room.width, Math.max(bottom, top + room.height)];
  }
  return all;
}

const sizesOf = ({ sizes }: Extent, ids: readonly string[]): Map<string, Size> =>
  new Map(ids.map((id) => [id, sizes.get(id) ?? usualGap]));

/** It yields now and then, so that its caller can let the window answer. */
export function* stressLayout(extent: Extent, pane: Size): Generator<void, Places> {
  const adjacent = adjacencyOf(extent);
  const parts: Places[] = [];
  for (const ids of componentsOf(adjacent)) {
    const numbers = new Map(ids.map((id, index) => [id, index]));
    const graph = ids.map((id) => (adjacent.get(id) ?? []).map((other) => numbers.get(other) ?? 0));
    const points = levelled(yield* relaxed(graph, fixedRandom()));
    const sizes = [...sizesOf(extent, ids).values()];
    const unit = (side: keyof Size) => sizes.reduce((sum, size) => sum + size[side], 0) / ids.length + usualGap[side];
    const [across, down] = [unit('width'), unit('height')].map((length) => length * stretchFor(points));
    const wanted = ids.map((id, index) => ({
      id,
      centre: { x: points[index].x * across, y: points[index].y * down },
      size: sizes[index],
      lines: graph[index].length,
    }));
    parts.push(separated(wanted.sort((a, b) => b.lines - a.lines)));
  }
  return packed(extent, parts, pane);
}
