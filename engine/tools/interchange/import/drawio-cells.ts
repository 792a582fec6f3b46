// The pages of a draw.io file, as trees of cells with their texts and places.
import { Inflate } from 'fflate';
import { maxFileSize } from '../../../language/syntax/limits.ts';
import { InputError, type Range } from '../../../language/syntax/source.ts';
import { linesOfHtml, linesOfText } from './markup.ts';
import { childOf, childrenOf, maxDepth, nameOf, readXml, type Tag, tagsWithin } from './xml.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Cell {
  readonly range: Range;
  readonly lines: readonly string[];
  /** A word without a value, such as `swimlane`, has the empty one. */
  readonly style: ReadonlyMap<string, string>;
  readonly isEdge: boolean;
  readonly width: number;
  readonly height: number;
  /** From the corner of its parent. For the label of an edge, `x` runs from -1 at the source to 1 at the target. */
  readonly offset: Point;
  /** Of an edge: where each end is, should it be tied to no cell. */
  readonly loose: readonly (Point | undefined)[];
  readonly children: Cell[];
  parent?: Cell;
  ends: readonly (Cell | undefined)[];
}

export interface Page {
  readonly title: string;
  readonly range: Range;
  readonly cells: readonly Cell[];
}

/** An SVG from draw.io holds the drawing in an attribute. */
export function drawingIn(root: Tag): Tag | undefined {
  if (root.name === 'mxfile' || root.name === 'mxGraphModel') return root;
  const content = root.name === 'svg' ? root.attributes.get('content') : undefined;
  return content?.includes('<mxfile') ? readWithin(content, root.range) : undefined;
}

/** XML that is packed within a file has no lines of its own there, so all of it stands at the start of `range`. */
function readWithin(text: string, { file, start }: Range): Tag {
  const range = { file, start, end: start };
  try {
    const root = readXml({ path: file.path, text });
    for (const tag of tagsWithin(root)) Object.assign(tag, { range });
    return root;
  } catch (error) {
    throw error instanceof InputError ? InputError.at(range, error.message) : error;
  }
}

/** No piece of this size can inflate to more than a few megabytes. */
const inflatedAtOnce = 4096;

/** `room` is what all the pages of the file may still take. */
function inflated({ text, range }: Tag, room: { bytes: number }): string {
  const decoder = new TextDecoder();
  let result = '';
  const inflater = new Inflate((chunk) => {
    if ((room.bytes -= chunk.length) < 0)
      throw InputError.at(range, `The compressed pages are larger than the limit of ${maxFileSize / 2 ** 20} MB.`);
    result += decoder.decode(chunk, { stream: true });
  });
  try {
    const bytes = Uint8Array.from(atob(text.trim()), (character) => character.charCodeAt(0));
    for (let at = 0; at < bytes.length; at += inflatedAtOnce)
      inflater.push(bytes.subarray(at, at + inflatedAtOnce), at + inflatedAtOnce >= bytes.length);
    return result.startsWith('<') ? result : decodeURIComponent(result);
  } catch (error) {
    throw error instanceof InputError ? error : InputError.at(range, 'This compressed page is damaged.');
  }
}

const longestLine = 10_000;

const numberIn = (tag: Tag | undefined, key: string): number => Number(tag?.attributes.get(key)) || 0;

const pointOf = (tag: Tag | undefined): Point => ({ x: numberIn(tag, 'x'), y: numberIn(tag, 'y') });

/** A cell with properties of its own is wrapped in an `object`, which then has its id and its label. */
function cellOf(outer: Tag, inner: Tag): Cell {
  const entries = (inner.attributes.get('style') ?? '').split(';').map((entry) => entry.split('='));
  const style = new Map(entries.map(([key, value = '']) => [key, value]));
  const text = outer.attributes.get('label') ?? inner.attributes.get('value') ?? '';
  const isHtml = style.get('html') === '1' || style.get('whiteSpace') === 'wrap';
  const lines = isHtml ? linesOfHtml(text) : linesOfText(text);
  if (lines.some(({ length }) => length > longestLine))
    throw InputError.at(outer.range, `A line of this label is longer than the limit of ${longestLine} characters.`);
  const geometry = childOf(inner, 'mxGeometry');
  const loose = ['sourcePoint', 'targetPoint']
    .map((role) => geometry?.children.find(({ attributes }) => attributes.get('as') === role))
    .map((point) => point && pointOf(point));
  return {
    range: outer.range,
    lines,
    style,
    isEdge: inner.attributes.get('edge') === '1',
    width: numberIn(geometry, 'width'),
    height: numberIn(geometry, 'height'),
    offset: pointOf(geometry),
    loose,
    children: [],
    ends: [],
  };
}

/** A cell and all that holds it, innermost first. */
export function lineageOf(cell: Cell): Cell[] {
  const lineage = [cell];
  for (const { parent } of lineage) {
    if (lineage.length > maxDepth) throw InputError.at(cell.range, `The shapes are nested more than ${maxDepth} deep.`);
    if (parent) lineage.push(parent);
  }
  return lineage;
}

/** Where on the page a point within `frame` is. */
export const onPage = (point: Point, frame: Cell | undefined): Point =>
  (frame ? lineageOf(frame) : []).reduce(({ x, y }, { offset }) => ({ x: x + offset.x, y: y + offset.y }), point);

function cellsOf(model: Tag): Cell[] {
  const read = (childOf(model, 'root')?.children ?? []).map((outer) => {
    const inner = childOf(outer, 'mxCell') ?? outer;
    return { id: outer.attributes.get('id') ?? '', links: inner.attributes, cell: cellOf(outer, inner) };
  });
  const byId = new Map<string | undefined, Cell>(read.map(({ id, cell }) => [id, cell]));
  for (const { links, cell } of read) {
    cell.parent = byId.get(links.get('parent'));
    cell.parent?.children.push(cell);
    cell.ends = [byId.get(links.get('source')), byId.get(links.get('target'))];
  }
  // This refuses a circle of parents before anything walks it.
  for (const { cell } of read) lineageOf(cell);
  return read.map(({ cell }) => cell);
}

export function pagesOf(root: Tag): Page[] {
  if (root.name === 'mxGraphModel') return [{ title: '', range: root.range, cells: cellsOf(root) }];
  const room = { bytes: maxFileSize };
  return childrenOf(root, 'diagram').map((page) => {
    const model =
      childOf(page, 'mxGraphModel') ?? (page.text.trim() ? readWithin(inflated(page, room), page.range) : page);
    return { title: nameOf(page), range: page.range, cells: cellsOf(model) };
  });
}
