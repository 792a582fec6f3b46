// A YAML file whose every value knows its place in the text.
import { type Document, isAlias, isMap, isScalar, isSeq, type ParsedNode, parseDocument, type YAMLError } from 'yaml';
import { InputError, type Range, type SourceFile } from '../../engine/language/syntax/source.ts';

/** OCL is full of signs that YAML reads as its own. */
const quoting = "Put quotes round a text that holds ': ', ' #' or brackets, or write it in the lines after '>-'.";
const mendedByQuotes = new Set(['BLOCK_AS_IMPLICIT_KEY', 'UNEXPECTED_TOKEN', 'MISSING_CHAR', 'TAG_RESOLVE_FAILED']);

const messageOf = ({ code, message }: YAMLError): string =>
  `This is not valid YAML: ${message.replace(/\.$/, '')}.${mendedByQuotes.has(code) ? ` ${quoting}` : ''}`;

export interface YamlEntry {
  readonly key: YamlValue;
  readonly value: YamlValue;
}

export class YamlValue {
  readonly range: Range;
  readonly #document: Document.Parsed;
  readonly #node: ParsedNode | undefined;

  /** `around` is the place of a value that was left out. */
  constructor(document: Document.Parsed, node: ParsedNode | null, around: Range) {
    this.#document = document;
    this.#node = (isAlias(node) ? (node.resolve(document) as ParsedNode | undefined) : node) ?? undefined;
    if (isAlias(node) && !this.#node)
      throw InputError.at({ ...around, start: node.range[0], end: node.range[1] }, 'There is no such anchor.');
    const [start, end] = this.#node?.range ?? [around.start, around.end];
    this.range = { file: around.file, start, end };
  }

  /** A number, a Boolean, a text or null; undefined for a list or a mapping. */
  get scalar(): unknown {
    if (!this.#node) return null;
    return isScalar(this.#node) ? this.#node.value : undefined;
  }

  /** As it was written, so that `goal: true` is OCL and `name: 1.10` keeps its zero. */
  get text(): string | undefined {
    const node = this.#node;
    if (!isScalar(node) || (node.value === null && node.source === '')) return undefined;
    return typeof node.value === 'string' ? node.value.replace(/\n$/, '') : node.source;
  }

  get items(): YamlValue[] | undefined {
    return isSeq(this.#node) ? this.#node.items.map((item) => this.#child(item, this.range)) : undefined;
  }

  get entries(): Map<string, YamlEntry> | undefined {
    if (!isMap(this.#node)) return undefined;
    return new Map(
      this.#node.items.map((pair) => {
        const key = this.#child(pair.key, this.range);
        return [key.text ?? '', { key, value: this.#child(pair.value, key.range) }];
      }),
    );
  }

  /** Where the character at this offset of `text` stands in the file, behind quotes, escapes and folded lines. */
  offsetInFile(offset: number): number {
    const { file, start, end } = this.range;
    const text = this.text ?? '';
    const opening = file.text[start];
    let at = /[|>]/.test(opening) ? file.text.indexOf('\n', start) + 1 : start + Number(/["']/.test(opening));
    for (let index = 0; index < text.length && at < end; index++) {
      const isSpace = /\s/.test(text[index]);
      if (!isSpace) while (/\s/.test(file.text[at])) at++;
      if (index === offset) break;
      const escape = opening === '"' ? /^\\(x..|u....|U.{8}|.)/.exec(file.text.slice(at, at + 10)) : null;
      if (escape) at += escape[0].length;
      else if (opening === "'" && file.text[at] === "'") at += 2;
      else if (!isSpace || /\s/.test(file.text[at])) at++;
    }
    return Math.min(at, end);
  }

  /** The part of `text` between two offsets, as a place in the file. */
  rangeOf(start: number, end: number): Range {
    const first = this.offsetInFile(start);
    return { file: this.range.file, start: first, end: end > start ? this.offsetInFile(end - 1) + 1 : first };
  }

  mistake(message: string): InputError {
    return InputError.at(this.range, message);
  }

  #child(node: ParsedNode | null, around: Range): YamlValue {
    return new YamlValue(this.#document, node, around);
  }
}

export function parseYaml(file: SourceFile): Document.Parsed {
  const document = parseDocument(file.text, { prettyErrors: false });
  const fault = document.errors.at(0) ?? document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
  if (fault) throw InputError.at({ file, start: fault.pos[0], end: fault.pos[1] }, messageOf(fault));
  return document;
}

export function readYaml(file: SourceFile): YamlValue {
  const document = parseYaml(file);
  return new YamlValue(document, document.contents, { file, start: 0, end: 0 });
}
