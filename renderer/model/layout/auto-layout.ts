// ELK places the boxes. The lines are then drawn by the router that also follows a dragged box.
import type { GraphLayout, LayoutEdge, LayoutRequest } from '../../canvas/elk-graph.ts';
import { centreOf, type Point } from '../../canvas/geometry.ts';
import { LOOP_HEIGHT, loopWidth } from '../routing/figures.ts';
import { GRID } from '../scene/grid.ts';
import type { Scene, SceneEdge } from '../scene/scene.ts';
import { cornerFor } from './placement.ts';

/** With more lines than this, ELK sees only the generalisations and enough associations to hold the boxes together. */
const MANY_EDGES = 60;

const widestLabel = ({ labels }: SceneEdge['source']): number => Math.max(0, ...labels.map(({ width }) => width));

/** The length that a horizontal line needs for its labels. */
const lengthFor = ({ source, target, name }: SceneEdge): number =>
  Math.max(widestLabel(source) + widestLabel(target), (name?.width ?? 0) + 2 * GRID) + 4 * GRID;

/** Parents and wholes come first; an association class stands between the classes that it links. */
function tiesOf({ edges }: Scene): LayoutEdge[] {
  const tethered = new Map(edges.filter(({ kind }) => kind === 'tether').map((e) => [e.source.node, e.target.node]));
  const lines = new Set(edges.map(({ id }) => id));
  return edges
    .flatMap(({ id, kind, source, target, ref }): LayoutEdge[] => {
      if (kind === 'generalisation') {
        return [{ id, source: target.node, target: source.node, options: { 'elk.layered.priority.direction': '100' } }];
      }
      if (kind === 'tether' && lines.has(source.node)) return [];
      if (ref.kind === 'end' && ref.index === 0) return [{ id, source: target.node, target: source.node }];
      const between = tethered.get(id);
      const direct = { id, source: source.node, target: target.node };
      if (!between) return [direct];
      return [direct, { ...direct, id: `to ${id}`, target: between }, { ...direct, id: `from ${id}`, source: between }];
    })
    .filter(({ source, target }) => source !== target);
}

/** The ties with options of their own, and of the rest those that join what was apart. */
function skeletonOf(ties: readonly LayoutEdge[]): LayoutEdge[] {
  const leaders = new Map<string, string>();
  const leaderOf = (node: string) => {
    let leader = node;
    for (let next = leaders.get(leader); next !== undefined; next = leaders.get(leader)) leader = next;
    return leader;
  };
  return ties.filter(({ source, target, options }) => {
    const [from, to] = [leaderOf(source), leaderOf(target)];
    if (from !== to) leaders.set(to, from);
    return from !== to || options !== undefined;
  });
}

export function layoutRequest(scene: Scene): LayoutRequest {
  const isHierarchy = scene.edges.some(({ kind }) => kind === 'generalisation');
  const direction = isHierarchy || scene.edges.length > 6 ? 'DOWN' : 'RIGHT';
  const associations = scene.edges.filter(({ kind }) => kind === 'association');
  const lengths = associations.map(lengthFor).sort((a, b) => a - b);
  const across = Math.min(lengths[Math.floor(lengths.length * 0.8)] ?? 0, 16 * GRID);
  const loops = Map.groupBy(
    associations.filter(({ source, target }) => source.node === target.node),
    ({ source }) => source.node,
  );
  const ties = tiesOf(scene);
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
    edges: ties.length > MANY_EDGES ? skeletonOf(ties) : ties,
    options: {
      'elk.aspectRatio': '1.3',
      'elk.spacing.nodeNode': String(direction === 'DOWN' ? Math.max(3 * GRID, across * 0.6) : 5 * GRID),
      'elk.spacing.componentComponent': String(4 * GRID),
      'elk.spacing.edgeNode': String(3 * GRID),
      'elk.layered.spacing.nodeNodeBetweenLayers': String(
        direction === 'RIGHT' ? Math.max(across, 7 * GRID) : (associations.length > 0 ? 7 : 5) * GRID,
      ),
      'elk.layered.mergeEdges': 'true',
      'elk.layered.cycleBreaking.strategy': 'GREEDY',
      'elk.layered.nodePlacement.bk.fixedAlignment': 'BALANCED',
    },
  };
}

export function positionsFrom(scene: Scene, layout: GraphLayout): Map<string, Point> {
  return new Map(
    scene.nodes.flatMap((node) => {
      const rect = layout.nodes.get(node.id);
      return rect ? [[node.id, cornerFor(centreOf(rect), node)]] : [];
    }),
  );
}
