// A String is a point on a line, in the order of Strings, and has a size. Most get their letters only afterwards.
import { atMost, less, same } from '../smt/arithmetic.ts';
import { approximate, assume, perProblem } from '../smt/ledger.ts';
import { applied, type Formula, iff, keyOf, type Node, type Quantity, unknown } from '../smt/terms.ts';

export const knownTexts = perProblem(() => ({
  points: new Map<string, Node>(),
  literals: new Map<Quantity, string>(),
  measured: new Set<Quantity>(),
  usesSize: false,
  usesOrder: false,
}));

/** The comparisons of which `letters.ts` has not yet told the solver. */
export const pendingComparisons = perProblem(() => new Map<string, { a: Quantity; b: Quantity; isOrder: boolean }>());

function noteComparison(a: Quantity, b: Quantity, isOrder: boolean): void {
  if (a !== b) pendingComparisons().set(`${keyOf(a)} ${keyOf(b)} ${isOrder}`, { a, b, isOrder });
}

const sizeAt = (point: Quantity): Node => applied('size', 'Int', [point]);

export function textPoint(text: string): Node {
  const { points, literals } = knownTexts();
  let point = points.get(text);
  if (point) return point;
  point = unknown('Real');
  const sorted = [...points.keys()].sort();
  const [below, above] = [sorted.findLast((other) => other < text), sorted.find((other) => other > text)];
  if (below !== undefined) assume(less(textPoint(below), point));
  if (above !== undefined) assume(less(point, textPoint(above)));
  points.set(text, point);
  literals.set(point, text);
  if (knownTexts().usesSize) assume(same(sizeAt(point), BigInt(text.length)));
  return point;
}

export const literalAt = (point: Quantity): string | undefined => knownTexts().literals.get(point);

export function samePoint(a: Quantity, b: Quantity): Formula {
  if (literalAt(a) !== undefined && literalAt(b) !== undefined) return a === b;
  noteComparison(a, b, false);
  return same(a, b);
}

export function lessPoint(a: Quantity, b: Quantity): Formula {
  const [first, second] = [literalAt(a), literalAt(b)];
  if (first !== undefined && second !== undefined) return first < second;
  noteComparison(a, b, true);
  knownTexts().usesOrder = true;
  approximate('The solver knows the order of Strings, but not their characters.');
  for (const point of [a, b]) assume(atMost(textPoint(''), point));
  return less(a, b);
}

export function sizeOfPoint(point: Quantity): Quantity {
  const state = knownTexts();
  if (!state.usesSize) for (const [text, at] of state.points) assume(same(sizeAt(at), BigInt(text.length)));
  state.usesSize = true;
  const literal = literalAt(point);
  if (literal !== undefined) return BigInt(literal.length);
  const size = sizeAt(point);
  if (state.measured.has(point)) return size;
  state.measured.add(point);
  assume(atMost(0n, size));
  assume(iff(same(size, 0n), same(point, textPoint(''))));
  return size;
}
