// One state as figures with places and shapes, ready to be put on a canvas.
import { linkText, type MarkedLink, type MarkedObject, type MarkedState } from '../../../engine/tools/view/marks.ts';
import { shape, type Shape } from '../../../engine/tools/view/shape.ts';
import { centreOf, inflate, type Rect } from '../canvas/geometry.ts';
import { curveBetween, pointOn, routeAll, type Curve } from './curves.ts';
import { edgeShapes, edgesOf, hasDiamond, linkName, tieShape, type Edge } from './edges.ts';
import { diamondSize, type Extent } from './extent.ts';
import { LabelPlacer } from './labels.ts';
import { boxHeight, boxShapes, titleOf } from './object-box.ts';
import { boxAround, type Places } from './places.ts';

/** What can be selected: an object by its name, or a link by its id. */
export interface Subject {
  readonly kind: 'object' | 'link';
  readonly id: string;
}

interface FigureBase {
  readonly id: string;
  readonly subject?: Subject;
  /** What it shows, in words. */
  readonly label: string;
  readonly classes: readonly string[];
  readonly shapes: readonly Shape[];
}

/** Its `id` is its key among the places, and its shapes are relative to the corner of `box`. */
export interface NodeFigure extends FigureBase {
  readonly box: Rect;
}

export interface LineFigure extends FigureBase {
  readonly curve: Curve;
  /** The objects that it joins. */
  readonly ends: readonly string[];
}

export type Figure = NodeFigure | LineFigure;

export interface SceneOptions {
  readonly showsRoles: boolean;
  readonly flagged: ReadonlySet<string>;
  /** For each object with an open call: the innermost. */
  readonly running: ReadonlyMap<string, string>;
}

const markClasses = (mark: string | undefined): string[] => (mark ? [`o-${mark}`] : []);

function boxesOf({ objects, links }: MarkedState, { sizes }: Extent, places: Places): Map<string, Rect> {
  const heights = new Map(objects.map(({ name, slots }) => [name, boxHeight(slots.length)]));
  for (const { id } of links.filter(hasDiamond)) heights.set(id, diamondSize.height);
  const boxes = new Map<string, Rect>();
  for (const [id, height] of heights) {
    const [centre, size] = [places.get(id), sizes.get(id)];
    // A box with rows hidden keeps its top edge.
    if (centre && size) boxes.set(id, { ...boxAround(centre, size), height });
  }
  return boxes;
}

function objectFigure(object: MarkedObject, box: Rect, { flagged, running }: SceneOptions): NodeFigure {
  const { name, mark } = object;
  const isFlagged = flagged.has(name);
  return {
    id: name,
    subject: mark === 'removed' ? undefined : { kind: 'object', id: name },
    label: titleOf(object),
    classes: ['o-object', ...markClasses(mark), ...(isFlagged ? ['o-flagged'] : [])],
    box,
    shapes: boxShapes(object, box, { isFlagged, running: running.get(name) }),
  };
}

const linkSubject = (link: MarkedLink | undefined): Subject | undefined =>
  link && link.mark !== 'removed' ? { kind: 'link', id: link.id } : undefined;

function diamondFigure(link: MarkedLink, box: Rect, ends: readonly Rect[], labels: LabelPlacer): NodeFigure {
  const { width, height } = box;
  const { x, y } = centreOf(box);
  // The name goes to the side from which fewer lines come.
  const side = 2 * ends.filter((end) => centreOf(end).y < y).length > ends.length ? height : -height;
  const name = labels.place(linkName(link), 'name', (length) => {
    const aside = length / 2 + 6;
    return [
      ...[0, aside, -aside].flatMap((dx) => [side, -side].map((dy) => ({ x: x + dx, y: y + dy }))),
      ...[1, -1].map((way) => ({ x: x + way * (aside + width / 2), y })),
    ];
  });
  const d = `M0 ${height / 2}L${width / 2} 0L${width} ${height / 2}L${width / 2} ${height}z`;
  return {
    id: link.id,
    subject: linkSubject(link),
    label: linkText(link),
    classes: ['o-edge', ...markClasses(link.mark)],
    box,
    shapes: [
      shape('path', { class: 'o-hollow', d }),
      shape('g', { transform: `translate(${-box.x} ${-box.y})` }, [name]),
    ],
  };
}

function edgeFigure(edge: Edge, curve: Curve, shapes: readonly Shape[]): LineFigure {
  const { id, link, mark, from, to } = edge;
  return {
    id,
    subject: linkSubject(link),
    label: link ? linkText(link) : `${from}.${edge.label} → ${to}`,
    classes: ['o-edge', ...markClasses(mark), ...(link ? (link.isDerived ? ['o-derived'] : []) : ['o-reference'])],
    curve,
    ends: link?.ends.map(({ object }) => object) ?? [from, to],
    shapes,
  };
}

function tieFigures(link: MarkedLink, line: Curve | undefined, boxes: ReadonlyMap<string, Rect>): LineFigure[] {
  const from = line ? { ...pointOn(line, 0.5), width: 0, height: 0 } : boxes.get(link.id);
  const to = link.object === undefined ? undefined : boxes.get(link.object);
  if (!from || !to || link.object === undefined) return [];
  const curve = curveBetween(from, to);
  const label = `${link.object} is the object of ${linkText(link)}`;
  const classes = ['o-edge', ...markClasses(link.mark)];
  return [{ id: `${link.id} tie`, label, classes, curve, ends: [link.object], shapes: [tieShape(curve)] }];
}

export function sceneOf(state: MarkedState, extent: Extent, places: Places, options: SceneOptions): Figure[] {
  const boxes = boxesOf(state, extent, places);
  // Lines run on under a diamond, which does not fill its box.
  const diamonds = new Set(state.links.map(({ id }) => id));
  const targets = new Map([...boxes].map(([id, box]) => [id, diamonds.has(id) ? inflate(box, -8) : box]));
  const curves = routeAll(edgesOf(state, options.showsRoles), targets);
  const lines = new Map([...curves].map(([{ id }, curve]) => [id, curve]));
  const ties = state.links.flatMap((link) => tieFigures(link, lines.get(link.id), boxes));
  const tags = state.objects
    .flatMap(({ name, mark }) => (mark && boxes.get(name)) || [])
    .map(({ x, y, width }) => ({ x: x + width - 80, y: y - 10, width: 72, height: 10 }));
  const labels = new LabelPlacer([...boxes.values(), ...tags], [...curves.values(), ...ties.map(({ curve }) => curve)]);
  const shapes = edgeShapes(curves, labels);
  const placed = (id: string, draw: (box: Rect) => NodeFigure): NodeFigure[] => {
    const box = boxes.get(id);
    return box ? [draw(box)] : [];
  };
  return [
    ...ties,
    ...[...curves].map(([edge, curve]) => edgeFigure(edge, curve, shapes.get(edge) ?? [])),
    ...state.links.flatMap((link) =>
      placed(link.id, (box) =>
        diamondFigure(
          link,
          box,
          link.ends.flatMap(({ object }) => boxes.get(object) ?? []),
          labels,
        ),
      ),
    ),
    ...state.objects.flatMap((object) => placed(object.name, (box) => objectFigure(object, box, options))),
  ];
}
