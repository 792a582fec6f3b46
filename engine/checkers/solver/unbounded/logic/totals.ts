// Sums and sizes. The solver knows no total by itself, only how two compare whose terms compare almost everywhere.
import { product } from '../../../../execution/domains/combinations.ts';
import { atMost, choose, negated, same, sum } from '../../smt/arithmetic.ts';
import { binder, forAll, freeIn, nodesWithin, substitution, variable } from '../../smt/binders.ts';
import {
  all,
  and,
  type Formula,
  implies,
  isNode,
  type Node,
  not,
  or,
  type Quantity,
  some,
  sortOf,
} from '../../smt/terms.ts';
import { atLeastItems } from './families.ts';
import { forEach } from './scope.ts';
import type { Family } from './value.ts';

export const totalOf = (families: readonly Family[], term: (item: Family) => Quantity = () => 1n): Quantity =>
  sum(forEach(families, (item) => binder('total', item.variables, choose(item.guard, term(item), 0n)) as Quantity));

/** Up to here, a size is compared by naming so many items, which is exact. */
const mostNamed = 4;

export function sizeAtLeast(least: number, families: readonly Family[]): Formula {
  if (least === Infinity) return false;
  return least <= mostNamed ? atLeastItems(least, families) : atMost(BigInt(least), totalOf(families));
}

export const sizeBetween = (lower: number, upper: number, families: readonly Family[]): Formula =>
  and(sizeAtLeast(lower, families), not(sizeAtLeast(upper + 1, families)));

export const hasTotals = (formula: Formula): boolean => nodesWithin([formula]).some(({ head }) => head === 'total');

interface Total {
  readonly term: Quantity;
  readonly variables: readonly Node[];
  readonly body: Quantity;
  /** The functions that the body applies to its variables. */
  readonly reads: readonly string[];
}

function totalAt(term: Node): Total {
  const [variables, body] = [term.args.slice(0, -1) as Node[], term.args.at(-1) as Quantity];
  const open = nodesWithin([body]).filter(({ isUnknown, free }) => isUnknown && free.length > 0);
  return { term, variables, body, reads: open.map(({ head }) => head) };
}

/** What the terms compare the variable with: there a call has changed them. */
const exceptionsFor = (wanted: Node, terms: readonly Quantity[]): Quantity[] =>
  nodesWithin(terms).flatMap(({ head, args }) =>
    head === '=' && args.includes(wanted) ? (args as Quantity[]).filter((arg) => freeIn(arg).length === 0) : [],
  );

const mostPoints = 16;

function comparison(a: Total, b: Total): Formula {
  const variables = a.variables.map(({ sort }) => variable(sort));
  const [f, g] = [a, b].map((each) => substitution(each.variables, variables)(each.body));
  const points = product(variables.map((each) => [...new Set(exceptionsFor(each, [f, g]))])).slice(0, mostPoints);
  const isAt = (place: readonly Quantity[], point: readonly Quantity[]): Formula =>
    all(place.map((each, index) => same(each, point[index])));
  const isAmong = (place: readonly Quantity[], others: typeof points): Formula =>
    some(others.map((point) => isAt(place, point)));
  const changes = points.map((point, index) =>
    choose(isAmong(point, points.slice(0, index)), 0n, substitution(variables, point)(sum([f, negated(g)]))),
  );
  const expected = sum([b.term, ...changes]);
  const elsewhere = (holds: Formula): Formula => forAll(variables, or(isAmong(variables, points), holds));
  return and(
    implies(elsewhere(atMost(f, g)), atMost(a.term, expected)),
    implies(elsewhere(atMost(g, f)), atMost(expected, a.term)),
  );
}

/** A total of terms that are not negative is at least each of them. */
const lowerBound = ({ term, variables, body }: Total): Formula => {
  const fresh = variables.map(({ sort }) => variable(sort));
  const each = substitution(variables, fresh)(body);
  return implies(forAll(fresh, atMost(0n, each)), forAll(fresh, atMost(each, term)));
};

const mostTotals = 24;

/** True things about the totals in the formulas. Leaving one out could only cost a proof. */
export function factsOfTotals(formulas: readonly Formula[]): Formula {
  const closed = nodesWithin(formulas.filter(isNode)).filter(({ head, free }) => head === 'total' && free.length === 0);
  const totals = closed.slice(0, mostTotals).map(totalAt);
  const readsWithin = (a: Total, b: Total): boolean => a.reads.every((each) => b.reads.includes(each));
  const isAlike = (a: Total, b: Total): boolean =>
    a.variables.map(sortOf).join() === b.variables.map(sortOf).join() && (readsWithin(a, b) || readsWithin(b, a));
  return all(
    totals.flatMap((a, index) => {
      const others = [{ ...a, term: 0n, body: 0n }, ...totals.slice(0, index).filter((b) => isAlike(a, b))];
      return [lowerBound(a), ...others.map((b) => comparison(a, b))];
    }),
  );
}
