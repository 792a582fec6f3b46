// Which shapes of a draw.io page are classes, and what is written in them.
import { startsWithClause } from './complete-ocl.ts';
import type { Line } from './diagram-lines.ts';
import { type Cell, onPage, type Point } from './drawio-cells.ts';
import { ruleLine } from './markup.ts';

export interface ClassShape {
  readonly name: string;
  /** Its stereotypes, in lower case. */
  readonly kinds: readonly string[];
  readonly members: readonly Line[];
}

const shapeOf = ({ style }: Cell): string =>
  style.get('shape') ??
  ['swimlane', 'text', 'edgeLabel', 'line', 'ellipse', 'rhombus', 'group'].find((key) => style.has(key)) ??
  '';

export const isNote = (cell: Cell): boolean =>
  shapeOf(cell).startsWith('note') || startsWithClause(cell.lines.join('\n'));

export const isText = (cell: Cell): boolean => /^(text|edgeLabel)$/.test(shapeOf(cell));

export const isRhombus = (cell: Cell): boolean => shapeOf(cell) === 'rhombus';

const isStack = (cell: Cell): boolean => /^(swimlane|table)$/.test(shapeOf(cell));

/** The bits of `fontStyle`. */
const hasFont = ({ style }: Cell, font: 'italic' | 'underline'): boolean =>
  (Number(style.get('fontStyle')) & (font === 'italic' ? 2 : 4)) !== 0;

const fromTop = (cells: readonly Cell[]): Cell[] =>
  cells.filter(({ isEdge }) => !isEdge).sort((a, b) => a.offset.y - b.offset.y);

/** The row of a table holds its text in its last cells, after a mark such as `PK`. */
function rowsOf(cell: Cell): Line[] {
  const rows = fromTop(cell.children);
  const divider = rows.findLastIndex((row) => shapeOf(row) === 'line');
  return rows.flatMap((row, index) => {
    const inRow = row.children.flatMap(({ lines }) => lines).filter((text) => !/^((PK|FK|UK)\d*[, ]*)+$/.test(text));
    const lines = shapeOf(row) === 'tableRow' || row.lines.length === 0 ? [inRow.join(' ')] : row.lines;
    const mark = hasFont(row, 'underline') && shapeOf(cell) === 'swimlane' ? '{static} ' : '';
    // Below the divider, bare words name an operation.
    const isOperation = (text: string): boolean => divider > 0 && index > divider && /^[-+#~]?[\p{L} ]+$/u.test(text);
    const asOperation = (text: string): string => `${text.replace(/(?<=\p{L}) /gu, '_')}()`;
    return lines.map((text) => ({ text: mark + (isOperation(text) ? asOperation(text) : text), range: row.range }));
  });
}

/** A long signature is broken over lines. */
function joinedSignatures(lines: readonly Line[]): Line[] {
  const joined: Line[] = [];
  for (const line of lines.filter(({ text }) => /\p{L}|\)/u.test(text))) {
    const last = joined.at(-1);
    const goesOn = last && (/\([^)]*$|:$/.test(last.text) || line.text.startsWith(':')) && !/^[-+#~]/.test(line.text);
    if (goesOn) joined[joined.length - 1] = { ...last, text: `${last.text} ${line.text}` };
    else joined.push(line);
  }
  return joined;
}

const stereotypePattern =
  /(?:<<|«|\{)\s*([^<>«»{}]*?)\s*(?:>>|»|\})|^(abstract|interface|enum|class)(?: class)?\s+(?=\p{L})/giu;

/** `isPlain` where nothing but its being a box with a name says that it is a class. */
export function classShapeOf(cell: Cell): (ClassShape & { isPlain: boolean }) | undefined {
  const shape = shapeOf(cell);
  const holdsBoxes = cell.children.some((child) => isStack(child) || child.lines.includes(ruleLine));
  // A layer has no size, and a frame no name.
  const isFrame = cell.lines.length === 0 && (cell.width === 0 || cell.children.some((child) => shapeOf(child) === ''));
  const isContainer = holdsBoxes || isFrame;
  const hasRule = cell.lines.includes(ruleLine);
  if (cell.isEdge || isContainer || isNote(cell) || !(isStack(cell) || hasRule || /^(rect(angle)?|)$/.test(shape)))
    return undefined;
  const kinds = hasFont(cell, 'italic') ? ['abstract'] : [];
  const lines = [...cell.lines.map((text) => ({ text, range: cell.range })), ...rowsOf(cell)];
  let name = '';
  for (let line; name === '' && (line = lines.shift());) {
    name = line.text
      .replace(stereotypePattern, (_, marked?: string, keyword?: string) => {
        kinds.push(...(marked ?? keyword ?? '').toLowerCase().split(/[\s,]+/));
        return '';
      })
      .replace(/^.*::|<.*>$|^-+$/g, '')
      .trim();
  }
  const members = joinedSignatures(
    lines.filter(({ text }) => {
      const stereotype = /^(?:<<|«)\s*(\w+)\s*(?:>>|»)$/.exec(text)?.[1];
      if (stereotype) kinds.push(stereotype.toLowerCase());
      return !stereotype;
    }),
  );
  const isPlain =
    !isStack(cell) && !hasRule && kinds.length === 0 && !members.some(({ text }) => /^[-+#]|[:(]/.test(text));
  if (!/\p{L}/u.test(name) || (isPlain && name.split(' ').length > 3)) return undefined;
  return { name, kinds, members, isPlain };
}

export const cornerOf = (cell: Cell): Point => onPage(cell.offset, cell.parent);

export function centreOf(cell: Cell): Point {
  const { x, y } = cornerOf(cell);
  return { x: x + cell.width / 2, y: y + cell.height / 2 };
}

/** 0 within the cell. */
export function distanceTo(cell: Cell, point: Point): number {
  const { x, y } = centreOf(cell);
  return Math.hypot(
    Math.max(Math.abs(point.x - x) - cell.width / 2, 0),
    Math.max(Math.abs(point.y - y) - cell.height / 2, 0),
  );
}
