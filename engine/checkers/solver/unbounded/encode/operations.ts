// The standard operations. `engine/language/library` says what each must give. Any other gives an unknown value.
import type { ExpressionOf } from '../../../../language/model/ir.ts';
import type { CollectionKind } from '../../../../language/model/types.ts';
import { isSortedKind, isUniqueKind } from '../../../../language/values/collection.ts';
import { scalarOperation } from '../../encode/scalar-operations.ts';
import { atMost } from '../../smt/arithmetic.ts';
import { freeIn } from '../../smt/binders.ts';
import { all, and, type Formula, isNode, not, type Quantity, sortOf } from '../../smt/terms.ts';
import { itemAtEnd, onlyItem, rankBeyond } from '../logic/choice.ts';
import { contains, containsAll, distinct, equal, everyItem, filtered, isOrdered, someItem } from '../logic/families.ts';
import { forEach, simplified } from '../logic/scope.ts';
import { unknownValue } from '../logic/sorts.ts';
import { sizeBetween, totalOf } from '../logic/totals.ts';
import {
  asDefined,
  type Family,
  guarded,
  isPlain,
  type Items,
  items,
  nothing,
  number,
  onlyIf,
  single,
  truth,
  unranked,
  type Val,
} from '../logic/value.ts';
import { leaveOpen } from './doubts.ts';

type Call = ExpressionOf<'library'>;

/** The items of which a number is the size. */
const sized = new WeakMap<Val, readonly Family[]>();

function sizeOf(families: readonly Family[], defined: Formula): Val {
  const size = number(totalOf(families), defined);
  sized.set(size, families);
  return size;
}

const mirrored: Partial<Record<string, string>> = { '<': '>', '>': '<', '<=': '>=', '>=': '<=', '=': '=', '<>': '<>' };

function sizeComparison(name: string | undefined, size: Val, bound: Val): Val | undefined {
  const families = sized.get(size);
  if (!families || bound.kind !== 'number' || bound.defined !== true || isNode(bound.term)) return undefined;
  const limit = Number(bound.term);
  const between = (lower: number, upper: number): Formula => sizeBetween(lower, upper, families);
  if (name === '=' || name === '<>') {
    const isEqual = and(size.defined, between(limit, limit));
    return truth(name === '=' ? isEqual : not(isEqual));
  }
  if (name === '<' || name === '<=') return truth(between(0, name === '<' ? limit - 1 : limit), size.defined);
  return name === '>' || name === '>='
    ? truth(between(name === '>' ? limit + 1 : limit, Infinity), size.defined)
    : undefined;
}

/** One level. */
export const flattened = (item: Family): Family[] => {
  const { value, guard, variables } = item;
  if (value.kind !== 'items') return [item];
  const inner = forEach(value.families, (each) => each);
  return [
    ...guarded(and(guard, value.defined), unranked(inner)).map((each) =>
      simplified({ ...each, variables: [...variables, ...each.variables] }),
    ),
    { variables, guard: and(guard, not(value.defined)), value: nothing },
  ];
};

/** `mayRepeat` says whether the families may give an item twice. */
export function gathered(
  kind: CollectionKind,
  families: readonly Family[],
  mayRepeat: boolean,
  defined: Formula,
): Items {
  if (mayRepeat && isUniqueKind(kind)) return items(kind, distinct(families), defined);
  return items(kind, isSortedKind(kind) ? unranked(families) : families, defined);
}

export function withItem(source: Items, item: Val, end: 'first' | 'last' = 'last'): Items {
  const { collection, families, defined } = source;
  const isAdded = !isUniqueKind(collection) || not(contains(families, item));
  const rank = isOrdered(source) ? rankBeyond(families, end) : undefined;
  return items(collection, [...families, single(item, isAdded, rank)], defined);
}

export const withoutItem = ({ collection, families, defined }: Items, item: Val): Items =>
  items(
    collection,
    filtered(families, ({ value }) => not(equal(value, item))),
    defined,
  );

const outside = (a: Items, b: Items): Family[] => filtered(a.families, ({ value }) => not(contains(b.families, value)));

function onTwo(name: string, a: Items, b: Items): Val | undefined {
  const defined = and(a.defined, b.defined);
  switch (name) {
    case 'includesAll':
      return truth(containsAll(a.families, b.families), defined);
    case 'excludesAll':
      return truth(not(someItem(b.families, ({ value }) => contains(a.families, value))), defined);
    case '-':
      return items(a.collection, outside(a, b), defined);
    case 'symmetricDifference':
      return items('Set', [...outside(a, b), ...outside(b, a)], defined);
    case 'union': {
      const kind = a.collection === b.collection ? a.collection : 'Bag';
      return items(kind, unranked([...a.families, ...(isUniqueKind(kind) ? outside(b, a) : b.families)]), defined);
    }
    case 'intersection': {
      const [set, other] = a.collection === 'Set' ? [a, b] : [b, a];
      const shared = filtered(set.families, ({ value }) => contains(other.families, value));
      return set.collection === 'Set' ? items('Set', shared, defined) : undefined;
    }
    default:
      return undefined;
  }
}

const termOf = ({ value }: Pick<Family, 'value'>): Quantity => (value.kind === 'number' ? value.term : 0n);

/** Reals round as they are added, so only Integers are. */
function onNumbers(name: string, { families, defined }: Items): Val | undefined {
  const isWhole = and(
    defined,
    everyItem(families, ({ value }) => value.defined),
  );
  if (name === 'sum')
    return families.some((each) => sortOf(termOf(each)) !== 'Int')
      ? undefined
      : number(totalOf(families, termOf), isWhole);
  const byValue = families.map((each) => ({ ...each, rank: termOf(each) }));
  return onlyIf(isWhole, itemAtEnd(byValue, name === 'min' ? 'first' : 'last'));
}

function onCollection({ operation: { name }, type }: Call, source: Items, argument: Val): Val | undefined {
  const { collection, families, defined } = source;
  switch (name) {
    case 'size':
      return sizeOf(families, defined);
    case 'isEmpty':
      return truth(not(someItem(families)), defined);
    case 'notEmpty':
      return truth(someItem(families), defined);
    case 'includes':
      return truth(and(defined, contains(families, argument)));
    case 'excludes':
      return truth(and(defined, not(contains(families, argument))));
    case 'count':
      return sizeOf(
        filtered(families, ({ value }) => and(defined, equal(value, argument))),
        true,
      );
    case 'including':
    case 'append':
    case 'prepend':
      return withItem(source, argument, name === 'prepend' ? 'first' : 'last');
    case 'excluding':
      return withoutItem(source, argument);
    case 'first':
    case 'last':
      return onlyIf(defined, itemAtEnd(families, name));
    case 'single':
      return onlyIf(and(defined, sizeBetween(1, 1, families)), onlyItem(families));
    case 'sum':
    case 'min':
    case 'max':
      return name === 'sum' && type.kind !== 'Integer' ? undefined : onNumbers(name, source);
    case 'flatten':
      return gathered(collection, forEach(families, flattened).flat(), true, defined);
    case 'asSet':
    case 'asOrderedSet':
    case 'asBag':
    case 'asSequence':
      return gathered(name.slice(2) as CollectionKind, families, !isUniqueKind(collection), defined);
    default:
      return argument.kind === 'items' ? onTwo(name, source, argument) : undefined;
  }
}

/** What is known of rounding holds only of floating-point numbers, and a variable stands for any number. */
function mayMisround({ type, args: nodes }: Call, args: readonly Val[]): boolean {
  const variables = args.flatMap((value) => freeIn(termOf({ value })));
  const hasReals = [type, ...nodes.map((each) => each.type)].some(({ kind }) => kind === 'Real');
  return hasReals && variables.some(({ sort }) => sort === 'Int' || sort === 'Real');
}

function known(call: Call, args: readonly Val[]): Val | undefined {
  const { name, family } = call.operation;
  const [a, b = nothing] = args;
  const compared = sizeComparison(name, a, b) ?? sizeComparison(mirrored[name], b, a);
  if (compared) return compared;
  if (name === '=' || name === '<>') return truth(name === '=' ? equal(a, b) : not(equal(a, b)));
  if (name === 'isDefined' || name === 'oclIsUndefined')
    return truth(name === 'isDefined' ? a.defined : not(a.defined));
  if (name === 'oclAsSet') return items('Set', [single(asDefined(a), a.defined)]);
  if (family === 'collection') {
    const [source, argument] = [a, b].map((each, index) =>
      each.kind === 'nothing' && (index === 0 || call.args.at(1)?.type.kind === 'collection')
        ? items('Set', [], false)
        : each,
    );
    const result = source.kind === 'items' ? onCollection(call, source, argument) : undefined;
    return result?.defined === false ? nothing : result;
  }
  if ((family !== 'boolean' && family !== 'number') || !args.every(isPlain) || mayMisround(call, args))
    return undefined;
  const result = scalarOperation(call, args);
  return isPlain(result) ? result : undefined;
}

export function libraryValue(call: Call, args: readonly Val[]): Val {
  const value = known(call, args);
  if (value) return value;
  leaveOpen(`what '${call.operation.name}' gives`, call.range);
  const unknown = unknownValue(call.type);
  // Joining Strings is common, and is undefined only where an operand is.
  const isTotal = call.operation.family === 'string' && ['+', 'concat', 'size'].includes(call.operation.name);
  return isTotal && args.every(({ defined }) => defined === true) ? asDefined(unknown) : unknown;
}

/** The Integers from the first to the last. */
export function rangeOf(index: Quantity, first: Val, last: Val): Formula {
  return all([atMost(termOf({ value: first }), index), atMost(index, termOf({ value: last }))]);
}
