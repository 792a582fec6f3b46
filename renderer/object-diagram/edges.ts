// The lines that stand for links and references, and how each is drawn.
import type { Mark, MarkedLink, MarkedState } from '../../engine/view/marks.ts';
import { shape, type Shape } from '../../engine/view/shape.ts';
import type { ShownLink, ShownLinkEnd } from '../../engine/view/shown.ts';
import { shorten, textWidth } from '../../engine/view/text-width.ts';
import { centreOf, distance, inflate, overlaps, rectBetween, type Point, type Rect } from '../canvas/geometry.ts';
import { headingOf, pointOn, reversed, type Connection, type Curve } from './curves.ts';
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

function linkEdges(link: MarkedLink, showsRoles: boolean): Edge[] {
  const { id, kind, mark, ends } = link;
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

/** A link between objects of one class cannot be read without its roles, so it always shows them. */
export function edgesOf({ objects, links, references }: MarkedState, showsRoles: boolean): Edge[] {
  const classes = new Map(objects.map(({ name, className }) => [name, className]));
  const needsRoles = ({ ends }: ShownLink): boolean =>
    new Set(ends.map(({ object }) => classes.get(object))).size < ends.length;
  return [
    ...links.flatMap((link) => linkEdges(link, showsRoles || needsRoles(link))),
    ...references.map(({ attribute, ...rest }): Edge => ({ ...rest, kind: 'reference', label: attribute })),
  ].sort((a, b) => (a.id < b.id ? -1 : 1));
}

const labelSize = 12;
const labelHeight = 17;
/** Beyond this many boxes and labels, a label takes its first place unchecked. */
const mostChecked = 600;

/** Finds places for labels that cover neither boxes nor each other, where there are any. */
export class LabelPlacer {
  readonly #taken: Rect[];

  constructor(boxes: Iterable<Rect>) {
    this.#taken = [...boxes];
  }

  /** `centres` is given the label's width, and lists places from the best to the worst. */
  place(whole: string, kind: 'name' | 'role', centres: (width: number) => Point[]): Shape {
    const text = shorten(whole, 32);
    const width = textWidth(text, labelSize) + 8;
    const places = centres(width).map(({ x, y }) => ({
      x: Math.round(x - width / 2),
      y: Math.round(y - labelHeight / 2),
      width,
      height: labelHeight,
    }));
    const isFree = (place: Rect): boolean => !this.#taken.some((other) => overlaps(inflate(place, 1), other));
    const place = (this.#taken.length < mostChecked ? places.find(isFree) : undefined) ?? places[0];
    this.#taken.push(place);
    return shape('g', { class: `o-label o-label-${kind}` }, [
      shape('rect', { ...place, rx: 4 }),
      shape('text', { x: place.x + 4, y: place.y + 12.5, 'font-size': labelSize }, text),
    ]);
  }
}

const written = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

/** A point given by how far it lies along a curve's heading at its start, and how far to the side. */
function nearStart(curve: Curve, along: number, aside: number): Point {
  const { x, y } = headingOf(curve);
  return { x: curve[0].x + x * along - y * aside, y: curve[0].y + y * along + x * aside };
}

/** Beside the line, just clear of the box that it starts at. */
function besideStart(curve: Curve, width: number): Point[] {
  const heading = headingOf(curve);
  const [dx, dy] = [Math.abs(heading.x), Math.abs(heading.y)];
  const along = (dx * width + dy * labelHeight) / 2 + 8;
  const aside = (dy * width + dx * labelHeight) / 2 + 4;
  return [0, 12, 28, 48].flatMap((more) => [-aside, aside].map((side) => nearStart(curve, along + more, side)));
}

/** On the line, from its middle outwards. On a bowed line it leans to the outside, away from the line in the next lane. */
function alongCurve(curve: Curve, width: number): Point[] {
  const [middle, chord] = [pointOn(curve, 0.5), centreOf(rectBetween(curve[0], curve[3]))];
  const bow = distance(middle, chord);
  const lean = bow < 0.2 ? 0 : ((middle.x - chord.x) / bow) * Math.max(0, width / 2 - 12);
  return [0.5, 0.38, 0.62, 0.44, 0.56, 0.32, 0.68, 0.26, 0.74, 0.2, 0.8, 0.14, 0.86]
    .map((t) => pointOn(curve, t))
    .map(({ x, y }) => ({ x: x + lean, y }));
}

function besideLoop(curve: Curve, width: number): Point[] {
  const { x, y } = pointOn(curve, 0.5);
  return [0, 1, -1, 2, -2].map((rows) => ({
    x: x + width / 2 + 8,
    y: y - labelHeight / 2 - 2 - rows * (labelHeight + 2),
  }));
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

export function edgeShapes(edge: Edge, curve: Curve, labels: LabelPlacer): Shape[] {
  const d = `M${written(curve[0])}C${curve.slice(1).map(written).join(' ')}`;
  const name = [edge.mark && edge.mark !== 'changed' && markSigns[edge.mark], edge.label].filter(Boolean).join(' ');

  const role = (text: string | undefined, from: Curve): Shape[] =>
    text ? [labels.place(text, 'role', (width) => besideStart(from, width))] : [];
  return [
    shape('path', { class: 'o-grip d-ui', d }),
    shape('path', { class: 'o-line', d }),
    ...tipOf(edge, curve),
    ...(name
      ? [labels.place(name, 'name', (width) => (edge.from === edge.to ? besideLoop : alongCurve)(curve, width))]
      : []),
    ...role(edge.fromLabel, curve),
    ...role(edge.toLabel, reversed(curve)),
  ];
}

/** The dashed line from a link to its link object. */
export const tieShape = ([from, , , to]: Curve): Shape =>
  shape('path', { class: 'o-line o-tie', d: `M${written(from)}L${written(to)}` });
