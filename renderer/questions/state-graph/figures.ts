// From a picture of a graph to boxes and arrows with sizes and places.
import {
  edgeId,
  type GraphPicture,
  type PictureEdge,
  type PictureNode,
} from '../../../engine/tools/graph-view/picture.ts';
import type { Point, Rect, Size } from '../../diagrams/canvas/geometry.ts';
import { layoutGraph } from '../../diagrams/canvas/layout.ts';
import { ellipsis, loadFonts, textWidth } from '../../diagrams/canvas/measure.ts';

export interface NodeFigure {
  readonly node: PictureNode;
  readonly box: Rect;
  readonly title: string;
  /** The marks in words, so that colour does not stand alone. */
  readonly tag: string;
  readonly lines: readonly string[];
}

export interface EdgeFigure {
  readonly id: string;
  readonly edge: PictureEdge;
  readonly points: readonly Point[];
  readonly label?: { readonly box: Rect; readonly lines: readonly string[] };
}

export interface Figures {
  readonly nodes: readonly NodeFigure[];
  readonly edges: readonly EdgeFigure[];
}

export const PADDING = 9;
export const TITLE_HEIGHT = 26;
export const LINE_HEIGHT = 14;

const WIDEST_TEXT = 190;
const MOST_NODE_LINES = 4;
const MOST_LABEL_LINES = 2;
/** With more edges their labels would take most of the room; they are then left to tooltips. */
const MOST_LABELLED_EDGES = 70;

function shortened(lines: readonly string[], most: number): string[] {
  const kept = lines.length > most ? [...lines.slice(0, most - 1), `and ${lines.length - most + 1} more`] : lines;
  return kept.map((line) => ellipsis(line, WIDEST_TEXT, 'label'));
}

const widthOf = (lines: readonly string[]): number => Math.max(0, ...lines.map((line) => textWidth(line, 'label')));

export const tagOf = ({ marks, isUnexplored }: PictureNode): string =>
  [...marks, ...(isUnexplored ? ['not explored'] : [])].join(', ');

function nodeText(node: PictureNode): Omit<NodeFigure, 'box'> & Size {
  const title = ellipsis(node.title, WIDEST_TEXT, 'title');
  const tag = tagOf(node);
  const lines = shortened(node.lines, MOST_NODE_LINES);
  const headWidth = textWidth(title, 'title') + (tag ? textWidth(tag, 'label') + 2 * PADDING : 0);
  const width = Math.max(headWidth, widthOf(lines)) + 2 * PADDING;
  const height = TITLE_HEIGHT + lines.length * LINE_HEIGHT + (lines.length > 0 ? 6 : 2) + (node.hidden > 0 ? 18 : 0);
  return { node, title, tag, lines, width, height };
}

export async function arrange(picture: Pick<GraphPicture, 'nodes' | 'edges'>): Promise<Figures> {
  await loadFonts();
  const nodes = picture.nodes.map(nodeText);
  const isLabelled = picture.edges.length <= MOST_LABELLED_EDGES;
  const edges = picture.edges.map((edge) => ({
    id: edgeId(edge.from, edge.to),
    edge,
    lines: isLabelled ? shortened(edge.labels, MOST_LABEL_LINES) : [],
  }));
  const layout = await layoutGraph({
    nodes: nodes.map(({ node, width, height }) => ({ id: node.id, width, height })),
    edges: edges.map(({ id, edge, lines }) => ({
      id,
      source: edge.from,
      target: edge.to,
      labels: lines.length > 0 ? [{ width: widthOf(lines) + 4, height: lines.length * LINE_HEIGHT }] : [],
    })),
    options: {
      // The nodes come nearest first, so the start is on top and only steps that lead back point up.
      'elk.layered.cycleBreaking.strategy': 'MODEL_ORDER',
      'elk.layered.nodePlacement.strategy':
        picture.edges.length > MOST_LABELLED_EDGES ? 'BRANDES_KOEPF' : 'NETWORK_SIMPLEX',
      'elk.spacing.nodeNode': '24',
      'elk.spacing.edgeEdge': '10',
      'elk.layered.spacing.nodeNodeBetweenLayers': isLabelled ? '18' : '40',
      'elk.layered.spacing.edgeNodeBetweenLayers': '14',
      'elk.layered.spacing.edgeEdgeBetweenLayers': '8',
    },
  });
  return {
    nodes: nodes.flatMap((text) => {
      const box = layout.nodes.get(text.node.id);
      return box ? { ...text, box } : [];
    }),
    edges: edges.map(({ id, edge, lines }) => {
      const { points = [], labels: [box] = [] } = layout.edges.get(id) ?? {};
      return { id, edge, points, label: box && { box, lines } };
    }),
  };
}
