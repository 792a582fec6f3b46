// Attributes and operations as people write them in a diagram: in UML's way, `name : Type`, or in Java's, `Type name`.
import type { Range } from '../../syntax/source.ts';
import type { Clause, DraftClass, TypedName } from './draft.ts';
import {
  type Bounds,
  boundedType,
  boundsInvariant,
  defaultValueOf,
  missingType,
  outsideType,
} from './foreign-types.ts';
import { legalName } from './names.ts';
import type { ImportReport } from './report.ts';

export interface MemberContext {
  readonly report: ImportReport;
  readonly clauses: Clause[];
  readonly isClass: (name: string) => boolean;
  readonly isEnumeration: (name: string) => boolean;
}

const longestMember = 2000;

const collectionKinds = [
  ['OrderedSet', /^(OrderedSet|LinkedHashSet|SortedSet|TreeSet)$/],
  ['Set', /^(Hash)?Set$/i],
  ['Bag', /^(Bag|Multiset)$/i],
  ['Sequence', /^(Sequence|I?List|ArrayList|LinkedList|Array|Vector|Queue|Stack)$/i],
  ['Collection', /^(I?Collection|Iterable|IEnumerable)$/i],
] as const;

/** The indexes of a character outside all brackets and quotes. */
function topLevelIndexes(text: string, wanted: string): number[] {
  const indexes = [];
  let depth = 0;
  for (const { 0: found, index } of text.matchAll(/"[^"]*"|'[^']*'|[^]/g)) {
    if (/^[)>\]}]$/.test(found)) depth--;
    if (found === wanted && depth === 0) indexes.push(index);
    if (/^[(<[{]$/.test(found)) depth++;
  }
  return indexes;
}

const splitAtCommas = (text: string): string[] =>
  [...topLevelIndexes(text, ','), text.length]
    .map((end, index, ends) => text.slice(index === 0 ? 0 : ends[index - 1] + 1, end).trim())
    .filter((part) => part !== '');

function splitAtFirst(text: string, separator: string): [string, string | undefined] {
  const index = topLevelIndexes(text, separator).at(0);
  return index === undefined ? [text.trim(), undefined] : [text.slice(0, index).trim(), text.slice(index + 1).trim()];
}

/** `Type [0..*] {ordered}`. */
function splitBounds(text: string): [string, Bounds] {
  const [, type = '', lower, upper = '1', properties = ''] =
    /^(.*?)\s*(?:\[(?:(\d+)\s*\.\.\s*)?(\d+|[*n])\])?\s*(\{[^{}]*\})?$/.exec(text) ?? [];
  const most = /\d/.test(upper) ? Number(upper) : Infinity;
  const least = lower === undefined ? (most === Infinity ? 0 : most) : Number(lower);
  const isOrdered = /\b(ordered|seq|sequence)\b/.test(properties);
  return [
    type,
    { lower: least, upper: most, isOrdered, isUnique: !/\b(nonunique|bag|seq|sequence)\b/.test(properties) },
  ];
}

export class MemberReader {
  readonly #context: MemberContext;
  readonly #owner: DraftClass;
  readonly #origin: Range;

  constructor(context: MemberContext, owner: DraftClass, origin: Range) {
    this.#context = context;
    this.#owner = owner;
    this.#origin = origin;
  }

  read(line: string): void {
    const { report } = this.#context;
    const what = `'${line.slice(0, 60)}' in '${this.#owner.name}'`;
    if (line.length > longestMember) return report.omit(this.#origin, what, 'it is too long for a member');
    if (/\{(static|classifier)\}|^[-+#~]?\s*static\s|\$$/.test(line)) {
      return report.omit(this.#origin, what, 'a model has no static features');
    }
    const text = line
      .replace(/\{(field|method|abstract)\}|<<\w+>>|<\/?[biu]>|\*\*|;$|(?<=\))\*/g, '')
      .replace(/^\s*[-+#~*]?\s*((public|private|protected|abstract|final)\s+)*/, '')
      .trim();
    const open = topLevelIndexes(text, '(').at(0) ?? Infinity;
    const isOperation = open < Math.min(...topLevelIndexes(text, ':'), ...topLevelIndexes(text, '='));
    if (isOperation && !line.includes('{field}')) this.#operation(text, open);
    else this.#attribute(text);
  }

  #type(written: string): string {
    const [text, bounds] = splitBounds(written.replace(/\?$/, ''));
    return boundedType(this.#plainType(text), bounds);
  }

  #plainType(text: string): string {
    const { report, isClass, isEnumeration } = this.#context;
    if (text.endsWith('[]')) return `Sequence(${this.#plainType(text.slice(0, -2).trim())})`;
    const [, head, inner] = /^(\w+)\s*[(<[](.*)[)>\]]$/.exec(text) ?? [];
    if (head === 'Optional') return this.#type(inner);
    if (head === 'Tuple') {
      const parts = splitAtCommas(inner).map((part) => this.#declaration(part));
      return `Tuple(${parts.map(({ name, type }) => `${name} : ${type}`).join(', ')})`;
    }
    const kind = collectionKinds.find(([, pattern]) => pattern.test(head))?.[0];
    if (kind) return `${kind}(${this.#type(inner.trim())})`;
    const name = legalName(text.replace(/^.*\./, ''));
    return isClass(name) || isEnumeration(name) ? name : outsideType(text, this.#origin, report);
  }

  #declaration(text: string): TypedName & { bounds: Bounds } {
    const { report, isClass } = this.#context;
    let [name, type] = splitAtFirst(text, ':');
    const space = topLevelIndexes(name, ' ').at(-1);
    if (type === undefined && space !== undefined) [type, name] = [name.slice(0, space).trim(), name.slice(space + 1)];
    if (type === undefined && isClass(name)) [type, name] = [name, name.toLowerCase()];
    if (name.endsWith('[]')) [type, name] = [`${type ?? 'String'}[]`, name.slice(0, -2)];
    return {
      name: report.name(name, this.#origin),
      type: type ? this.#type(type) : missingType(name, this.#origin, report),
      bounds: splitBounds(type ?? '')[1],
    };
  }

  #attribute(text: string): void {
    const { clauses, isEnumeration } = this.#context;
    const [declaration, value] = splitAtFirst(text.replace(/^\/\s*/, ''), '=');
    const { name, type, bounds } = this.#declaration(declaration);
    const origin = this.#origin;
    this.#owner.attributes.push({ name, type, origin });
    clauses.push(...boundsInvariant(this.#owner.name, name, bounds, origin));
    if (!value) return;
    const base = { class: this.#owner.name, property: name, origin };
    const literal = value.replace(/^(["'])(.*)\1$/, '$2');
    if (text.startsWith('/')) clauses.push({ kind: 'derive', ...base, text: value });
    else
      clauses.push({
        kind: 'init',
        ...base,
        text: value === 'null' ? value : defaultValueOf(literal, type, isEnumeration(type)),
      });
  }

  #operation(text: string, open: number): void {
    const close = topLevelIndexes(text, ')').at(0) ?? text.length;
    const head = text.slice(0, open).trim();
    const space = topLevelIndexes(head, ' ').at(-1) ?? -1;
    const [, handedOn, after] =
      /^(\([^()]*\))?\s*:?\s*(.*?)\s*(?:\{[^{}]*\})?$/.exec(text.slice(close + 1).trim()) ?? [];
    const result = after || head.slice(0, Math.max(space, 0)).trim();
    this.#owner.operations.push({
      name: this.#context.report.name(head.slice(space + 1), this.#origin),
      origin: this.#origin,
      parameters: splitAtCommas(text.slice(open + 1, close)).map((parameter) =>
        this.#declaration(splitAtFirst(parameter.replace(/^in\s+(?!:)/, ''), '=')[0]),
      ),
      resultType: /^(void|None|)$/.test(result) ? undefined : this.#type(result),
      handedOn,
    });
  }

  /** `name : Type, ...`, as in a qualifier. */
  declarations(text: string): TypedName[] {
    return splitAtCommas(text).map((each) => this.#declaration(each));
  }
}
