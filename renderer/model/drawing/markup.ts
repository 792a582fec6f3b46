// The SVG of boxes and lines. Users' names enter it only as text nodes and attribute values, never as markup.
import type { dia } from '@joint/core';
import { keyOf } from '../../../engine/tools/edit/element.ts';
import { centreOf, type Point } from '../../diagrams/canvas/geometry.ts';
import { depthOf, HEAD_LENGTH, type PlacedLabel } from '../routing/labels.ts';
import { advance, headingOf } from '../routing/polyline.ts';
import type { Route } from '../routing/routes.ts';
import { ROW_HEIGHT, TEXT_INSET, TITLE_HEIGHT } from '../scene/boxes.ts';
import type { Box, Compartment, Diamond, EdgeEnd } from '../scene/scene.ts';

export type Part = dia.MarkupNodeJSON;
type Attributes = NonNullable<Part['attributes']>;

export const shape = (tagName: string, className: string, attributes: Attributes): Part => ({
  tagName,
  className,
  attributes,
});

export const text = (className: string, content: string, attributes: Attributes): Part => ({
  ...shape('text', className, attributes),
  textContent: content,
});

/** A part that can be selected and edited by itself. */
const target = (key: string, part: string, children: Part[]): Part => ({
  ...shape('g', 'd-part', { 'data-key': key, 'data-part': part }),
  children,
});

const polygon = (points: readonly Point[]): string => `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}Z`;

function compartmentMarkup({ y, rows }: Compartment, width: number): Part[] {
  return [
    shape('path', 'd-rule', { d: `M0 ${y}H${width}` }),
    ...rows.map((row) =>
      target(keyOf(row.ref), 'row', [
        shape('rect', 'd-ui d-spot', { x: 2, y: row.y, width: width - 4, height: ROW_HEIGHT, rx: 2 }),
        text('d-text', row.text, { x: TEXT_INSET, y: row.y + 13 }),
      ]),
    ),
  ];
}

/** All that a box shows from afar: its name, as large as fits. */
function farTitle({ width, height, title }: Box): Part {
  const fitting = Math.min((1.6 * (width - TEXT_INSET)) / title.length, height / 2, 64);
  // Few sizes, as the browser prepares the font anew for each.
  const size = 4 * Math.floor(fitting / 4);
  const place = { x: width / 2, y: (height + TITLE_HEIGHT) / 2 + size / 4, 'text-anchor': 'middle' };
  return text('d-far-title', title, { ...place, 'font-size': size });
}

export function boxMarkup(box: Box, hasText: boolean): Part[] {
  const { width, height, title, stereotype, isAbstract, compartments } = box;
  const top = compartments[0].y;
  const centred = { x: width / 2, 'text-anchor': 'middle' };
  const texts = () => [
    ...(stereotype ? [text('d-label d-muted', stereotype, { ...centred, y: 16 })] : []),
    text(isAbstract ? 'd-title d-italic' : 'd-title', title, { ...centred, y: top - TITLE_HEIGHT / 2 + 5 }),
    ...compartments.flatMap((compartment) => compartmentMarkup(compartment, width)),
  ];
  return [
    shape('rect', 'd-box', { width, height }),
    shape('rect', stereotype ? 'd-head d-quiet' : 'd-head', { x: 0.5, y: 0.5, width: width - 1, height: top - 0.5 }),
    ...(hasText ? texts() : [farTitle(box)]),
    shape('rect', 'd-ui d-halo', { width, height }),
  ];
}

/** `origin` is where the coordinates of the cell that holds the label start. */
function labelMarkup({ label, rect }: PlacedLabel, origin: Point = { x: 0, y: 0 }): Part {
  const area = { ...rect, x: rect.x - origin.x, y: rect.y - origin.y };
  const { x, y } = centreOf(area);
  return target(keyOf(label.ref), label.part, [
    label.part === 'qualifiers'
      ? shape('rect', 'd-box', area)
      : shape('rect', 'd-backing d-spot', { ...area, x: area.x - 2, width: area.width + 4, rx: 2 }),
    text(label.part === 'name' ? 'd-label d-italic' : 'd-label', label.text, { x, y: y + 4, 'text-anchor': 'middle' }),
  ]);
}

export function diamondMarkup({ width, height }: Diamond, origin: Point, name: PlacedLabel | undefined): Part[] {
  const d = `M${width / 2} 0L${width} ${height / 2}L${width / 2} ${height}L0 ${height / 2}Z`;
  return [shape('path', 'd-hollow', { d }), ...(name ? [labelMarkup(name, origin)] : [])];
}

/** `points` start at this end. */
function headMarkup({ head, qualifiers }: EdgeEnd, points: readonly Point[]): Part[] {
  if (!head) return [];
  const heading = headingOf(points[0], points[1]);
  const tip = advance(points[0], heading, qualifiers ? depthOf(qualifiers, heading) : 0);
  const at = (along: number, aside: number) => advance(advance(tip, heading, along), (heading + 1) % 4, aside);
  const corners =
    head === 'triangle'
      ? [tip, at(13, 8), at(13, -8)]
      : [tip, at(HEAD_LENGTH / 2, 5.5), at(HEAD_LENGTH, 0), at(HEAD_LENGTH / 2, -5.5)];
  return [shape('path', head === 'composition' ? 'd-solid' : 'd-hollow', { d: polygon(corners), 'data-head': head })];
}

export function routeMarkup({ edge, points, labels }: Route, hasText: boolean): Part[] {
  return [
    { ...shape('path', 'd-ui d-reach', {}), groupSelector: 'lines' },
    { ...shape('path', edge.kind === 'tether' ? 'd-line d-dashed' : 'd-line', {}), groupSelector: 'lines' },
    ...headMarkup(edge.source, points),
    ...headMarkup(edge.target, points.toReversed()),
    ...(hasText ? labels.map((label) => labelMarkup(label)) : []),
  ];
}
