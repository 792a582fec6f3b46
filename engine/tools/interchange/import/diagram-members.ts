// Attributes and operations as people write them in a diagram: in UML's way, `name : Type`, or in Java's, `Type name`.
import type { Range } from '../../../language/syntax/source.ts';
import type { Line } from './diagram-lines.ts';
import type { Clause, DraftClass, TypedName } from './draft.ts';
import {
  type Bounds,
  basicTypeOf,
  boundedType,
  boundsInvariant,
  defaultValueOf,
  missingType,
  outsideType,
} from './foreign-types.ts';
import { legalLiteral, legalName } from './names.ts';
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

/** The literals on a line of an enumeration, without their values. */
export function literalsIn({ text, range }: Line, report: ImportReport): string[] {
  const [listed] = splitAtFirst(text.replace(/^[-+#~]\s*/, ''), ';');
  if (/^[^,=(]*:|^[a-z]\w*\(|^[-#~]\s*\w+\s+\w+/.test(/^[-#~]/.test(text) && !listed.includes(':') ? text : listed)) {
    report.omit(range, `'${text.slice(0, 60)}'`, 'an enumeration has only literals');
    return [];
  }
  return splitAtCommas(listed).map((each) => report.name(each.replace(/\s*[(=].*/, ''), range, legalLiteral));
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
    if (/\{(static|classifier)\}|^[-+#~]?\s*static\s+[^\s:]|\$$|\)\$/.test(line)) {
      return report.omit(this.#origin, what, 'a model has no static features');
    }
    const text = line
      .replace(/\{(field|method|abstract)\}|<<\w+>>|<\/?[biu]>|\*\*|;$|(?<=\))\*/g, '')
      .replace(
        /^\s*[-+#~*]?\s*((public|private|protected|abstract|final|readonly|const|virtual|override)\s+(?!:))*/,
        '',
      )
      .trim();
    const open = topLevelIndexes(text, '(').at(0) ?? Infinity;
    const isOperation = open < Math.min(...topLevelIndexes(text, ':'), ...topLevelIndexes(text, '='));
    if (isOperation && !line.includes('{field}')) this.#operation(text, open);
    else this.#attributes(text);
  }

  /** `a, b : Type` and `Type a, b` declare several. */
  #attributes(text: string): void {
    const [, before = '', names, after = ''] = /^(\S+\s+)?(\w+(?:\s*,\s*\w+)+)(\s*:.*)?$/.exec(text) ?? [];
    for (const each of before || after ? splitAtCommas(names).map((name) => before + name + after) : [text])
      this.#attribute(each);
  }

  #type(written: string): string {
    const [text, bounds] = splitBounds(written.replace(/\?$/, ''));
    return boundedType(this.#plainType(text), bounds);
  }

  #plainType(text: string): string {
    const { report, isClass, isEnumeration } = this.#context;
    const item = /^(.*?)\s*(?:\[\]|\.\.\.)$/.exec(text)?.[1];
    if (item !== undefined) return `Sequence(${this.#plainType(item)})`;
    const [, head, inner] = /^(\w+)\s*[(<[](.*)[)>\]]$/.exec(text) ?? [];
    if (head === 'Optional') return this.#type(inner);
    if (head === 'Tuple') {
      const parts = splitAtCommas(inner).map((part) => this.#declaration(part));
      return `Tuple(${parts.map(({ name, type }) => `${name} : ${type}`).join(', ')})`;
    }
    const kind = collectionKinds.find(([, pattern]) => pattern.test(head))?.[0];
    if (kind) return `${kind}(${this.#type(inner.trim())})`;
    if (head && /^[\d, ]+$/.test(inner)) return this.#plainType(head);
    const name = legalName(text.replace(/^.*\./, ''));
    return isClass(name) || isEnumeration(name) ? name : outsideType(text, this.#origin, report);
  }

  /** `unnamed` is the name of a parameter of which only the type is written. */
  #declaration(text: string, unnamed?: string): TypedName & { bounds: Bounds } {
    const { report, isClass } = this.#context;
    let [name, type] = splitAtFirst(text, ':');
    // `tags [*] : String`, and remarks such as `int id [get]` or `int id {readOnly}`.
    const [, bare = name, marks = ''] = /^(.*\w)\s*((?:\[[^\]]+\]|\{.*\})(?:\s*\{.*\})?)$/.exec(name) ?? [];
    const bounds = marks.replace(/^\[[a-z]{2}.*?\]/i, '');
    name = bare;
    const space = topLevelIndexes(name, ' ').at(-1);
    if (type === undefined && space !== undefined) [type, name] = [name.slice(0, space).trim(), name.slice(space + 1)];
    if (type === undefined && isClass(name)) [type, name] = [name, name.toLowerCase()];
    if (type === undefined && unnamed !== undefined && basicTypeOf(name)) [type, name] = [name, unnamed];
    if (bounds.trim() !== '') type = `${type ?? 'String'} ${bounds}`;
    if (name.endsWith('[]')) [type, name] = [`${type ?? 'String'}[]`, name.slice(0, -2)];
    return {
      name: report.name(name, this.#origin),
      type: type ? this.#type(type) : missingType(name, this.#origin, report),
      bounds: splitBounds(type ?? '')[1],
    };
  }

  #attribute(text: string): void {
    const { clauses, isEnumeration } = this.#context;
    const [declaration, written] = splitAtFirst(text.replace(/^\/\s*/, ''), '=');
    const value = written?.replace(/\s+\{[^{}]*\}$/, '');
    this.#reportConstraint(text);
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

  #reportConstraint(text: string): void {
    const constraint = /\s\{[^{}]*[<>=][^{}]*\}$/.exec(text)?.[0].trim();
    if (constraint) this.#context.report.omit(this.#origin, `'${constraint}'`, 'OCL is read only from notes');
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
      parameters: splitAtCommas(text.slice(open + 1, close)).map((parameter, index) =>
        this.#declaration(splitAtFirst(parameter.replace(/^in\s+(?!:)/, ''), '=')[0], `value${index + 1}`),
      ),
      resultType: /^(void|None|)$/.test(result) && !this.#context.isClass(result) ? undefined : this.#type(result),
      handedOn,
    });
  }

  /** `name : Type, ...`, as in a qualifier. */
  declarations(text: string): TypedName[] {
    return splitAtCommas(text).map((each) => this.#declaration(each));
  }
}
