// The standard operations on collections. `engine/library` says what each must give.
import type { CollectionKind } from '../../../language/model/types.ts';
import { isSortedKind } from '../../../language/values/collection.ts';
import { atMost, between, choose, count, isRealTerm, less, same, sum } from '../smt/arithmetic.ts';
import { Unsupported } from '../smt/ledger.ts';
import { all, and, type Formula, implies, not, type Quantity, some } from '../smt/terms.ts';
import { collected, contains, containsAll, equal, matches } from '../symbolic/equality.ts';
import { firstOf, guarded, oneOf } from '../symbolic/merge.ts';
import { compacted, firstAmong, inOrder, type Order, orderOf } from '../symbolic/order.ts';
import { roundedSum } from '../symbolic/reals.ts';
import { type Entry, items, type Items, nothing, number, type Sym, truth } from '../symbolic/value.ts';
import { larger, smaller } from './scalar-operations.ts';

export const guardsOf = (entries: readonly Entry[]): Formula[] => entries.map(({ guard }) => guard);

/** An undefined value as a collection that is undefined. */
export const asItems = (value: Sym, kind: CollectionKind = 'Set'): Items =>
  value.kind === 'items' ? value : items(kind, [], false);

export const filtered = (source: Items, keeps: (entry: Entry, index: number) => Formula): Items =>
  items(
    source.collection,
    source.entries.map((entry, index) => ({ ...entry, guard: and(entry.guard, keeps(entry, index)) })),
    source.defined,
  );

/** The entries as a collection of the given kind would take them. */
const entriesFor = (kind: CollectionKind, source: Items): readonly Entry[] =>
  isSortedKind(kind) ? source.entries : inOrder(source);

/** One level is flattened. An undefined collection is an undefined item. */
export const flattened = (kind: CollectionKind, entries: readonly Entry[]): Entry[] =>
  entries.flatMap(({ guard, value }) =>
    value.kind === 'items'
      ? [
          ...guarded(and(guard, value.defined), entriesFor(kind, value)),
          { guard: and(guard, not(value.defined)), value: nothing },
        ]
      : [{ guard, value }],
  );

/** The first item in the given order for which its condition holds. */
export function firstWhere({ entries, defined }: Items, conditions: readonly Formula[], order: Order): Sym {
  const candidates = firstAmong(conditions, order).map((guard, index) => ({ guard, value: entries[index].value }));
  return oneOf(
    candidates.filter(({ guard }) => guard !== false),
    and(defined, some(conditions)),
  );
}

const termOf = (value: Sym): Quantity => (value.kind === 'number' ? value.term : 0n);

const allDefined = ({ entries, defined }: Items): Formula =>
  and(defined, all(entries.map(({ guard, value }) => implies(guard, value.defined))));

function total(source: Items): Sym {
  const isOrdered = !isSortedKind(source.collection) && source.entries.some(({ value }) => isRealTerm(termOf(value)));
  const terms = (isOrdered ? inOrder(source) : source.entries).map(({ guard, value }) =>
    choose(guard, termOf(value), 0n),
  );
  return number(roundedSum(terms, isOrdered ? 'given' : 'ascending'), allDefined(source));
}

function extreme(source: Items, better: typeof smaller): Sym {
  let [best, found]: [Quantity, Formula] = [0n, false];
  for (const { guard, value } of source.entries) {
    best = choose(guard, choose(found, better(best, termOf(value)), termOf(value)), best);
    found = some([found, guard]);
  }
  return number(best, and(allDefined(source), found));
}

function converted(kind: CollectionKind, source: Items): Items {
  if (kind === source.collection) return source;
  return collected(kind, isSortedKind(source.collection) ? entriesFor(kind, source) : source.entries, source.defined);
}

function unary(name: string, source: Items): Sym | undefined {
  const { collection, entries, defined } = source;
  const guards = guardsOf(entries);
  switch (name) {
    case 'size':
      return number(count(guards), defined);
    case 'isEmpty':
      return truth(not(some(guards)), defined);
    case 'notEmpty':
      return truth(some(guards), defined);
    case 'sum':
      return total(source);
    case 'min':
    case 'max':
      return extreme(source, name === 'min' ? smaller : larger);
    case 'single':
      return oneOf(entries, and(defined, between(1, 1, guards)));
    case 'flatten':
      return collected(collection, flattened(collection, entriesFor(collection, source)), defined);
    case 'asSet':
    case 'asBag':
    case 'asOrderedSet':
    case 'asSequence':
      return converted(name.slice(2) as CollectionKind, source);
    case 'first':
      return firstWhere(source, guards, orderOf(source));
    case 'last':
      return firstWhere(source, guards, (a, b) => orderOf(source)(b, a));
    case 'reverse':
      return items(collection, inOrder(source).toReversed(), defined);
    default:
      return undefined;
  }
}

function withItem(name: string, source: Items, item: Sym): Sym | undefined {
  const { collection, entries, defined } = source;
  switch (name) {
    case 'includes':
      return truth(and(defined, contains(entries, item)));
    case 'excludes':
      return truth(and(defined, not(contains(entries, item))));
    case 'count':
      return number(count(matches(guarded(defined, entries), item)));
    case 'including':
    case 'append':
      return collected(collection, [...entriesFor(collection, source), { guard: true, value: item }], defined);
    case 'prepend':
      return items(collection, [{ guard: isInsertable(source, item), value: item }, ...inOrder(source)], defined);
    case 'excluding':
      return filtered(source, ({ value }) => not(equal(value, item)));
    case 'at':
      return firstOf(
        compacted(source).map(({ guard, value }, index) => ({
          guard: and(defined, guard, item.defined, same(termOf(item), BigInt(index + 1))),
          value,
        })),
      );
    case 'indexOf':
      return firstOf(
        matches(compacted(source), item).map((guard, index) => ({
          guard: and(defined, guard),
          value: number(BigInt(index + 1)),
        })),
      );
    default:
      return undefined;
  }
}

const isInsertable = ({ collection, entries }: Items, item: Sym): Formula =>
  collection !== 'OrderedSet' || not(contains(entries, item));

function withCollection(name: string, a: Items, b: Items): Sym | undefined {
  const defined = and(a.defined, b.defined);
  const without = (x: Items, y: Items): Items => filtered(x, ({ value }) => not(contains(y.entries, value)));
  switch (name) {
    case 'includesAll':
      return truth(containsAll(a.entries, b.entries), defined);
    case 'excludesAll':
      return truth(not(some(b.entries.map(({ guard, value }) => and(guard, contains(a.entries, value))))), defined);
    case 'union': {
      const kind = a.collection === b.collection ? a.collection : 'Bag';
      return collected(kind, [...entriesFor(kind, a), ...entriesFor(kind, b)], defined);
    }
    case 'intersection': {
      const isCommon = ({ value }: Entry, index: number): Formula =>
        less(
          a.collection === 'Bag' ? count(matches(a.entries.slice(0, index), value)) : 0n,
          count(matches(b.entries, value)),
        );
      return collected(a.collection === b.collection ? a.collection : 'Set', filtered(a, isCommon).entries, defined);
    }
    case '-':
      return { ...without(a, b), defined };
    case 'symmetricDifference':
      return collected('Set', [...without(a, b).entries, ...without(b, a).entries], defined);
    case 'product': {
      const pair = (x: Entry, y: Entry): Entry => ({
        guard: and(x.guard, y.guard),
        value: { kind: 'parts', defined: true, names: ['first', 'second'], parts: [x.value, y.value] },
      });
      return collected(
        'Set',
        a.entries.flatMap((x) => b.entries.map((y) => pair(x, y))),
        defined,
      );
    }
    default:
      return undefined;
  }
}

function withPlace(name: string, source: Items, place: Sym, other: Sym): Sym {
  const entries = compacted(source);
  const [first, size] = [termOf(place), count(guardsOf(source.entries))];
  const defined = and(source.defined, place.defined, atMost(1n, first));
  const part = (keeps: (at: bigint) => Formula): Entry[] =>
    entries.map(({ guard, value }, index) => ({ guard: and(guard, keeps(BigInt(index + 1))), value }));
  if (name === 'insertAt') {
    const inserted = { guard: isInsertable(source, other), value: other };
    const parts = [...part((at) => less(at, first)), inserted, ...part((at) => atMost(first, at))];
    return items(source.collection, parts, and(defined, atMost(first, sum([size, 1n]))));
  }
  const last = termOf(other);
  const isWithin = and(defined, other.defined, atMost(first, last), atMost(last, size));
  return items(
    source.collection,
    part((at) => and(atMost(first, at), atMost(at, last))),
    isWithin,
  );
}

export function collectionOperation(name: string, [first, ...args]: readonly Sym[]): Sym {
  const source = asItems(first);
  let result: Sym | undefined;
  if (args.length === 0) result = unary(name, source);
  else if (args.length === 1)
    result = withItem(name, source, args[0]) ?? withCollection(name, source, asItems(args[0], source.collection));
  else if (['insertAt', 'subSequence', 'subOrderedSet'].includes(name))
    result = withPlace(name, source, args[0], args[1]);
  if (!result) throw new Unsupported(`'${name}'`);
  return result.defined === false ? nothing : result;
}
