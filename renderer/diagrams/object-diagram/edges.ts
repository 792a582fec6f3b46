// The lines that stand for links and references, and how each is drawn.
import { needsRoles, type Mark, type MarkedLink, type MarkedState } from '../../../engine/tools/view/marks.ts';
import { shape, type Shape } from '../../../engine/tools/view/shape.ts';
import type { ShownLink, ShownLinkEnd } from '../../../engine/tools/view/shown.ts';
import type { Point, Size } from '../canvas/geometry.ts';
import { headingOf, reversed, type Connection, type Curve } from './curves.ts';
import { alongCurve, besideLoop, besideStart, labelHeight, labelWidth, type LabelPlacer } from './labels.ts';
import { markSigns } from './object-box.ts';

/** It ends at objects, by name, or at the diamond of an n-ary link, by the link's id. */
export interface Edge extends Connection {
  readonly id: string;
  readonly kind: ShownLink['kind'] | 'reference';
  readonly link?: MarkedLink;
  readonly mark?: Mark;
  readonly label?: string;
  readonly fromLabel?: string;
  readonly toLabel?: string;
}

export const hasDiamond = ({ ends }: ShownLink): boolean => ends.length > 2;

const roleLabel = ({ role, place }: ShownLinkEnd, isWanted: boolean): string | undefined =>
  place === undefined ? (isWanted ? role : undefined) : `${role} #${place}`;

function endLabel(end: ShownLinkEnd, showsRole: boolean): string | undefined {
  const parts = [roleLabel(end, showsRole), end.qualifiers && `[${end.qualifiers.join(', ')}]`];
  return parts.filter(Boolean).join(' ') || undefined;
}

export function linkEdges(link: MarkedLink, classes: ReadonlyMap<string, string>, wantsRoles: boolean): Edge[] {
  const { id, kind, mark, ends } = link;
  const showsRoles = wantsRoles || needsRoles(ends, classes);
  if (hasDiamond(link)) {
    return ends.map((end, index) => {
      const toLabel = endLabel(end, showsRoles);
      return { id: `${id}${index}`, kind: 'association', link, mark, from: id, to: end.object, toLabel };
    });
  }
  const [fromLabel, toLabel] = ends.map((end) => endLabel(end, showsRoles));
  const label = link.object === undefined ? linkName(link) : undefined;
  return [{ id, kind, link, mark, from: ends[0].object, to: ends[1].object, label, fromLabel, toLabel }];
}

export const linkName = ({ association, isDerived }: ShownLink): string => `${isDerived ? '/' : ''}${association}`;

export function edgesOf({ objects, links, references }: MarkedState, showsRoles: boolean): Edge[] {
  const classes = new Map(objects.map(({ name, className }) => [name, className]));
  return [
    ...links.flatMap((link) => linkEdges(link, classes, showsRoles)),
    ...references.map(({ attribute, ...rest }): Edge => ({ ...rest, kind: 'reference', label: attribute })),
  ].sort((a, b) => (a.id < b.id ? -1 : 1));
}

const written = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

/** A point given by how far it lies along a curve's heading at its start, and how far to the side. */
function nearStart(curve: Curve, along: number, aside: number): Point {
  const { x, y } = headingOf(curve);
  return { x: curve[0].x + x * along - y * aside, y: curve[0].y + y * along + x * aside };
}

function tipOf({ kind }: Edge, curve: Curve): Shape[] {
  const outline = (from: Curve, ...corners: [number, number][]): string =>
    `M${corners.map(([along, aside]) => written(nearStart(from, along, aside))).join('L')}`;
  if (kind === 'association') return [];
  if (kind === 'reference') {
    return [shape('path', { class: 'o-arrow', d: outline(reversed(curve), [11, -5], [1, 0], [11, 5]) })];
  }
  const d = `${outline(curve, [0, 0], [9, -5.5], [18, 0], [9, 5.5])}z`;
  return [shape('path', { class: kind === 'composition' ? 'o-solid' : 'o-hollow', d })];
}

const nameOf = ({ mark, label }: Edge): string =>
  [mark && mark !== 'changed' && markSigns[mark], label].filter(Boolean).join(' ');

/** What the labels of a line need between its two boxes, if it is level and if it is upright. */
export function roomForLabels(edge: Edge): Size {
  const roles = [edge.fromLabel, edge.toLabel].flatMap((role) => (role ? [labelWidth(role) + 16] : []));
  const tip = edge.kind === 'association' ? 0 : 14;
  return {
    width: Math.max(56, labelWidth(nameOf({ ...edge, mark: 'added' })) + 16 + 2 * tip, ...roles),
    height: 2 * labelHeight + 14 + tip + (roles.length > 0 ? 2 * labelHeight : 0),
  };
}

/** Names come first for all lines, as they have the least choice of places. */
export function edgeShapes(curves: ReadonlyMap<Edge, Curve>, labels: LabelPlacer): Map<Edge, Shape[]> {
  for (const [{ kind }, curve] of curves) {
    if (kind !== 'association')
      labels.avoid(kind === 'reference' ? nearStart(reversed(curve), 4, 0) : nearStart(curve, 11, 0));
  }
  const names = [...curves].map(([edge, curve]) => {
    const [name, centres] = [nameOf(edge), edge.from === edge.to ? besideLoop : alongCurve];
    return name ? [labels.place(name, 'name', (width) => centres(curve, width), curve)] : [];
  });
  const role = (text: string | undefined, from: Curve): Shape[] =>
    text ? [labels.place(text, 'role', (width) => besideStart(from, width))] : [];
  return new Map(
    [...curves].map(([edge, curve], index) => {
      const d = `M${written(curve[0])}C${curve.slice(1).map(written).join(' ')}`;
      const line = [shape('path', { class: 'o-grip d-ui', d }), shape('path', { class: 'o-line', d })];
      const roles = [...role(edge.fromLabel, curve), ...role(edge.toLabel, reversed(curve))];
      return [edge, [...line, ...tipOf(edge, curve), ...names[index], ...roles]];
    }),
  );
}

/** The dashed line from a link to its link object. */
export const tieShape = ([from, , , to]: Curve): Shape =>
  shape('path', { class: 'o-line o-tie', d: `M${written(from)}L${written(to)}` });
