// The order in which the runtime goes through a collection.
import type { ObjectRef } from '../../../language/model/value.ts';
import { isSortedKind } from '../../../language/values/collection.ts';
import { compareValues } from '../../../language/values/compare.ts';
import { atLeast, between, less } from '../smt/arithmetic.ts';
import { approximate, assume, perProblem, Unsupported } from '../smt/ledger.ts';
import { and, either, type Formula, iff, isNode, not, type Quantity, some, unknown } from '../smt/terms.ts';
import { lessText } from './letters.ts';
import { oneOf } from './merge.ts';
import { lessNumber } from './reals.ts';
import { type Atom, type Entry, isObjectAtom, type Items, type Sym } from './value.ts';

/**
 * Objects go by name, and a proof must hold for any names. Those of one class that the solver adds are interchangeable,
 * so their order may be fixed, as is that of objects that the user named. Any other order is the solver's choice.
 */
export const origins = perProblem(() => new Map<ObjectRef, 'named' | 'created'>());

const places = perProblem(() => new Map<ObjectRef, Quantity>());

/** Whether anything encoded so far depends on the order of objects. */
export const objectOrder = perProblem(() => ({ isUsed: false }));

function hasFixedOrder(a: ObjectRef, b: ObjectRef): boolean {
  const origin = origins().get(a);
  return origin === origins().get(b) && (origin === 'named' || (origin === undefined && a.class === b.class));
}

function placeOf(object: ObjectRef): Quantity {
  let place = places().get(object);
  if (place !== undefined) return place;
  place = unknown('Real');
  for (const [other, at] of places()) {
    if (hasFixedOrder(object, other)) assume(compareValues(object, other) < 0 ? less(place, at) : less(at, place));
  }
  places().set(object, place);
  return place;
}

function atomPrecedes(a: Atom, b: Atom): Formula {
  const byName = compareValues(a, b) < 0;
  if (isObjectAtom(a)) objectOrder().isUsed = true;
  if (a === b || !isObjectAtom(a) || !isObjectAtom(b) || hasFixedOrder(a, b)) return byName;
  const precedes = byName ? not(less(placeOf(b), placeOf(a))) : less(placeOf(a), placeOf(b));
  approximate('The outcome may depend on how objects are named, as that orders a Set.', iff(precedes, byName));
  return precedes;
}

function contentPrecedes(a: Sym, b: Sym): Formula {
  if (a.kind === 'truth' && b.kind === 'truth') return and(a.isFalse, b.isTrue);
  if (a.kind === 'number' && b.kind === 'number') return lessNumber(a.term, b.term);
  if (a.kind === 'text' && b.kind === 'text') return lessText(a.term, b.term);
  if (a.kind === 'choice' && b.kind === 'choice') {
    const pairs = [...a.options].flatMap(([x, isX]) =>
      [...b.options].map(([y, isY]) => and(isX, isY, atomPrecedes(x, y))),
    );
    return some(pairs);
  }
  if (a.kind !== 'parts' || b.kind !== 'parts' || a.dataType !== b.dataType || String(a.names) !== String(b.names))
    throw new Unsupported('the order among collections, or among values of several kinds');
  return a.parts.reduceRight<Formula>(
    (rest, part, index) => either(precedes(part, b.parts[index]), true, and(not(precedes(b.parts[index], part)), rest)),
    false,
  );
}

/** As `compareValues(a, b) < 0`. */
export function precedes(a: Sym, b: Sym): Formula {
  if (a.defined === false || b.defined === false) return and(not(a.defined), b.defined);
  return and(b.defined, either(a.defined, contentPrecedes(a, b), true));
}

export const isRanked = (entries: readonly Entry[]): boolean => entries.some(({ rank }) => rank !== undefined);

/** Whether the entry at one index comes before that at another. */
export type Order = (a: number, b: number) => Formula;

/** Entries that are neither below nor above each other keep their order. */
export const stable =
  (isBelow: Order): Order =>
  (a, b) =>
    a !== b && (a < b ? not(isBelow(b, a)) : isBelow(a, b));

export function orderOf({ collection, entries }: Items): Order {
  if (isSortedKind(collection)) return stable((a, b) => precedes(entries[a].value, entries[b].value));
  return stable((a, b) => less(entries[a].rank ?? 0n, entries[b].rank ?? 0n));
}

/** The entry at index i is the item at place i, so there are no holes. */
function arranged(entries: readonly Entry[], order: Order): Entry[] {
  const guards = entries.map(({ guard }) => guard);
  const earlier = entries.map((_, index) => guards.map((guard, other) => and(guard, order(other, index))));
  return entries.map((_, place) => {
    const candidates = entries
      .map(({ guard, value }, index) => ({ guard: and(guard, between(place, place, earlier[index])), value }))
      .filter(({ guard }) => guard !== false);
    return { guard: atLeast(place + 1, guards), value: oneOf(candidates, true) };
  });
}

/** Entries without ranks that stand in the given order. */
export function sorted(entries: readonly Entry[], order: Order): Entry[] {
  const indices = [...entries.keys()];
  if (indices.some((a) => indices.some((b) => a < b && isNode(order(a, b))))) return arranged(entries, order);
  return indices
    .sort((a, b) => (order(a, b) === true ? -1 : 1))
    .map((index) => ({ guard: entries[index].guard, value: entries[index].value }));
}

export const inOrder = (source: Items): readonly Entry[] =>
  isSortedKind(source.collection) || isRanked(source.entries)
    ? sorted(source.entries, orderOf(source))
    : source.entries;

export const compacted = (source: Items): Entry[] => arranged(source.entries, orderOf(source));

/** For each entry, whether it is the first in the collection's order for which its condition holds. */
export function firstAmong(conditions: readonly Formula[], order: Order): Formula[] {
  return conditions.map((condition, index) =>
    condition === false ? false : and(condition, not(someBefore(conditions, order, index))),
  );
}

const someBefore = (conditions: readonly Formula[], order: Order, index: number): Formula =>
  some(conditions.map((condition, other) => condition !== false && and(condition, order(other, index))));
