// Types as people write them, in UML or in a programming language: `String [0..*] {ordered}`, `List<Book>`, `int[]`.
import type { Range } from '../../../language/syntax/source.ts';
import { type Bounds, boundedType, outsideType } from './foreign-types.ts';
import { legalName } from './names.ts';
import type { ImportReport } from './report.ts';

export interface TypeScope {
  readonly report: ImportReport;
  readonly isClass: (name: string) => boolean;
  readonly isEnumeration: (name: string) => boolean;
}

/** It also keeps the nesting of a type within the stack. */
export const longestMember = 2000;

const collectionKinds = [
  ['OrderedSet', /^(OrderedSet|LinkedHashSet|SortedSet|TreeSet)$/],
  ['Set', /^(Hash)?Set$/i],
  ['Bag', /^(Bag|Multiset)$/i],
  ['Sequence', /^(Sequence|I?List|ArrayList|LinkedList|Array|Vector|Queue|Deque|Stack|Vec|MutableList|EList)$/i],
  ['Collection', /^(I?Collection|Iterable|IEnumerable)$/i],
] as const;

const kindNamed = (name: string): string | undefined => collectionKinds.find(([, pattern]) => pattern.test(name))?.[0];

/** The indexes of a character outside all brackets and quotes. */
export function topLevelIndexes(text: string, wanted: string): number[] {
  const indexes = [];
  let depth = 0;
  for (const { 0: found, index } of text.matchAll(/"[^"]*"|'[^']*'|[^]/g)) {
    if (/^[)>\]}]$/.test(found)) depth--;
    if (found === wanted && depth === 0) indexes.push(index);
    if (/^[(<[{]$/.test(found)) depth++;
  }
  return indexes;
}

export const splitAtCommas = (text: string): string[] =>
  [...topLevelIndexes(text, ','), text.length]
    .map((end, index, ends) => text.slice(index === 0 ? 0 : ends[index - 1] + 1, end).trim())
    .filter((part) => part !== '');

export function splitAtFirst(text: string, separator: string): [string, string | undefined] {
  const index = topLevelIndexes(text, separator).at(0);
  return index === undefined ? [text.trim(), undefined] : [text.slice(0, index).trim(), text.slice(index + 1).trim()];
}

/** `Type [0..*] {ordered}`. */
export function splitBounds(text: string): [string, Bounds] {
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

export function writtenType(written: string, origin: Range, scope: TypeScope): string {
  const { report, isClass, isEnumeration } = scope;

  function typeOf(text: string): string {
    const [plain, bounds] = splitBounds(text.trim().replace(/\?$/, ''));
    return boundedType(plainType(plain), bounds);
  }

  function plainType(given: string): string {
    const text = given.replace(/^(const|unsigned|final|\? extends)\s+|\s*[*&]+$/g, '');
    const item = /^(.*?)\s*(?:\[\s*\]|\.\.\.)$/.exec(text)?.[1] ?? /^\[(.+)\]$/.exec(text)?.[1];
    if (item !== undefined) return `Sequence(${plainType(item)})`;
    const [, head = '', inner = ''] = /^(?:\w+(?:\.|::))*(\w+)\s*[(<[](.*)[)>\]]$/.exec(text) ?? [];
    if (/^(Optional|Option|Nullable|Task|Promise|Future|(shared|unique|weak)_ptr)$/.test(head) && !isClass(head))
      return typeOf(inner);
    const parts = head === 'Tuple' ? splitAtCommas(inner).map((part) => splitAtFirst(part, ':')) : [];
    if (parts.length > 0) {
      const declared = parts.map(([name, type], index) =>
        type === undefined ? `part${index + 1} : ${typeOf(name)}` : `${legalName(name)} : ${typeOf(type)}`,
      );
      return `Tuple(${declared.join(', ')})`;
    }
    const kind = kindNamed(head);
    if (kind) return `${kind}(${typeOf(inner)})`;
    if (head && (/^[\d, ]+$/.test(inner) || isClass(head))) return plainType(head);
    const name = legalName(text.replace(/^[\w.:]*(\.|::)/, ''));
    if (isClass(name) || isEnumeration(name)) return name;
    const untyped = kindNamed(name);
    return untyped ? `${untyped}(OclAny)` : outsideType(text, origin, report);
  }

  return written.length > longestMember ? outsideType(written.slice(0, 60), origin, report) : typeOf(written);
}
