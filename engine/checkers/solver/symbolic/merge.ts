// One value or another, as a condition decides.
import { isUniqueKind } from '../../../language/values/collection.ts';
import { choose } from '../smt/arithmetic.ts';
import { Unsupported } from '../smt/ledger.ts';
import { and, either, type Formula, not } from '../smt/terms.ts';
import { distinct, isAtomic } from './equality.ts';
import { inOrder, isRanked } from './order.ts';
import { choice, type Entry, is, items, type Items, nothing, type Sym, threeValued } from './value.ts';

/** The value where the condition holds, and otherwise undefined. */
export function onlyIf(condition: Formula, value: Sym): Sym {
  if (condition === true) return value;
  const defined = and(condition, value.defined);
  if (defined === false) return nothing;
  if (value.kind === 'truth') return threeValued(and(condition, value.isTrue), and(condition, value.isFalse), defined);
  if (value.kind !== 'choice') return { ...value, defined };
  return choice(
    [...value.options].map(([each, guard]) => [each, and(condition, guard)]),
    defined,
  );
}

export const guarded = (condition: Formula, entries: readonly Entry[]): Entry[] =>
  entries.map((entry) => ({ ...entry, guard: and(condition, entry.guard) }));

function mergeEntries(condition: Formula, a: Items, b: Items): readonly Entry[] {
  if (a.collection === 'Set' && isAtomic(a.entries) && isAtomic(b.entries))
    return distinct([...guarded(condition, a.entries), ...guarded(not(condition), b.entries)], 'Set');
  const keepsRanks = isUniqueKind(a.collection) && isRanked(a.entries) && isRanked(b.entries);
  const [left, right] = [a, b].map((each) => (keepsRanks || !isRanked(each.entries) ? each.entries : inOrder(each)));
  return Array.from({ length: Math.max(left.length, right.length) }, (_, index) => {
    const [first, second] = [left.at(index), right.at(index)];
    const guard = either(condition, first?.guard ?? false, second?.guard ?? false);
    if (!first || !second) return { ...(first ?? right[index]), guard };
    const rank = keepsRanks ? choose(condition, first.rank ?? 0n, second.rank ?? 0n) : undefined;
    return { guard, value: merge(condition, first.value, second.value), rank };
  });
}

export function merge(condition: Formula, a: Sym, b: Sym): Sym {
  if (condition === true || a === b) return a;
  if (condition === false) return b;
  if (b.defined === false) return onlyIf(condition, a);
  if (a.defined === false) return onlyIf(not(condition), b);
  const defined = either(condition, a.defined, b.defined);
  if (a.kind === 'truth' && b.kind === 'truth') {
    const holds = either(condition, a.isTrue, b.isTrue);
    return threeValued(holds, defined === true ? not(holds) : either(condition, a.isFalse, b.isFalse), defined);
  }
  if ((a.kind === 'number' || a.kind === 'text') && b.kind === a.kind)
    return { kind: a.kind, term: choose(condition, a.term, b.term), defined };
  if (a.kind === 'choice' && b.kind === 'choice') {
    const atoms = [...new Set([...a.options.keys(), ...b.options.keys()])];
    return choice(
      atoms.map((each) => [each, either(condition, is(a, each), is(b, each))]),
      defined,
    );
  }
  if (a.kind === 'items' && b.kind === 'items' && a.collection === b.collection)
    return items(a.collection, mergeEntries(condition, a, b), defined);
  if (a.kind === 'parts' && b.kind === 'parts' && a.dataType === b.dataType && String(a.names) === String(b.names))
    return { ...a, defined, parts: a.parts.map((part, index) => merge(condition, part, b.parts[index])) };
  throw new Unsupported('a value that may be of several kinds');
}

/** The value of the first entry whose guard holds; undefined if none does. */
export const firstOf = (entries: readonly Entry[]): Sym =>
  entries.reduceRight<Sym>((rest, { guard, value }) => merge(guard, value, rest), nothing);

/** As `firstOf`, for guards of which exactly one holds wherever `defined` does. It gives smaller terms. */
export function oneOf(entries: readonly Entry[], defined: Formula): Sym {
  const last = entries.at(-1);
  return last ? onlyIf(defined, firstOf(entries.with(-1, { ...last, guard: true }))) : nothing;
}
