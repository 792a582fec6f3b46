// Exact arithmetic on terms.
import { perProblem } from './ledger.ts';
import { and, type Formula, isNode, node, type Node, not, or, type Quantity, sortOf } from './terms.ts';

export const isRealTerm = (term: Quantity): boolean => sortOf(term) === 'Real';

export const toReal = (term: Quantity): Node =>
  isNode(term) && isRealTerm(term) ? term : node('Real', 'to_real', [term]);

const alike = (terms: readonly Quantity[]): readonly Quantity[] => (terms.some(isRealTerm) ? terms.map(toReal) : terms);

function operation(head: string, terms: readonly Quantity[]): Node {
  const args = alike(terms);
  return node(sortOf(args[0]), head, args);
}

const rationals = perProblem(() => new Map<Quantity, number>());

/** The exact value of a floating-point number. */
export function rational(value: number): Node {
  let [numerator, denominator] = [value, 1n];
  for (; !Number.isInteger(numerator); numerator *= 2) denominator *= 2n;
  const term = denominator === 1n ? toReal(BigInt(numerator)) : quotient(BigInt(numerator), denominator);
  rationals().set(term, value);
  return term;
}

/** The number that `rational` made the term of, if it did. */
export const rationalAt = (term: Quantity): number | undefined => rationals().get(term);

export function sum(terms: readonly Quantity[]): Quantity {
  const constant = terms.reduce<bigint>((total, term) => (isNode(term) ? total : total + term), 0n);
  const parts: Quantity[] = terms.filter(isNode);
  if (constant !== 0n || parts.length === 0) parts.push(constant);
  return parts.length === 1 ? parts[0] : operation('+', parts);
}

export const negated = (term: Quantity): Quantity => (isNode(term) ? operation('-', [term]) : -term);
export const times = (a: Quantity, b: Quantity): Quantity => (isNode(a) || isNode(b) ? operation('*', [a, b]) : a * b);
export const quotient = (a: Quantity, b: Quantity): Node => operation('/', [toReal(a), b]);
export const floor = (term: Quantity): Quantity => (isRealTerm(term) ? node('Int', 'to_int', [term]) : term);
export const magnitude = (term: Quantity): Quantity => choose(less(term, 0n), negated(term), term);

/** As in OCL, both round toward zero. Those of SMT-LIB do so only for a dividend that is not negative. */
export const truncated = (head: 'div' | 'mod', a: Quantity, b: Quantity): Quantity =>
  choose(less(a, 0n), negated(operation(head, [negated(a), b])), operation(head, [a, b]));

export function choose(condition: Formula, then: Quantity, otherwise: Quantity): Quantity {
  if (condition === true || then === otherwise) return then;
  if (condition === false) return otherwise;
  const branches = alike([then, otherwise]);
  return node(sortOf(branches[0]), 'ite', [condition, ...branches]);
}

/** The terms among which `choose` has chosen. */
export function branchesOf(term: Quantity): Quantity[] {
  const found = new Set([term]);
  for (const each of found) {
    if (isNode(each) && each.head === 'ite') for (const branch of each.args.slice(1)) found.add(branch as Quantity);
  }
  return [...found].filter((each) => !isNode(each) || each.head !== 'ite');
}

/** The conditions that a term counts. */
const counted = perProblem(() => new Map<Quantity, readonly Formula[]>());

export function count(conditions: readonly Formula[]): Quantity {
  const total = sum(conditions.map((condition) => choose(condition, 1n, 0n)));
  if (isNode(total)) counted().set(total, conditions);
  return total;
}

const largestCounter = 2_000;

/** A counter made of Booleans, which the solver reasons about far faster than about a sum. */
export function atLeast(least: number, conditions: readonly Formula[]): Formula {
  const open = conditions.filter(isNode);
  const needed = least - conditions.filter((condition) => condition === true).length;
  if (needed <= 0 || needed > open.length) return needed <= 0;
  if (needed === 1) return or(...open);
  if (needed * open.length > largestCounter) return node('Bool', '<', [BigInt(needed - 1), count(open)]);
  const reached: Formula[] = [true, ...Array<Formula>(needed).fill(false)];
  for (const condition of open) {
    for (let level = needed; level > 0; level--)
      reached[level] = or(reached[level], and(reached[level - 1], condition));
  }
  return reached[needed];
}

export const between = (lower: number, upper: number, conditions: readonly Formula[]): Formula =>
  and(atLeast(lower, conditions), not(atLeast(upper + 1, conditions)));

export function less(a: Quantity, b: Quantity): Formula {
  if (a === b) return false;
  if (!isNode(a) && !isNode(b)) return a < b;
  const [left, right] = [counted().get(a), counted().get(b)];
  if (left && !isNode(b)) return not(atLeast(Number(b), left));
  if (right && !isNode(a)) return atLeast(Number(a) + 1, right);
  return node('Bool', '<', alike([a, b]));
}

export const atMost = (a: Quantity, b: Quantity): Formula => not(less(b, a));

export function same(a: Quantity, b: Quantity): Formula {
  if (a === b || (!isNode(a) && !isNode(b))) return a === b;
  if (!isNode(a) || (isNode(b) && b.id < a.id)) return same(b, a);
  return counted().has(a) && !isNode(b) ? and(atMost(a, b), atMost(b, a)) : node('Bool', '=', alike([a, b]));
}
