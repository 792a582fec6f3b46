// OCL's `=`, and what follows from it for collections.
import type { CollectionKind } from '../../../language/model/types.ts';
import { isSortedKind, isUniqueKind } from '../../../language/values/collection.ts';
import { count, same } from '../smt/arithmetic.ts';
import { spend } from '../smt/ledger.ts';
import { all, and, either, type Formula, iff, implies, not, some } from '../smt/terms.ts';
import { sameText } from './letters.ts';
import { compacted, inOrder, isRanked } from './order.ts';
import { sameNumber } from './reals.ts';
import { type Atom, atom, type Entry, is, items, type Items, nothing, type Sym } from './value.ts';

/** For each entry, whether it is there and is this value. */
export const matches = (entries: readonly Entry[], wanted: Sym): Formula[] =>
  entries.map(({ guard, value }) => and(guard, equal(value, wanted)));

export const contains = (entries: readonly Entry[], wanted: Sym): Formula => some(matches(entries, wanted));

export const containsAll = (entries: readonly Entry[], wanted: readonly Entry[]): Formula =>
  all(wanted.map(({ guard, value }) => implies(guard, contains(entries, value))));

function sameItems(a: Items, b: Items): Formula {
  if (a.collection === 'Set') return and(containsAll(a.entries, b.entries), containsAll(b.entries, a.entries));
  if (a.collection === 'Bag') {
    const isAsOften = ({ value }: Entry) => same(count(matches(a.entries, value)), count(matches(b.entries, value)));
    return all([...a.entries, ...b.entries].map(isAsOften));
  }
  const [shorter, longer] = [compacted(a), compacted(b)].sort((x, y) => x.length - y.length);
  return all(
    longer.map(({ guard, value }, index) => {
      const other = shorter.at(index);
      return other ? and(iff(guard, other.guard), implies(guard, equal(value, other.value))) : not(guard);
    }),
  );
}

/** For values that are both defined. */
function sameContent(a: Sym, b: Sym): Formula {
  if (a.kind === 'truth' && b.kind === 'truth') return iff(a.isTrue, b.isTrue);
  if (a.kind === 'number' && b.kind === 'number') return sameNumber(a.term, b.term);
  if (a.kind === 'text' && b.kind === 'text') return sameText(a.term, b.term);
  if (a.kind === 'choice') return some([...a.options].map(([each, guard]) => and(guard, is(b, each))));
  if (a.kind === 'items' && b.kind === 'items') return a.collection === b.collection && sameItems(a, b);
  if (a.kind !== 'parts' || b.kind !== 'parts' || a.dataType !== b.dataType || String(a.names) !== String(b.names))
    return false;
  return all(a.parts.map((part, index) => equal(part, b.parts[index])));
}

export function equal(a: Sym, b: Sym): Formula {
  spend();
  return a === b || either(a.defined, and(b.defined, sameContent(a, b)), not(b.defined));
}

/** Whether the items are objects, literals or undefined. */
export const isAtomic = (entries: readonly Entry[]): boolean =>
  entries.every(({ value }) => value.kind === 'choice' || value.kind === 'nothing');

/** One entry for each object or literal, so that a Set of them never outgrows the scope. */
function byAtom(entries: readonly Entry[]): Entry[] {
  const guards = new Map<Atom | null, Formula[]>();
  const add = (key: Atom | null, guard: Formula): void => {
    if (guard !== false && !guards.get(key)?.push(guard)) guards.set(key, [guard]);
  };
  for (const { guard, value } of entries) {
    add(null, and(guard, not(value.defined)));
    if (value.kind === 'choice') for (const [each, chosen] of value.options) add(each, and(guard, chosen));
  }
  return [...guards].map(([key, found]) => ({ guard: some(found), value: key === null ? nothing : atom(key) }));
}

/** Without repeats. In an OrderedSet the first occurrence stays. */
export function distinct(entries: readonly Entry[], kind: CollectionKind): Entry[] {
  if (kind === 'Set' && isAtomic(entries)) return byAtom(entries);
  const firsts = (listed: readonly Entry[]): Entry[] =>
    listed.map((entry, index) => ({
      ...entry,
      guard: and(entry.guard, not(contains(listed.slice(0, index), entry.value))),
    }));
  const kept = firsts(entries);
  const isOrderNeeded = isRanked(entries) && kept.some(({ guard }, index) => guard !== entries[index].guard);
  return isOrderNeeded ? firsts(inOrder(items('Sequence', entries))) : kept;
}

/** A collection of any entries. Those of an ordered one must be in order, or ranked. */
export function collected(kind: CollectionKind, entries: readonly Entry[], defined: Formula = true): Items {
  const open = entries.filter(({ guard }) => guard !== false);
  const listed = isSortedKind(kind) ? open.map(({ guard, value }) => ({ guard, value })) : open;
  return items(kind, isUniqueKind(kind) ? distinct(listed, kind) : listed, defined);
}
