// ELK places the boxes; the lines are drawn by the router that also follows a dragged box. Which way of asking ELK
// suits a model is hard to foresee, so for a small one several are tried.
import type { GraphLayout, LayoutRequest } from '../../diagrams/canvas/elk-graph.ts';
import { boundsOf, centreOf, inflate, overlaps, type Point, type Rect } from '../../diagrams/canvas/geometry.ts';
import { LOOP_HEIGHT, loopWidth } from '../routing/figures.ts';
import { extentOf, lengthOf, segmentsOf } from '../routing/polyline.ts';
import { drawScene, partsOfRoute, type Drawing } from '../routing/routes.ts';
import { GRID, snapPoint } from '../scene/grid.ts';
import type { EdgeEnd, Scene, SceneEdge, SceneNode } from '../scene/scene.ts';
import { cornerFor, placeNodes } from './placement.ts';
import { skeletonOf, spreadFromHub, tiesOf, type Tie } from './ties.ts';

/** With more lines than this, there is time for one attempt only. */
const MANY_EDGES = 40;
/** The shape of the pane that shows the diagram. */
const ASPECT_RATIO = 1.3;
const LEAST_SHELF = 22 * GRID;

const widestLabel = ({ labels }: EdgeEnd): number => Math.max(0, ...labels.map(({ width }) => width));

/** The length that a horizontal line needs for its labels. */
const lengthFor = ({ source, target, name }: SceneEdge): number =>
  widestLabel(source) + (name?.width ?? 0) + widestLabel(target) + 4 * GRID;

function requestFor(scene: Scene, ties: readonly Tie[], direction: 'DOWN' | 'RIGHT'): LayoutRequest {
  const isLarge = scene.edges.length > MANY_EDGES;
  const associations = scene.edges.filter(({ kind }) => kind === 'association');
  const lengths = associations.map(lengthFor).sort((a, b) => a - b);
  const across = Math.min(lengths[Math.floor(lengths.length * 0.8)] ?? 0, 16 * GRID);
  const loops = Map.groupBy(
    associations.filter(({ source, target }) => source.node === target.node),
    ({ source }) => source.node,
  );
  // A large diagram is wide in any case, and its many long lines need the room between the layers.
  const drop = isLarge ? 16 : associations.length > 0 ? 7 : 5;
  const [beside, between] =
    direction === 'RIGHT'
      ? [5 * GRID, Math.max(across, 7 * GRID)]
      : [Math.max(3 * GRID, across * (isLarge ? 0.5 : 0.7)), drop * GRID];
  return {
    direction,
    routing: 'POLYLINE',
    nodes: scene.nodes.map(({ id, width, height }) => {
      const own = loops.get(id) ?? [];
      return {
        id,
        width: width + 2 * Math.max(0, ...own.map(loopWidth)),
        height: height + (own.length > 0 ? 2 * LOOP_HEIGHT : 0),
      };
    }),
    edges: ties,
    options: {
      'elk.aspectRatio': String(ASPECT_RATIO),
      'elk.spacing.nodeNode': String(beside),
      'elk.spacing.componentComponent': String(4 * GRID),
      'elk.spacing.edgeNode': String(3 * GRID),
      'elk.layered.spacing.nodeNodeBetweenLayers': String(between),
      'elk.layered.edgeRouting.polyline.slopedEdgeZoneWidth': '0',
      'elk.layered.mergeEdges': 'true',
      // The usual way centres parents well, but wastes much width on a large tree.
      'elk.layered.nodePlacement.strategy': isLarge ? 'LINEAR_SEGMENTS' : 'BRANDES_KOEPF',
      // Each layer of a large hierarchy is dealt into two rows, which halves its width.
      'elk.layered.layerUnzipping.strategy': isLarge ? 'ALTERNATING' : 'NONE',
      'elk.layered.nodePlacement.bk.fixedAlignment': 'BALANCED',
    },
  };
}

/** The scene without the association classes that nothing else is tied to. They then go beside their lines. */
function withoutLooseClasses({ nodes, edges }: Scene): Scene {
  const meetings = Map.groupBy(
    edges.flatMap(({ source, target }) => [source.node, target.node]),
    (node) => node,
  );
  const lines = new Set(edges.map(({ id }) => id));
  const loose = edges.filter(
    ({ kind, source, target }) =>
      kind === 'tether' && lines.has(source.node) && meetings.get(target.node)?.length === 1,
  );
  return {
    nodes: nodes.filter(({ id }) => !loose.some(({ target }) => target.node === id)),
    edges: edges.filter((edge) => !loose.includes(edge)),
  };
}

function requestsFor(scene: Scene): LayoutRequest[] {
  if (scene.edges.length > MANY_EDGES) return [requestFor(scene, skeletonOf(tiesOf(scene)), 'DOWN')];
  // Parents belong above their children.
  const isHierarchy = scene.edges.some(({ kind }) => kind === 'generalisation');
  const requests = [scene, withoutLooseClasses(scene)].flatMap((part) => {
    const ties = tiesOf(part);
    return [ties, skeletonOf(ties), spreadFromHub(ties)].flatMap((variant) =>
      (isHierarchy ? (['DOWN'] as const) : (['RIGHT', 'DOWN'] as const)).map((way) => requestFor(part, variant, way)),
    );
  });
  return [...new Map(requests.map((request) => [JSON.stringify(request), request])).values()];
}

function positionsFrom(scene: Scene, layout: GraphLayout): Map<string, Point> {
  return new Map(
    scene.nodes.flatMap((node) => {
      const rect = layout.nodes.get(node.id);
      return rect ? [[node.id, cornerFor(centreOf(rect), node)]] : [];
    }),
  );
}

const extentOfDrawing = ({ rects, routes }: Drawing): Rect | undefined =>
  boundsOf([...rects.values(), ...[...routes.values()].flatMap(partsOfRoute)]);

/** In pixels: the room that the diagram takes, and how far the eye must travel along its lines. */
function untidiness(drawing: Drawing): number {
  const { rects, routes } = drawing;
  const lines = [...routes.values()].filter(({ edge }) => edge.kind !== 'generalisation');
  const segments = [...routes.values()].flatMap((route) =>
    segmentsOf(route.points).map((s) => ({ route, rect: extentOf(s) })),
  );
  const meets = (route: object, rect: Rect) =>
    segments.filter((other) => other.route !== route && overlaps(inflate(rect, 0.5), other.rect)).length;
  const effort = lines.reduce((sum, route) => {
    const crossings = segmentsOf(route.points).reduce((count, segment) => count + meets(route, extentOf(segment)), 0);
    const struckLabels = route.labels.filter(({ rect }) => meets(route, rect) > 0).length;
    return (
      sum +
      lengthOf(route.points) * (route.edge.kind === 'tether' ? 3 : 1) +
      48 * route.points.length +
      120 * (crossings + struckLabels)
    );
  }, 0);
  const { width = 0, height = 0 } = extentOfDrawing(drawing) ?? {};
  const topOf = ({ node }: EdgeEnd) => rects.get(node)?.y ?? 0;
  const upsideDown = [...routes.values()].filter(
    ({ edge }) => edge.kind === 'generalisation' && topOf(edge.source) <= topOf(edge.target),
  );
  return Math.max(width / ASPECT_RATIO, height) + 500 * upsideDown.length + (2.5 * effort) / Math.max(lines.length, 1);
}

/** No line meets an enumeration, so they stand in columns to the right of the rest, or in rows below it. */
function shelved(enumerations: readonly SceneNode[], rest: Rect): Map<string, Point> {
  const inColumns = rest.width < ASPECT_RATIO * Math.max(rest.height, LEAST_SHELF);
  const [along, across] = inColumns ? (['height', 'width'] as const) : (['width', 'height'] as const);
  const area = enumerations.reduce((sum, { width, height }) => sum + width * height, 0);
  const length = Math.max(rest[along], LEAST_SHELF, Math.sqrt(area));
  const positions = new Map<string, Point>();
  let [used, shelf, depth] = [0, rest[across] + 4 * GRID, 0];
  for (const node of enumerations) {
    if (used > 0 && used + node[along] > length) [used, shelf, depth] = [0, shelf + depth + 2 * GRID, 0];
    positions.set(
      node.id,
      snapPoint({ x: rest.x + (inColumns ? shelf : used), y: rest.y + (inColumns ? used : shelf) }),
    );
    [used, depth] = [used + node[along] + 2 * GRID, Math.max(depth, node[across])];
  }
  return positions;
}

/** The top left corner of each node. */
export async function autoLayout(
  whole: Scene,
  layoutGraph: (request: LayoutRequest) => Promise<GraphLayout>,
): Promise<Map<string, Point>> {
  const isEnumeration = ({ ref }: SceneNode) => ref.kind === 'enumeration';
  const scene = { ...whole, nodes: whole.nodes.filter((node) => !isEnumeration(node)) };
  const attempts = await Promise.all(
    requestsFor(scene).map(async (request) => {
      const rects = placeNodes(scene, positionsFrom(scene, await layoutGraph(request)));
      const drawing = scene.edges.length <= MANY_EDGES ? drawScene(scene, rects, new Map()) : undefined;
      return {
        rects,
        extent: drawing ? extentOfDrawing(drawing) : boundsOf([...rects.values()]),
        score: drawing ? untidiness(drawing) : 0,
      };
    }),
  );
  const { rects, extent } = attempts.reduce((best, attempt) => (attempt.score < best.score ? attempt : best));
  const rest = extent ?? { x: 0, y: 0, width: 0, height: 0 };
  return new Map<string, Point>([...rects, ...shelved(whole.nodes.filter(isEnumeration), rest)]);
}
