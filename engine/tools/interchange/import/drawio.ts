// Reads the class diagrams of a draw.io file. A class that is on several pages is one class.
import { InputError, wholeOf } from '../../../language/syntax/source.ts';
import { startsWithClause } from './complete-ocl.ts';
import { multiplicityIn, type RelationEnd, withTitledBounds } from './diagram-relations.ts';
import { type Draft, emptyDraft } from './draft.ts';
import { type Cell, lineageOf, onPage, type Page, pagesOf, type Point } from './drawio-cells.ts';
import { centreOf, classShapeOf, cornerOf, distanceTo, isNote, isRhombus, isText } from './drawio-shapes.ts';
import { legalName, stemOf } from './names.ts';
import type { ImportReport } from './report.ts';
import { type Box, Sketch } from './sketch.ts';
import { clausesWithin } from './xmi-clauses.ts';
import type { Tag } from './xml.ts';

/** How far from a box a loose end may stop, and how far from an end a free label may stand, in pixels. */
const reach = { end: 20, label: 60 };

const feet = new Map(
  Object.entries({
    ERone: '||',
    ERmandOne: '||',
    ERzeroToOne: '|o',
    ERmany: '}o',
    ERzeroToMany: '}o',
    ERoneToMany: '}|',
  }),
);

/** The head at an end, as PlantUML writes it. A filled triangle is draw.io's arrow for an association. */
function headOf({ style, lines }: Cell, side: 'start' | 'end'): string {
  const arrow = style.get(`${side}Arrow`) ?? (side === 'end' ? 'classic' : 'none');
  const isFilled = style.get(`${side}Fill`) !== '0';
  if (arrow.startsWith('diamond')) return isFilled ? '*' : 'o';
  if (!/^(block|open|classic)/.test(arrow)) return arrow === 'circlePlus' ? '+' : (feet.get(arrow) ?? '');
  return (arrow.startsWith('block') && !isFilled) || /^\W*(extends|implements|inherits)\W*$/i.test(lines.join())
    ? '|>'
    : '>';
}

interface Drawn {
  readonly edge: Cell;
  /** The shapes of the classes at its source and its target. */
  readonly shapes: readonly Cell[];
  readonly labels: readonly string[][];
  readonly title: string[];
}

class PageReader {
  readonly #sketch: Sketch;
  readonly #draft: Draft;
  readonly #report: ImportReport;
  readonly #boxes = new Map<Cell, Box>();
  /** The cells that something was made of. */
  readonly #used = new Set<Cell>();
  /** The lines of earlier pages. */
  readonly #drawnBefore: ReadonlySet<string>;

  constructor(sketch: Sketch, draft: Draft, report: ImportReport) {
    this.#sketch = sketch;
    this.#draft = draft;
    this.#report = report;
    this.#drawnBefore = new Set(sketch.relations.map(({ relation }) => JSON.stringify(relation)));
  }

  read({ title, range, cells }: Page): void {
    const edges = cells.filter(({ isEdge }) => isEdge);
    if (!this.#readClasses(cells, edges)) {
      if (cells.some(({ lines }) => lines.length > 0))
        this.#report.omit(range, `The page '${title}'`, 'it is no class diagram');
      return;
    }
    const boxes = [...this.#boxes].map(([cell, { name }]) => ({ name, ...cornerOf(cell) }));
    this.#draft.views.push({ title, boxes });
    const drawn = edges.flatMap((edge) => this.#drawn(edge) ?? []);
    const isFree = (cell: Cell): boolean =>
      cell.lines.length > 0 && !lineageOf(cell).some((each) => each.isEdge || this.#boxes.has(each));
    for (const cell of cells.filter(isFree)) this.#readFree(cell, drawn, edges);
    for (const line of drawn) this.#relate(line);
    for (const edge of edges) if (!this.#used.has(edge)) this.#readOtherEdge(edge, drawn);
  }

  /** Whether the page is a class diagram. Plain boxes are classes only beside others, or with UML's lines. */
  #readClasses(cells: readonly Cell[], edges: readonly Cell[]): boolean {
    const shapes = cells.flatMap((cell) => {
      const shape = cell.parent?.isEdge ? undefined : classShapeOf(cell);
      return shape ? [{ cell, ...shape }] : [];
    });
    const isOfUml = (edge: Cell): boolean =>
      /[*o|]/.test(headOf(edge, 'start') + headOf(edge, 'end')) ||
      [edge, ...edge.children].some(({ lines }) => /^(\d\.\.)?[\d*]$/.test(lines.join()));
    if (shapes.every(({ isPlain }) => isPlain) && !edges.some(isOfUml)) return false;
    const candidates = new Set(shapes.map(({ cell }) => cell));
    for (const { cell, name, kinds, members } of shapes) {
      if (cell.parent && lineageOf(cell.parent).some((each) => candidates.has(each))) continue;
      const box = this.#sketch.box(name, cell.range);
      const known = new Set(box.members.map(({ text }) => text));
      for (const member of members) if (!known.has(member.text)) box.members.push(member);
      for (const kind of kinds) box.kinds.add(kind);
      this.#boxes.set(cell, box);
    }
    for (const cell of cells.filter(isRhombus)) {
      if (edges.filter(({ ends }) => ends.includes(cell)).length < 2) continue;
      const box = this.#sketch.box(cell.lines.join(' ') || `Association${this.#sketch.boxes.size}`, cell.range);
      box.kinds.add('diamond');
      this.#boxes.set(cell, box);
    }
    return this.#boxes.size > 0;
  }

  /** An end may be tied to a row of a class, or only lie at its border. */
  #shapeAt(edge: Cell, index: number): Cell | undefined {
    const [tied, loose] = [edge.ends[index], edge.loose[index]];
    if (tied) return lineageOf(tied).find((each) => this.#boxes.has(each));
    const point = loose && onPage(loose, edge.parent);
    return point && nearest([...this.#boxes.keys()], (cell) => distanceTo(cell, point), reach.end);
  }

  #drawn(edge: Cell): Drawn | undefined {
    const shapes = [0, 1].flatMap((index) => this.#shapeAt(edge, index) ?? []);
    if (shapes.length < 2) return undefined;
    this.#used.add(edge);
    const drawn: Drawn = { edge, shapes, labels: [[], []], title: [] };
    for (const { lines, offset } of [edge, ...edge.children]) {
      const isAtEnd = Math.abs(offset.x) > (/^[\d*.n ]+$/.test(lines.join(' ')) ? 0 : 0.5);
      (isAtEnd ? drawn.labels[offset.x < 0 ? 0 : 1] : drawn.title).push(...lines);
    }
    return drawn;
  }

  /** Where a line meets a box: at the point that its style fixes, or else on the way to the other box. */
  #endPoint({ edge, shapes }: Drawn, index: number): Point {
    const [tied, loose] = [edge.ends[index], edge.loose[index]];
    if (!tied && loose) return onPage(loose, edge.parent);
    const cell = tied ?? shapes[index];
    const [x, y] = ['X', 'Y'].map((axis) => Number(edge.style.get((index === 0 ? 'exit' : 'entry') + axis)) - 0.5);
    const [centre, other] = [centreOf(cell), centreOf(shapes[1 - index])];
    if (!Number.isNaN(x + y)) return { x: centre.x + x * cell.width, y: centre.y + y * cell.height };
    const [dx, dy] = [other.x - centre.x, other.y - centre.y];
    const share = Math.min(cell.width / 2 / Math.abs(dx), cell.height / 2 / Math.abs(dy), 1);
    return { x: centre.x + dx * share, y: centre.y + dy * share };
  }

  /** A note, a multiplicity that lies beside a line, or something else. */
  #readFree(cell: Cell, drawn: readonly Drawn[], edges: readonly Cell[]): void {
    const text = cell.lines.join('\n');
    const what = `'${cell.lines[0].slice(0, 60)}'`;
    if (isNote(cell)) {
      const tie = edges.find(({ ends }) => ends.includes(cell));
      const shape = tie && this.#shapeAt(tie, 1 - tie.ends.indexOf(cell));
      const box = shape && this.#boxes.get(shape);
      if (tie) this.#used.add(tie);
      if (startsWithClause(text)) this.#draft.clauses.push(...clausesWithin(text, cell.range, this.#report, box?.name));
      else if (box) box.comment = [box.comment, text].join('\n');
      else this.#report.omit(cell.range, 'A note', 'it is no OCL, and belongs to no class', text);
      return;
    }
    const ends =
      isText(cell) && /^[\d*.nNmM… ]+$/.test(text)
        ? drawn.flatMap((line) => [0, 1].map((index) => ({ line, index })))
        : [];
    const open = ends.filter(({ line, index }) => multiplicityIn(line.labels[index].join(' ')) === undefined);
    const end = nearest(open, ({ line, index }) => distanceTo(cell, this.#endPoint(line, index)), reach.label);
    if (!end) return this.#report.omit(cell.range, what, 'it is no class, and is tied to no line');
    end.line.labels[end.index].push(text);
    const { name = '' } = this.#boxes.get(end.line.shapes[end.index]) ?? {};
    this.#report.change(
      cell.range,
      `The free text ${what} was read as the multiplicity of the nearest end, at '${name}'.`,
    );
  }

  #relate({ edge, shapes, labels, title }: Drawn): void {
    const end = (index: number): RelationEnd => ({
      class: this.#boxes.get(shapes[index])?.name ?? '',
      head: headOf(edge, index === 0 ? 'start' : 'end').replace(/^>$/, index === 0 ? '<' : '>'),
      label: labels[index].join(' '),
    });
    const words = title
      .join(' ')
      .replace(/<<.*>>|«.*»|[▶►◀◄]/g, '')
      .trim();
    const isDotted = edge.style.get('dashed') === '1';
    const relation = withTitledBounds({ ends: [end(0), end(1)], isDotted, isHidden: false, title: words || undefined });
    if (!this.#drawnBefore.has(JSON.stringify(relation))) this.#sketch.relations.push({ relation, origin: edge.range });
  }

  /** A line from a class to another line makes an association class, or joins a tree of generalizations. */
  #readOtherEdge(edge: Cell, drawn: readonly Drawn[]): void {
    const line = drawn.find((each) => edge.ends.includes(each.edge));
    const shape = this.#shapeAt(edge, 0) ?? this.#shapeAt(edge, 1);
    const box = shape && this.#boxes.get(shape);
    if (!line || !box)
      return this.#report.omit(edge.range, box ? `A line at '${box.name}'` : 'A line', 'it does not join two classes');
    const pair = line.shapes.map((each) => this.#boxes.get(each)?.name ?? '');
    const parent = (['start', 'end'] as const).findIndex((side) => headOf(line.edge, side) === '|>');
    if (parent >= 0) box.parents.push(pair[parent]);
    else this.#sketch.linkClasses.push({ pair, name: box.name, origin: edge.range });
  }
}

function nearest<Item>(items: readonly Item[], distanceOf: (item: Item) => number, limit: number): Item | undefined {
  let best: Item | undefined;
  for (const item of items) {
    const distance = distanceOf(item);
    if (distance <= limit) [best, limit] = [item, distance];
  }
  return best;
}

export function readDrawio(root: Tag, report: ImportReport): Draft {
  const { file } = root.range;
  const draft = emptyDraft({ name: legalName(stemOf(file.path).replace(/\.drawio$/, '')), origin: wholeOf(file) });
  const sketch = new Sketch(draft, report);
  for (const page of pagesOf(root)) new PageReader(sketch, draft, report).read(page);
  if (sketch.boxes.size === 0) throw InputError.about(file.path, 'No page of this drawing is a class diagram.');
  sketch.finish();
  return draft;
}
