// Draws the lines of a diagram one after another, each with its labels, around all that was drawn before it.
import { centreOf, distance, inflate, overlaps, type Point, type Rect } from '../../diagrams/canvas/geometry.ts';
import { GRID } from '../scene/grid.ts';
import type { Scene, SceneEdge } from '../scene/scene.ts';
import { cornerLoop, plainElbow, treeBranch } from './figures.ts';
import { placeAdornments, placeDiamondName, placeEndLabels, placeName, type PlacedLabel } from './labels.ts';
import { findPath } from './path-search.ts';
import { extentOf, segmentsOf } from './polyline.ts';
import { boxTerminal, lineTerminal } from './ports.ts';
import { RectIndex } from './rect-index.ts';
import { BOX, cellAt, Space } from './space.ts';

export interface Route {
  readonly edge: SceneEdge;
  /** From the border of the source to that of the target. */
  readonly points: readonly Point[];
  readonly labels: readonly PlacedLabel[];
  /** All that the route was made from, but for the obstacles. */
  readonly inputs: string;
}

export interface Drawing {
  readonly scene: Scene;
  readonly rects: ReadonlyMap<string, Rect>;
  readonly routes: ReadonlyMap<string, Route>;
  /** By the id of their diamond. */
  readonly diamondNames: ReadonlyMap<string, PlacedLabel>;
  /** False where the time ran out. A drawing that is made from this one goes on with the missing lines. */
  readonly isComplete: boolean;
}

export const partsOfRoute = ({ points, labels }: Route): Rect[] => [
  ...segmentsOf(points).map(extentOf),
  ...labels.map(({ rect }) => rect),
];

export type Bends = ReadonlyMap<string, readonly Point[]>;

/** Up to this many lines, all are drawn anew at each change. Past it, only those that the change touches. */
const FEW_EDGES = 24;

/** The generalisations of one parent share their last stretch. */
const bundleOf = ({ kind, target }: SceneEdge): string | undefined =>
  kind === 'generalisation' ? target.node : undefined;

/** Of the lines between the same two boxes, how many places each is from the middle one. */
function lanesOf(edges: readonly SceneEdge[]): Map<string, number> {
  const associations = edges.filter(({ kind }) => kind === 'association');
  const groups = Map.groupBy(associations, ({ source, target }) => [source.node, target.node].sort().join(' '));
  return new Map(
    [...groups.values()].flatMap((group) =>
      group.map(({ id }, index) => [id, group.length > 3 ? 0 : index - (group.length - 1) / 2]),
    ),
  );
}

class Router {
  readonly space = new Space();
  readonly routes = new Map<string, Route>();
  readonly #edges: Scene['edges'];
  readonly #rects: Drawing['rects'];
  readonly #bends: Bends;
  readonly #lanes: Map<string, number>;
  readonly #inHaste: boolean;

  constructor(scene: Scene, rects: Drawing['rects'], bends: Bends) {
    this.#edges = scene.edges;
    this.#rects = rects;
    this.#bends = bends;
    this.#lanes = lanesOf(scene.edges);
    this.#inHaste = scene.edges.length > 4 * FEW_EDGES;
    for (const rect of rects.values()) this.space.addBox(rect);
  }

  /** Conventional shapes come first, then lines that can be straight; a tether needs its association drawn. */
  precedence({ kind, source, target }: SceneEdge): number {
    const [from, to] = [this.#rects.get(source.node), this.#rects.get(target.node)];
    if (kind === 'tether' || !from || !to) return Number.MAX_SAFE_INTEGER;
    const isAligned = overlaps(from, { ...to, x: from.x }) || overlaps(from, { ...to, y: from.y });
    return distance(centreOf(from), centreOf(to)) * (isAligned ? 1 : 3) - (kind === 'generalisation' ? 1e7 : 0);
  }

  inputsOf(edge: SceneEdge): string {
    const ends = [edge.source, edge.target].map(({ node }) => this.#rects.get(node) ?? this.routes.get(node)?.points);
    return JSON.stringify([edge, ends, this.#bends.get(edge.id), this.#lanes.get(edge.id)]);
  }

  keep(route: Route): void {
    this.space.addLine(route.points, bundleOf(route.edge));
    for (const { rect } of route.labels) this.space.addLabel(rect);
    this.routes.set(route.edge.id, route);
  }

  /** False if the edge has nothing to join. */
  draw(edge: SceneEdge): boolean {
    const points = this.#pathOf(edge);
    if (!points) return false;
    this.space.addLine(points, bundleOf(edge));
    const labels = [
      ...placeAdornments(this.space, edge.source, points),
      ...placeAdornments(this.space, edge.target, points.toReversed()),
      ...placeEndLabels(this.space, edge.source, points),
      ...placeEndLabels(this.space, edge.target, points.toReversed()),
      ...(edge.name ? [placeName(this.space, edge.name, points)] : []),
    ];
    this.routes.set(edge.id, { edge, points, labels, inputs: this.inputsOf(edge) });
    return true;
  }

  #neighboursOf(node: string): Rect[] {
    return this.#edges
      .filter(({ source, target }) => (source.node === node) !== (target.node === node))
      .flatMap(({ source, target }) => this.#rects.get(source.node === node ? target.node : source.node) ?? []);
  }

  #pathOf(edge: SceneEdge): Point[] | undefined {
    const { space } = this;
    const [from, to] = [this.#rects.get(edge.source.node), this.#rects.get(edge.target.node)];
    const bends = this.#bends.get(edge.id)?.filter(({ x, y }) => !(space.at(cellAt(x, y)) & BOX)) ?? [];
    const bundle = bundleOf(edge);
    if (!to) return undefined;
    if (from && bends.length === 0) {
      const figure = bundle
        ? treeBranch(space, from, to, bundle)
        : from === to && cornerLoop(space, to, edge, this.#neighboursOf(edge.source.node));
      if (figure) return figure;
      if (from === to) bends.push({ x: to.x + to.width + 6 * GRID, y: to.y + 2 * GRID });
    }
    const lane = from === to ? 0 : (this.#lanes.get(edge.id) ?? 0);
    const line = this.routes.get(edge.source.node)?.points;
    const source = from ? boxTerminal(space, from, edge.source, { lane }) : line && lineTerminal(space, line);
    if (!source) return undefined;
    const shared = space.bundle(bundle);
    const target = boxTerminal(space, to, edge.target, { lane, shared });
    return findPath(space, { source, target, bends, shared }, this.#inHaste) ?? plainElbow(source.rect, to);
  }
}

/** The boxes that have come, moved or grown since `previous`. */
function newObstacles(rects: Drawing['rects'], previous: Drawing): RectIndex {
  const index = new RectIndex();
  for (const [id, rect] of rects) {
    if (JSON.stringify(rect) !== JSON.stringify(previous.rects.get(id))) index.add(inflate(rect, 1));
  }
  return index;
}

/** After `milliseconds` of routing, the remaining lines of a large diagram are left out. */
export function drawScene(
  scene: Scene,
  rects: Drawing['rects'],
  bends: Bends,
  previous?: Drawing,
  milliseconds = Infinity,
): Drawing {
  const router = new Router(scene, rects, bends);
  const edges = scene.edges.toSorted((a, b) => router.precedence(a) - router.precedence(b));
  if (previous && edges.length > FEW_EDGES) {
    const obstacles = newObstacles(rects, previous);
    for (const edge of edges) {
      const route = previous.routes.get(edge.id);
      if (route?.inputs !== router.inputsOf(edge)) continue;
      if (!partsOfRoute(route).some((part) => obstacles.overlaps(part))) router.keep(route);
    }
  }
  const deadline = edges.length > FEW_EDGES ? performance.now() + milliseconds : Infinity;
  const missing = edges.filter(({ id }) => !router.routes.has(id));
  const last = missing.find((edge) => router.draw(edge) && performance.now() >= deadline);

  const diamondNames = new Map<string, PlacedLabel>();
  for (const node of scene.nodes) {
    const rect = rects.get(node.id);
    if (node.shape !== 'diamond' || !node.name || !rect) continue;
    diamondNames.set(node.id, placeDiamondName(router.space, node.name, rect));
  }
  return {
    scene,
    rects,
    routes: router.routes,
    diamondNames,
    isComplete: last === undefined || last === missing.at(-1),
  };
}
