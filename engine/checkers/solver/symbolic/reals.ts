// The runtime's Reals are floating-point numbers. Here each operation on them is exact, and is followed by a rounding
// of which the solver knows only true things: it is small, and it keeps the order. So no proof rests on exactness.
import {
  atMost,
  branchesOf,
  isRealTerm,
  less,
  magnitude,
  negated,
  rational,
  same,
  sum,
  times,
} from '../smt/arithmetic.ts';
import { approximate, assume, perProblem } from '../smt/ledger.ts';
import { applied, type Formula, implies, type Node, type Quantity } from '../smt/terms.ts';

const reason = 'Arithmetic on Reals rounds, and the solver knows only bounds for that.';

/** For each rounded term, the exact one. */
const roundings = perProblem(() => new Map<Quantity, Quantity>());

function keepOrder(a: Quantity, b: Quantity, roundedA: Quantity, roundedB: Quantity): void {
  assume(implies(atMost(a, b), atMost(roundedA, roundedB)));
  assume(implies(atMost(b, a), atMost(roundedB, roundedA)));
}

function near(result: Node, exact: Quantity, error: Quantity): Node {
  assume(atMost(result, sum([exact, error])));
  assume(atMost(sum([exact, negated(error)]), result));
  approximate(reason, same(result, exact));
  return result;
}

/** Only a product or a quotient can be too small to be held. */
export function rounded(exact: Quantity, operands: readonly Quantity[], mayUnderflow: boolean): Quantity {
  if (!isRealTerm(exact)) return exact;
  const result = applied('round', 'Real', [exact]);
  if (roundings().has(result)) return result;
  roundings().set(result, exact);
  for (const held of [0n, ...operands]) keepOrder(exact, held, result, held);
  const relative = times(rational(2 ** -53), magnitude(exact));
  return near(result, exact, mayUnderflow ? sum([relative, rational(2 ** -100)]) : relative);
}

/** A sum that is rounded at each step, so that the order of adding matters. */
export function roundedSum(terms: readonly Quantity[], order: 'ascending' | 'given'): Quantity {
  if (terms.length < 2 || !terms.some(isRealTerm)) return sum(terms);
  const error = times(rational(terms.length * 2 ** -52), sum(terms.map(magnitude)));
  return near(applied(`sum ${order}`, 'Real', terms), sum(terms), error);
}

const mostPairs = 200;

/** Tells the solver how rounding bears on a comparison. Leaving that out could only cost a proof. */
function relate(a: Quantity, b: Quantity): void {
  const exact = roundings();
  if (exact.size === 0 || !(isRealTerm(a) || isRealTerm(b))) return;
  const others = branchesOf(b);
  const pairs = branchesOf(a).flatMap((x) => others.filter((y) => exact.has(x) || exact.has(y)).map((y) => [x, y]));
  for (const [x, y] of pairs.slice(0, mostPairs)) keepOrder(exact.get(x) ?? x, exact.get(y) ?? y, x, y);
}

export function lessNumber(a: Quantity, b: Quantity): Formula {
  relate(a, b);
  return less(a, b);
}

export function sameNumber(a: Quantity, b: Quantity): Formula {
  relate(a, b);
  return same(a, b);
}
