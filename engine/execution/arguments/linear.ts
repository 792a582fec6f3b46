// Bounds on a whole number, from sums and multiples of it.
import type { Value } from '../../language/model/value.ts';
import { isReal } from '../../language/values/number.ts';
import { type Allowed, anything, between, type Interval, nothing } from './allowed.ts';
import type { Resolver, Term } from './terms.ts';

/** `factor` times the number sought, plus something within `rest`. */
export interface Linear {
  readonly factor: number;
  readonly rest: Interval;
  /** No Real has taken part, so nothing was rounded. */
  readonly isWhole: boolean;
}

export interface Quantities {
  readonly resolver: Resolver;
  isSought(term: Term): boolean;
  /** What is known of any other number. */
  boundsOf(term: Term): Interval;
}

export const numberIn = (value: Value): number | undefined =>
  typeof value === 'number' ? value : isReal(value) ? value.value : undefined;

const unbounded: Linear = { factor: 0, rest: [-Infinity, Infinity], isWhole: true };

function scaled({ factor, rest: [low, high], isWhole }: Linear, by: number): Linear {
  const rest: Interval = by === 0 ? [0, 0] : by > 0 ? [low * by, high * by] : [high * by, low * by];
  return { factor: factor * by, rest, isWhole: isWhole && Number.isInteger(by) };
}

export function difference(a: Linear, b: Linear): Linear {
  const rest: Interval = [a.rest[0] - b.rest[1], a.rest[1] - b.rest[0]];
  return { factor: a.factor - b.factor, rest, isWhole: a.isWhole && b.isWhole };
}

const constantOf = ({ factor, rest: [low, high] }: Linear): number | undefined =>
  factor === 0 && low === high && Number.isFinite(low) ? low : undefined;

function combined(name: string, a: Linear, b: Linear): Linear {
  const [left, right] = [constantOf(a), constantOf(b)];
  if (name === '+') return difference(a, scaled(b, -1));
  if (name === '-') return difference(a, b);
  if (name === '*' && right !== undefined) return scaled(a, right);
  if (name === '*' && left !== undefined) return scaled(b, left);
  if (!right) return unbounded;
  if (name === '/') return { ...scaled(a, 1 / right), isWhole: false };
  if (name === 'div') return difference(scaled(a, 1 / right), { factor: 0, rest: [-1, 1], isWhole: false });
  return name === 'mod' ? { ...unbounded, rest: [-Math.abs(right), Math.abs(right)] } : unbounded;
}

/** Nothing where the term is sure to be undefined. */
export function linearOf(term: Term, quantities: Quantities): Linear | undefined {
  if (quantities.isSought(term)) return { factor: 1, rest: [0, 0], isWhole: true };
  if (term.kind === 'value') {
    const number = numberIn(term.value);
    if (term.value === null) return undefined;
    if (number === undefined || number === Infinity) return unbounded;
    return { factor: 0, rest: [number, number], isWhole: Number.isInteger(number) };
  }
  const isWhole = term.kind !== 'composed' && (term.kind === 'open' ? term.node : term).type.kind === 'Integer';
  if (term.kind !== 'open' || term.node.kind !== 'library' || term.node.operation.family !== 'number')
    return { factor: 0, rest: quantities.boundsOf(term), isWhole };
  const { operation, args } = term.node;
  const operands = args.map((arg) => linearOf(quantities.resolver.resolve(arg, term.variables), quantities));
  if (!operands.every((operand) => operand !== undefined)) return undefined;
  const [a, b] = operands;
  if (operands.length === 2) return combined(operation.name, a, b);
  if (operation.name === 'abs') return { ...unbounded, rest: [0, Infinity], isWhole };
  return operation.name === '-' ? scaled(a, -1) : operation.name === '+' ? a : unbounded;
}

/** Beyond this, sums of whole numbers may have been rounded too. */
const largestExact = 2 ** 50;

/** The numbers sought for which the value can lie in the interval. `isStrict` leaves out its ends. */
export function solved({ factor, rest, isWhole }: Linear, [low, high]: Interval, isStrict = false): Allowed {
  const gap = isStrict && isWhole ? 1 : 0;
  const slack = (end: number): number =>
    Number.isFinite(end) && !(isWhole && Math.abs(end) < largestExact) ? 1e-9 * (1 + Math.abs(end)) : 0;
  const [from, to] = [low + gap - rest[1], high - gap - rest[0]];
  const ends = [from - slack(from), to + slack(to)];
  if (factor === 0) return ends[0] > 0 || ends[1] < 0 ? nothing : anything;
  // What is left of two factors that cancel may be rounding alone.
  if (Math.abs(factor) < 1e-12 && !isWhole) return anything;
  const [first, last] = factor > 0 ? ends : ends.toReversed();
  return between(first / factor, last / factor);
}
