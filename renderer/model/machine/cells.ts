// The JointJS cells of a state machine. `data-start` and `data-end` tell where a part is in the text.
import { dia } from '@joint/core';
import type { Span } from '../../../engine/tools/edit/outline.ts';
import type { EdgeLayout, GraphLayout } from '../../diagrams/canvas/elk-graph.ts';
import type { Point, Rect } from '../../diagrams/canvas/geometry.ts';
import { shape, text, type Part } from '../drawing/markup.ts';
import { LINE_HEIGHT, type Arrow, type MachineFigure, type StateFigure } from './figure.ts';

const placeOf = ({ start, end }: Span) => ({ 'data-start': start, 'data-end': end });

function stateMarkup({ name, kind, invariant, width, height }: StateFigure): Part[] {
  const circle = (className: string, r: number) => shape('circle', className, { cx: width / 2, cy: height / 2, r });
  const tooltip = { tagName: 'title', textContent: name };
  if (kind === 'initial') return [tooltip, circle('d-solid', width / 2)];
  if (kind === 'final') return [tooltip, circle('d-hollow', width / 2), circle('d-solid', width / 2 - 4.5)];
  const centred = { x: width / 2, 'text-anchor': 'middle' };
  return [
    shape('rect', 'd-box', { width, height, rx: 12 }),
    text('d-title', name, { ...centred, y: invariant ? 22 : 25 }),
    ...(invariant ? [text('d-label d-muted', invariant, { ...centred, y: 39 })] : []),
  ];
}

const stateCell = (state: StateFigure, { x, y, width, height }: Rect): dia.Cell =>
  new dia.Element({
    type: 'node',
    position: { x, y },
    size: { width, height },
    markup: stateMarkup(state),
    attrs: { root: { ...placeOf(state.span), 'data-state': state.kind } },
  });

/** An open arrowhead at the last of the points. */
function headOf(points: readonly Point[]): Part {
  const [from, tip] = points.slice(-2);
  const degrees = (Math.atan2(tip.y - from.y, tip.x - from.x) * 180) / Math.PI;
  return shape('path', 'd-line', {
    d: 'M-9 -4.5L0 0L-9 4.5',
    transform: `translate(${tip.x} ${tip.y}) rotate(${degrees})`,
  });
}

const arrowCell = ({ lines }: Arrow, { points, labels: [label] }: EdgeLayout): dia.Cell =>
  new dia.Link({
    type: 'line',
    source: { ...points[0] },
    target: { ...points[points.length - 1] },
    vertices: points.slice(1, -1),
    connector: { name: 'rounded', args: { radius: 8 } },
    markup: [
      { ...shape('path', 'd-line', {}), selector: 'line' },
      headOf(points),
      ...lines.map((line, row) =>
        text('d-label', line.text, { x: label.x + 2, y: label.y + row * LINE_HEIGHT + 11, ...placeOf(line.span) }),
      ),
    ],
    attrs: { line: { connection: true } },
  });

export const machineCells = ({ states, arrows }: MachineFigure, { nodes, edges }: GraphLayout): dia.Cell[] => [
  ...states.flatMap((state) => {
    const rect = nodes.get(state.name);
    return rect ? stateCell(state, rect) : [];
  }),
  ...arrows.flatMap((arrow) => {
    const edge = edges.get(arrow.id);
    return edge ? arrowCell(arrow, edge) : [];
  }),
];
