// Boxes and lines in UML notation, laid out and drawn without a browser.
import ELK, { type ElkExtendedEdge, type ElkLabel, type ElkNode, type ElkPoint } from 'elkjs/lib/elk.bundled.js';
import { markupOf, shape, type Shape } from '../../engine/tools/view/shape.ts';
import { shorten, textWidth } from '../../engine/tools/view/text-width.ts';
import { Markup } from './html.ts';

export interface Row {
  readonly text: string;
  /** A class of the report's style sheet. */
  readonly look?: string;
}

export interface Box {
  readonly id: string;
  /** Without a head it is the diamond of an association. */
  readonly head: readonly Row[];
  readonly compartments: readonly (readonly Row[])[];
}

export type Tip = 'triangle' | 'diamond' | 'filledDiamond' | 'arrow';

export interface LineEnd {
  readonly box: string;
  readonly label?: string;
  readonly tip?: Tip;
}

export interface Line {
  readonly from: LineEnd;
  readonly to: LineEnd;
  readonly label?: string;
  readonly look?: string;
}

const fontSize = 12;
const rowHeight = 18;
const padding = 8;
const diamondSize = 24;

const fitted = (text: string): string => shorten(text, 64);
const compartmentsOf = ({ head, compartments }: Box) => [head, ...compartments.filter((rows) => rows.length > 0)];
const heightOf = (rows: readonly Row[]): number => rows.length * rowHeight + padding;

function sizeOf(box: Box): { width: number; height: number } {
  if (box.head.length === 0) return { width: diamondSize, height: diamondSize };
  const compartments = compartmentsOf(box);
  const widths = compartments.flat().map(({ text }) => textWidth(fitted(text), fontSize));
  return {
    width: Math.max(80, ...widths) + 2 * padding,
    height: compartments.reduce((sum, rows) => sum + heightOf(rows), 0),
  };
}

function labelAt(placement: 'TAIL' | 'CENTER' | 'HEAD', label?: string): ElkLabel[] {
  if (!label) return [];
  const text = fitted(label);
  const layoutOptions = { 'elk.edgeLabels.placement': placement };
  return [{ text, width: textWidth(text, fontSize) + padding, height: rowHeight, layoutOptions }];
}

function boxShape(box: Box, { x = 0, y = 0, width = 0, height = 0 }: ElkNode): Shape {
  const transform = `translate(${x} ${y})`;
  if (box.head.length === 0) return shape('path', { transform, class: 'box', d: 'M12 0 24 12 12 24 0 12Z' });
  const parts: Shape[] = [];
  let top = 0;
  for (const rows of compartmentsOf(box)) {
    const isHead = rows === box.head;
    parts.push(
      shape('rect', {
        y: top,
        width,
        height: isHead ? heightOf(rows) : height - top,
        class: isHead ? 'box head' : 'box',
      }),
    );
    for (const [index, { text, look = '' }] of rows.entries()) {
      const place = { x: isHead ? width / 2 : padding, y: top + (index + 1) * rowHeight - 1 };
      parts.push(shape('text', { ...place, class: `${isHead ? 'centred' : ''} ${look}` }, fitted(text)));
    }
    top += heightOf(rows);
  }
  return shape('g', { transform }, [...parts, shape('rect', { width, height, class: 'line' })]);
}

/** Each points to the right and ends at the origin. */
const tipShapes: Record<Tip, { d: string; class: string }> = {
  triangle: { d: 'M0 0-12-7-12 7Z', class: 'box' },
  diamond: { d: 'M0 0-8-5-16 0-8 5Z', class: 'box' },
  filledDiamond: { d: 'M0 0-8-5-16 0-8 5Z', class: 'solid' },
  arrow: { d: 'M-9-5 0 0-9 5', class: 'line' },
};

function tipShape({ tip }: LineEnd, [end, before]: readonly ElkPoint[]): Shape[] {
  if (!tip || !before) return [];
  const degrees = (Math.atan2(end.y - before.y, end.x - before.x) * 180) / Math.PI;
  return [shape('path', { ...tipShapes[tip], transform: `translate(${end.x} ${end.y}) rotate(${degrees})` })];
}

function lineShapes({ from, to, look = '' }: Line, { sections = [], labels = [] }: ElkExtendedEdge): Shape[] {
  const points = sections.flatMap(({ startPoint, bendPoints = [], endPoint }) => [startPoint, ...bendPoints, endPoint]);
  return [
    shape('path', { class: `line ${look}`, d: `M${points.map(({ x, y }) => `${x} ${y}`).join(' ')}` }),
    ...tipShape(from, points),
    ...tipShape(to, points.toReversed()),
    ...labels.map(({ x = 0, y = 0, text }) => shape('text', { x: x + padding / 2, y: y + 13, class: 'label' }, text)),
  ];
}

export interface Manner {
  /** The first box is on top, and only lines to an earlier box point up. */
  readonly keepsOrder?: boolean;
}

/** A diagram shrinks to the page's width, but no further than this; then it scrolls. */
const leastScale = 0.5;
const pageWidth = 960;
const portGap = 22;

function layOut(
  boxes: readonly Box[],
  lines: readonly Line[],
  direction: 'DOWN' | 'RIGHT',
  manner: Manner,
): Promise<ElkNode> {
  // The layout engine keys plain objects by id, so it is given none of the user's names.
  const ids = new Map(boxes.map(({ id }, index) => [id, `box${index}`]));
  const edges = lines.map(({ from, to, label }, index) => ({
    id: `line${index}`,
    sources: [ids.get(from.box) ?? ''],
    targets: [ids.get(to.box) ?? ''],
    labels: [...labelAt('TAIL', from.label), ...labelAt('CENTER', label), ...labelAt('HEAD', to.label)],
  }));
  const childOf = (box: Box, index: number): ElkNode => {
    const { width, height } = sizeOf(box);
    const ends = Math.max(
      ...(['from', 'to'] as const).map((end) => lines.filter((line) => line[end].box === box.id).length),
    );
    // Lines that leave a side lie far enough apart for a role between them.
    const least = direction === 'RIGHT' && box.head.length > 0 ? (ends + 1) * portGap : 0;
    return { id: `box${index}`, width, height: Math.max(height, least) };
  };
  return new ELK().layout({
    id: 'diagram',
    layoutOptions: {
      'elk.algorithm': 'layered',
      'elk.direction': direction,
      'elk.layered.cycleBreaking.strategy': manner.keepsOrder ? 'MODEL_ORDER' : 'GREEDY',
      'elk.layered.nodePlacement.strategy': 'NETWORK_SIMPLEX',
      'elk.aspectRatio': '3',
      'elk.spacing.nodeNode': '32',
      'elk.spacing.componentComponent': '24',
      'elk.spacing.nodeSelfLoop': '24',
      'elk.layered.spacing.nodeNodeBetweenLayers': '28',
      'elk.layered.spacing.edgeNodeBetweenLayers': '20',
    },
    children: boxes.map(childOf),
    edges,
  });
}

export async function boxDiagram(
  title: string,
  boxes: readonly Box[],
  lines: readonly Line[],
  manner: Manner = {},
): Promise<Markup> {
  // Roles are written along level lines; beside upright ones they would run across the neighbours.
  const hasRoles = lines.some(({ from, to }) => from.label ?? to.label);
  const level = hasRoles ? await layOut(boxes, lines, 'RIGHT', manner) : undefined;
  const graph =
    level && (level.width ?? 0) * leastScale <= pageWidth ? level : await layOut(boxes, lines, 'DOWN', manner);
  const [width, height] = [Math.ceil(graph.width ?? 0), Math.ceil(graph.height ?? 0)];
  const style = `max-width: max(100%, ${Math.ceil(width * leastScale)}px); height: auto`;
  const frame = { class: 'boxes', role: 'img', viewBox: `0 0 ${width} ${height}`, width, height, style };
  const drawing = shape('svg', frame, [
    shape('title', {}, title),
    ...(graph.edges ?? []).flatMap((edge, index) => lineShapes(lines[index], edge)),
    ...(graph.children ?? []).map((node, index) => boxShape(boxes[index], node)),
  ]);
  return new Markup(markupOf(drawing));
}
