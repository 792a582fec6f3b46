// ELK places the boxes; the lines are drawn by the router that also follows a dragged box. Which way of asking ELK
// suits a model is hard to foresee, so for a small one several are tried.
import type { GraphLayout, LayoutRequest } from '../../canvas/elk-graph.ts';
import { boundsOf, centreOf, inflate, overlaps, type Point } from '../../canvas/geometry.ts';
import { LOOP_HEIGHT, loopWidth } from '../routing/figures.ts';
import { extentOf, lengthOf, segmentsOf } from '../routing/polyline.ts';
import { drawScene, type Drawing } from '../routing/routes.ts';
import { GRID } from '../scene/grid.ts';
import type { EdgeEnd, Scene, SceneEdge } from '../scene/scene.ts';
import { cornerFor, placeNodes } from './placement.ts';
import { skeletonOf, spreadFromHub, tiesOf, type Tie } from './ties.ts';

/** With more lines than this, there is time for one attempt only. */
const MANY_EDGES = 40;
/** The shape of the pane that shows the diagram. */
const ASPECT_RATIO = 1.3;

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
      'elk.layered.nodePlacement.bk.fixedAlignment': 'BALANCED',
    },
  };
}

function requestsFor(scene: Scene): LayoutRequest[] {
  const ties = tiesOf(scene);
  if (scene.edges.length > MANY_EDGES) return [requestFor(scene, skeletonOf(ties), 'DOWN')];
  const variants = new Map([ties, skeletonOf(ties), spreadFromHub(ties)].map((each) => [JSON.stringify(each), each]));
  // Parents belong above their children.
  const directions = ties.some(({ isFixed }) => isFixed) ? (['DOWN'] as const) : (['RIGHT', 'DOWN'] as const);
  return directions.flatMap((direction) => [...variants.values()].map((each) => requestFor(scene, each, direction)));
}

function positionsFrom(scene: Scene, layout: GraphLayout): Map<string, Point> {
  return new Map(
    scene.nodes.flatMap((node) => {
      const rect = layout.nodes.get(node.id);
      return rect ? [[node.id, cornerFor(centreOf(rect), node)]] : [];
    }),
  );
}

/** In pixels: the room that the diagram takes, and how far the eye must travel along its lines. */
function untidiness({ rects, routes }: Drawing): number {
  const lines = [...routes.values()].filter(({ edge }) => edge.kind !== 'generalisation');
  const segments = [...routes.values()].flatMap((route) =>
    segmentsOf(route.points).map((s) => ({ route, rect: extentOf(s) })),
  );
  const meets = (route: object, rect: (typeof segments)[number]['rect']) =>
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
  const { width = 0, height = 0 } = boundsOf([...rects.values(), ...segments.map(({ rect }) => rect)]) ?? {};
  const topOf = ({ node }: EdgeEnd) => rects.get(node)?.y ?? 0;
  const upsideDown = [...routes.values()].filter(
    ({ edge }) => edge.kind === 'generalisation' && topOf(edge.source) <= topOf(edge.target),
  );
  return Math.max(width / ASPECT_RATIO, height) + 500 * upsideDown.length + (2.5 * effort) / Math.max(lines.length, 1);
}

/** The top left corner of each node. */
export async function autoLayout(
  scene: Scene,
  layoutGraph: (request: LayoutRequest) => Promise<GraphLayout>,
): Promise<Map<string, Point>> {
  const attempts = await Promise.all(
    requestsFor(scene).map(async (request, _, { length }) => {
      const rects = placeNodes(scene, positionsFrom(scene, await layoutGraph(request)));
      return { rects, score: length > 1 ? untidiness(drawScene(scene, rects, new Map())) : 0 };
    }),
  );
  return attempts.reduce((best, attempt) => (attempt.score < best.score ? attempt : best)).rects;
}
