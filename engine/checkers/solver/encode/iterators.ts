// The iterators, unrolled over the items that a collection may have.
import { product } from '../../../execution/domains/combinations.ts';
import { resultKind } from '../../../language/library/iterators.ts';
import type { ExpressionOf } from '../../../language/model/ir.ts';
import type { CollectionKind } from '../../../language/model/types.ts';
import { isSortedKind, isUniqueKind } from '../../../language/values/collection.ts';
import { compareValues } from '../../../language/values/compare.ts';
import { atLeast, between } from '../smt/arithmetic.ts';
import { approximate, spend, Unsupported } from '../smt/ledger.ts';
import { all, and, type Formula, not, or, some, unknown } from '../smt/terms.ts';
import { collected, contains, distinct, isAtomic } from '../symbolic/equality.ts';
import { merge, onlyIf } from '../symbolic/merge.ts';
import { inOrder, isRanked, type Order, orderOf, precedes, sorted, stable } from '../symbolic/order.ts';
import { type Atom, atom, type Entry, isTrue, items, type Items, nothing, type Sym, truth } from '../symbolic/value.ts';
import type { Context } from './calls.ts';
import { asItems, filtered, firstWhere, flattened } from './collection-operations.ts';
import { bound, valueOf } from './expressions.ts';
import { attempt, type Attempt, isFaultless, placeText, raise, when } from './faults.ts';

type Iteration = ExpressionOf<'iterator'>;

/** The order of bindings of several variables: the first variable changes slowest. */
const lexical =
  (rows: readonly (readonly number[])[], order: Order): Order =>
  (a, b) => {
    const place = rows[a].findIndex((index, at) => index !== rows[b][at]);
    return place >= 0 && order(rows[a][place], rows[b][place]);
  };

/**
 * Tests each binding of the variables to items, and says for each whether it is there and is one that is sought. The
 * runtime stops once it has `enough` of those, so a later fault does not count.
 */
export function seek(source: Items, variables: number, enough: number, test: (values: Sym[]) => Formula): Formula[] {
  const { entries, defined } = source;
  for (let work = entries.length ** variables; work > 0; work--) spend();
  const rows = product(Array.from({ length: variables }, () => [...entries.keys()]));
  const guards = rows.map((row) => all(row.map((index) => entries[index].guard)));
  const tests = rows.map((row) => attempt(() => test(row.map((index) => entries[index].value))));
  const hits = tests.map(({ value }, index) => and(guards[index], value));
  const order = lexical(rows, orderOf(source));
  tests.forEach((tested, index) => {
    if (isFaultless(tested)) return;
    const earlier = hits.map((hit, other) => hit !== false && and(hit, order(other, index)));
    raise(tested.faults, and(defined, guards[index], not(atLeast(enough, earlier))));
  });
  return hits;
}

function quantify({ iterator: name, variables, body }: Iteration, source: Items, context: Context): Sym {
  const isSought = (values: Sym[]): Formula => {
    const holds = isTrue(valueOf(body, bound(context, variables, values)));
    return name === 'forAll' ? not(holds) : holds;
  };
  const repeatsCount = name === 'one' || source.collection !== 'Bag' || !isAtomic(source.entries);
  const tested = repeatsCount ? source : collected('Set', source.entries, source.defined);
  const hits = seek(tested, variables.length, name === 'one' ? 2 : 1, isSought);
  if (name === 'any') return firstWhere(tested, hits, orderOf(tested));
  return truth(name === 'one' ? between(1, 1, hits) : name === 'exists' ? some(hits) : not(some(hits)), source.defined);
}

/** As in the runtime, undefined is a member of a closure like any other. */
type Member = Atom | null;

const memberOf = (value: Sym): Member => (value.kind === 'choice' ? [...value.options.keys()][0] : null);
const valueOfMember = (member: Member): Sym => (member === null ? nothing : atom(member));

/** Warshall's algorithm over all objects that the body can lead to. Its terms do not depend on the source. */
function closure(node: Iteration, source: Items, kind: CollectionKind, body: (item: Sym) => Sym): Sym {
  const membersOf = (entries: readonly Entry[]): Map<Member, Formula> => {
    if (!isAtomic(entries)) throw new Unsupported('a closure over values that are not objects');
    return new Map(distinct(entries, 'Set').map(({ guard, value }) => [memberOf(value), guard]));
  };
  const starts = membersOf(source.entries);
  const steps = new Map<Member, Attempt<Map<Member, Formula>>>();
  const found = new Set(starts.keys());
  for (const each of found) {
    const step = attempt(() => membersOf(flattened('Set', [{ guard: true, value: body(valueOfMember(each)) }])));
    steps.set(each, step);
    for (const next of step.value.keys()) found.add(next);
  }
  const atoms = [...found].sort(compareValues);
  let leads = atoms.map((from) => atoms.map((to): Formula => from === to || (steps.get(from)?.value.get(to) ?? false)));
  for (const via of atoms.keys()) {
    const onward = leads[via];
    leads = leads.map((row, from) =>
      from === via ? row : row.map((direct, to) => (to === via ? direct : or(direct, and(row[via], onward[to])))),
    );
  }
  if (!isSortedKind(kind)) approximate(`The solver does not know the order of a closure (${placeText(node.range)}).`);
  const entries = atoms.map((each, to) => {
    const guard = some(atoms.map((start, from) => and(starts.get(start) ?? false, leads[from][to])));
    raise(steps.get(each)?.faults ?? {}, and(source.defined, guard));
    return { guard, value: valueOfMember(each), rank: isSortedKind(kind) ? undefined : unknown('Int') };
  });
  return items(kind, entries, source.defined);
}

export function iterator(node: Iteration, context: Context): Sym {
  const source = asItems(valueOf(node.source, context));
  const { defined } = source;
  if (defined === false) return nothing;
  const bodyAt = (item: Sym): Sym => valueOf(node.body, bound(context, node.variables, [item]));
  const body = ({ guard, value }: Entry): Sym => when(and(defined, guard), () => bodyAt(value));
  const mapped = (entries: readonly Entry[]): Entry[] => entries.map((entry) => ({ ...entry, value: body(entry) }));
  const isSorted = isSortedKind(source.collection);
  switch (node.iterator) {
    case 'forAll':
    case 'exists':
    case 'one':
    case 'any':
      return quantify(node, source, context);
    case 'isUnique': {
      const keys = mapped(source.entries);
      return truth(
        not(some(keys.map(({ guard, value }, index) => and(guard, contains(keys.slice(0, index), value))))),
        defined,
      );
    }
    case 'select':
      return filtered(source, (entry) => isTrue(body(entry)));
    case 'reject':
      return filtered(source, (entry) => not(isTrue(body(entry))));
    case 'collect':
    case 'collectNested': {
      const kind = resultKind(node.type, isSorted ? 'Bag' : 'Sequence');
      const results = mapped(isSorted && !isSortedKind(kind) ? inOrder(source) : source.entries);
      if (node.iterator === 'collectNested' || results.every(({ value }) => value.kind !== 'items'))
        return collected(kind, results, defined);
      const listed = isRanked(results) && !isSortedKind(kind) ? inOrder(items(kind, results)) : results;
      return collected(kind, flattened(kind, listed), defined);
    }
    case 'sortedBy': {
      const keys = source.entries.map(body);
      const order = orderOf(source);
      const isBelow: Order = (a, b) =>
        or(precedes(keys[a], keys[b]), and(not(precedes(keys[b], keys[a])), order(a, b)));
      const kind = resultKind(node.type, isUniqueKind(source.collection) ? 'OrderedSet' : 'Sequence');
      return items(kind, sorted(source.entries, stable(isBelow)), defined);
    }
    case 'closure':
      return closure(node, source, resultKind(node.type, isSorted ? 'Set' : 'OrderedSet'), bodyAt);
  }
}

export function iterate(node: ExpressionOf<'iterate'>, context: Context): Sym {
  const source = asItems(valueOf(node.source, context));
  const { defined } = source;
  const entries = inOrder(source);
  const variables = [...node.variables, node.accumulator];
  let accumulated = when(defined, () => valueOf(node.initial, context));
  for (const row of product(node.variables.map(() => entries))) {
    const guard = all(row.map((entry) => entry.guard));
    const inner = bound(context, variables, [...row.map(({ value }) => value), accumulated]);
    accumulated = merge(
      guard,
      when(and(defined, guard), () => valueOf(node.body, inner)),
      accumulated,
    );
  }
  return onlyIf(defined, accumulated);
}
