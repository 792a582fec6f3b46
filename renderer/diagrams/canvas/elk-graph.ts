// Translates between Clew's graphs and those of the Eclipse Layout Kernel.
import type { ElkExtendedEdge, ElkNode, ElkShape, LayoutOptions } from 'elkjs/lib/elk-api.js';
import type { Point, Rect, Size } from './geometry.ts';

export interface LayoutNode extends Size {
  readonly id: string;
  readonly options?: LayoutOptions;
}

export interface LayoutLabel extends Size {
  /** `middle` unless given. */
  readonly at?: 'source' | 'middle' | 'target';
}

export interface LayoutEdge {
  readonly id: string;
  readonly source: string;
  readonly target: string;
  readonly labels?: readonly LayoutLabel[];
  readonly options?: LayoutOptions;
}

export interface LayoutRequest {
  readonly nodes: readonly LayoutNode[];
  readonly edges: readonly LayoutEdge[];
  /** The way in which edges point; `DOWN` unless given. */
  readonly direction?: 'DOWN' | 'RIGHT';
  /** `ORTHOGONAL` unless given. */
  readonly routing?: 'ORTHOGONAL' | 'POLYLINE' | 'SPLINES';
  /** ELK's own options; they win over the defaults. */
  readonly options?: LayoutOptions;
}

export interface EdgeLayout {
  /** From the border of the source to that of the target. */
  readonly points: Point[];
  readonly labels: Rect[];
}

export interface GraphLayout {
  readonly nodes: Map<string, Rect>;
  readonly edges: Map<string, EdgeLayout>;
}

const PLACEMENTS = { source: 'TAIL', middle: 'CENTER', target: 'HEAD' };

/** Past this many nodes and edges, a good layout soon is worth more than the best one late. */
const LARGE_GRAPH = 200;

// ELK sees numbers for ids, so that a user's name can clash with nothing of its own.
export function toElk({ nodes, edges, direction = 'DOWN', routing = 'ORTHOGONAL', options }: LayoutRequest): ElkNode {
  const ids = new Map(nodes.map(({ id }, index) => [id, `n${index}`]));
  const idOf = (node: string) => ids.get(node) ?? `missing ${node}`;
  return {
    id: 'root',
    layoutOptions: {
      'elk.algorithm': 'layered',
      'elk.direction': direction,
      'elk.edgeRouting': routing,
      'elk.aspectRatio': '1.5',
      'elk.spacing.nodeNode': '48',
      'elk.spacing.componentComponent': '48',
      'elk.spacing.edgeNode': '20',
      'elk.spacing.edgeEdge': '16',
      'elk.spacing.edgeLabel': '4',
      'elk.spacing.nodeSelfLoop': '28',
      'elk.layered.spacing.nodeNodeBetweenLayers': '48',
      'elk.layered.spacing.edgeNodeBetweenLayers': '20',
      'elk.layered.thoroughness': nodes.length + edges.length > LARGE_GRAPH ? '1' : '10',
      ...options,
    },
    children: nodes.map(({ id, width, height, options }) => ({ id: idOf(id), width, height, layoutOptions: options })),
    edges: edges.map(({ source, target, labels = [], options }, index) => ({
      id: `e${index}`,
      sources: [idOf(source)],
      targets: [idOf(target)],
      layoutOptions: options,
      // ELK leaves no room for a label without text.
      labels: labels.map(({ width, height, at = 'middle' }) => ({
        text: '-',
        width,
        height,
        layoutOptions: { 'elk.edgeLabels.placement': PLACEMENTS[at] },
      })),
    })),
  };
}

const rectOf = ({ x = 0, y = 0, width = 0, height = 0 }: ElkShape): Rect => ({ x, y, width, height });

const edgeLayoutOf = ({ sections = [], labels = [] }: ElkExtendedEdge): EdgeLayout => ({
  points: sections
    .flatMap(({ startPoint, bendPoints = [], endPoint }) => [startPoint, ...bendPoints, endPoint])
    .map(({ x, y }) => ({ x, y })),
  labels: labels.map(rectOf),
});

export function fromElk(request: LayoutRequest, { children = [], edges = [] }: ElkNode): GraphLayout {
  return {
    nodes: new Map(children.map((node, index) => [request.nodes[index].id, rectOf(node)])),
    edges: new Map(edges.map((edge, index) => [request.edges[index].id, edgeLayoutOf(edge)])),
  };
}
