// Gives a YAML text another value by changing only the lines that must change. The library would write the whole
// document anew, in its own style.
import { isDeepStrictEqual } from 'node:util';
import {
  Document,
  isMap,
  isScalar,
  isSeq,
  type ParsedNode,
  parseDocument,
  visit,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { indented } from '../../engine/tools/edit/text-edit.ts';

type Mapping = Readonly<Record<string, unknown>>;

const isMapping = (value: unknown): value is Mapping =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Points and boxes stand in one line each, so that a move is one line of a diff. */
export function yamlText(value: unknown, isFlow = false): string {
  const document = new Document(value, { aliasDuplicateObjects: false, flow: isFlow });
  visit(document, {
    Collection(_, node) {
      const values: unknown[] = Object.values(node.toJSON() as object);
      if (node !== document.contents && values.every((each) => typeof each === 'number')) node.flow = true;
    },
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false, ...(isFlow && { blockQuote: false }) });
}

/** For each wanted item the old one that it continues: an equal, a namesake, or else one of those that are left. */
function predecessors(old: readonly unknown[], wanted: readonly unknown[]): (number | undefined)[] {
  const free = new Set(old.keys());
  const found: (number | undefined)[] = wanted.map(() => undefined);
  const named = (item: unknown, name: unknown): unknown => (isMapping(item) ? { ...item, name } : item);
  const likenesses = [
    (a: unknown, b: unknown) => isDeepStrictEqual(a, b),
    (a: unknown, b: unknown) => isMapping(a) && isMapping(b) && a.name !== undefined && a.name === b.name,
    (a: unknown, b: unknown) => isDeepStrictEqual(named(a, ''), named(b, '')),
    (a: unknown, b: unknown, isInPlace: boolean) => isInPlace && (!isMapping(a) || !isMapping(b) || a.kind === b.kind),
  ];
  for (const isLike of likenesses)
    for (const [index, item] of wanted.entries()) {
      found[index] ??= [...free].find((each) => isLike(old[each], item, each === index));
      free.delete(found[index] ?? -1);
    }
  return found;
}

interface Piece {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

class Rewriter {
  readonly #text: string;
  readonly #document: Document.Parsed;

  constructor(text: string) {
    this.#text = text;
    this.#document = parseDocument(text);
  }

  rewrite(wanted: unknown): string {
    const root = this.#document.contents;
    const piece = root && this.#patched(root, wanted);
    if (piece) return this.#spliced(0, this.#text.length, piece);
    return this.#spliced(0, this.#text.length, {
      start: root?.range[0] ?? this.#text.length,
      end: root ? this.#lineEnd(root) : this.#text.length,
      text: yamlText(wanted),
    });
  }

  #valueOf = (node: ParsedNode | null): unknown => node?.toJS(this.#document) ?? null;

  #spliced = (start: number, end: number, piece: Piece): string =>
    this.#text.slice(start, piece.start) + piece.text + this.#text.slice(piece.end, end);

  #lineStart = (offset: number): number => (offset === 0 ? 0 : this.#text.lastIndexOf('\n', offset - 1) + 1);

  #indentAt = (offset: number): string => ' '.repeat(offset - this.#lineStart(offset));

  /** After the last line that holds a part of the node. */
  #lineEnd(node: ParsedNode): number {
    const last = isMap(node) && !node.flow ? node.items.at(-1) : undefined;
    const inner = last ? (last.value ?? last.key) : isSeq(node) && !node.flow ? node.items.at(-1) : undefined;
    return inner ? this.#lineEnd(inner) : this.#text.indexOf('\n', node.range[1] - 1) + 1;
  }

  /** Undefined where the entry that holds the node must be written anew. */
  #patched(node: ParsedNode, wanted: unknown): Piece | undefined {
    const [start, end] = node.range;
    if (isDeepStrictEqual(this.#valueOf(node), wanted)) return { start, end: start, text: '' };
    const isEmpty = Object.keys(Object(wanted) as object).length === 0;
    if (isMap(node) && !node.flow) return isMapping(wanted) && !isEmpty ? this.#mapping(node, wanted) : undefined;
    if (isSeq(node) && !node.flow) return Array.isArray(wanted) && !isEmpty ? this.#list(node, wanted) : undefined;
    const isFlow = !isScalar(node) && Object.keys(Object(this.#valueOf(node)) as object).length > 0;
    const text = yamlText(wanted, isFlow).trimEnd();
    const fits = start < end && this.#text[end - 1] !== '\n' && !text.includes('\n');
    return fits && (isFlow || isEmpty || typeof wanted !== 'object') ? { start, end, text } : undefined;
  }

  #mapping(map: YAMLMap.Parsed, wanted: Mapping): Piece {
    const start = map.items[0].key.range[0];
    const indent = this.#indentAt(start);
    const written = (key: string): string => indented(yamlText({ [key]: wanted[key] }), indent);
    const added = new Set(Object.keys(wanted));
    let end = start;
    const kept = map.items.map(({ key: keyNode, value }, index) => {
      const [key, from] = [String(this.#valueOf(keyNode)), end];
      end = this.#lineEnd(value ?? keyNode);
      if (!added.delete(key)) return '';
      const piece = (value && this.#patched(value, wanted[key])) ?? {
        ...{ start: keyNode.range[0], end, text: written(key).trimStart() },
      };
      return (index === 0 ? indent : '') + this.#spliced(from, end, piece);
    });
    // A long list reads best at the end, so a new key goes before one that stands there.
    const order = Object.keys(wanted);
    const lastKey = order.indexOf(String(this.#valueOf(map.items[map.items.length - 1].key)));
    const [early, late] = [true, false].map((isEarly) =>
      [...added].filter((key) => order.indexOf(key) < lastKey === isEarly).map(written),
    );
    return { start, end, text: [...kept.slice(0, -1), ...early, ...kept.slice(-1), ...late].join('').trimStart() };
  }

  /** An item moves, and goes, with the comments above it. */
  #list(list: YAMLSeq.Parsed, wanted: readonly unknown[]): Piece {
    const dash = list.range[0];
    const indent = this.#indentAt(dash);
    const isInline = this.#text.slice(this.#lineStart(dash), dash).trim() !== '';
    let start = isInline ? dash : this.#lineStart(dash);
    while (!isInline && /^\s*#/.test(this.#text.slice(this.#lineStart(start - 1), start)))
      start = this.#lineStart(start - 1);
    const ends = list.items.map((item) => this.#lineEnd(item));
    const startOf = (index: number): number => ends[index - 1] ?? start;
    const gap = ends.length > 1 && /^ *\n/.test(this.#text.slice(ends[0], ends[1])) ? '\n' : '';
    const items = predecessors(list.items.map(this.#valueOf), wanted).map((old, index) => {
      const piece = old === undefined ? undefined : this.#patched(list.items[old], wanted[index]);
      if (old === undefined || !piece) return gap + indented(yamlText([wanted[index]]), indent);
      return (old > 0 ? '' : gap + (isInline ? indent : '')) + this.#spliced(startOf(old), ends[old], piece);
    });
    const text = items.join('').replace(isInline ? /^\s+/ : /^( *\n)+/, '');
    return { start, end: ends[ends.length - 1], text };
  }
}

function hasValue(text: string, wanted: unknown): boolean {
  const document = parseDocument(text);
  try {
    return document.errors.length === 0 && isDeepStrictEqual(document.toJS(), wanted);
  } catch {
    return false;
  }
}

/** A changed or removed anchor would change the places that refer to it. */
function withoutAliases(text: string): string {
  const document = parseDocument(text);
  const pieces: Piece[] = [];
  visit(document, {
    Alias(_, alias) {
      const [start, end] = alias.range ?? [0, 0];
      pieces.unshift({ start, end, text: JSON.stringify(alias.toJS(document)) });
    },
  });
  return pieces.reduce((whole, piece) => whole.slice(0, piece.start) + piece.text + whole.slice(piece.end), text);
}

/** `value` is JSON. The result is read back, and is always that value. */
export function rewriteYaml(text: string, value: unknown): string {
  const wanted: unknown = JSON.parse(JSON.stringify(value));
  if (hasValue(text, wanted)) return text;
  const ended = text === '' || text.endsWith('\n') ? text : `${text}\n`;
  for (const base of [ended, withoutAliases(ended)]) {
    const rewritten = new Rewriter(base).rewrite(wanted);
    if (hasValue(rewritten, wanted)) return rewritten;
  }
  const comments = text.split('\n').filter((line) => /^\s*#/.test(line));
  return [...comments.map((line) => line.trim()), yamlText(wanted)].join('\n');
}
