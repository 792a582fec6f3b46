import { conformsTo } from '../model/conformance.ts';
import { booleanType, integerType, realType, type Type } from '../model/types.ts';
import type { Real, Value } from '../model/value.ts';
import { checkedInteger } from '../values/limits.ts';
import { magnitudeOf, realOf } from '../values/number.ts';
import { type Declaration, declarer, strict1, strict2, takes, type Typing } from './declare.ts';

export type Numeric = number | Real;

export const isWhole = (type: Type): boolean => type.kind === 'UnlimitedNatural' || conformsTo(type, integerType);
export const isNumeric = (type: Type): boolean => type.kind === 'Real' || isWhole(type);

const infix = declarer('number', 'infix', isNumeric);
const prefix = declarer('number', 'prefix', isNumeric);
const dot = declarer('number', 'dot', isNumeric);
const wholeInfix = declarer('number', 'infix', isWhole);
const wholeDot = declarer('number', 'dot', isWhole);

const withNumber =
  (result: (a: Type, b: Type) => Type): Typing =>
  (source, args) =>
    args.length === 1 && isNumeric(args[0]) ? result(source, args[0]) : undefined;

const wider = (a: Type, b: Type): Type => (isWhole(a) && isWhole(b) ? integerType : realType);
const widened = withNumber(wider);
const either = withNumber((a, b) => (a.kind === 'UnlimitedNatural' && isWhole(b) ? a : wider(a, b)));
const toReal = withNumber(() => realType);
const comparison = withNumber(() => booleanType);
const wholeBinary: Typing = (_, args) => (args.length === 1 && isWhole(args[0]) ? integerType : undefined);
const unchanged: Typing = (source, args) => (args.length === 0 ? wider(source, source) : undefined);

/** Arithmetic on the unlimited natural `*` is undefined. */
const integerOf = (value: number): number | null => (Number.isFinite(value) ? checkedInteger(value) : null);

type Operand = Numeric | null;

// The three commonest are written out, so that each has its own fast path.

export function add(a: Operand, b: Operand): Operand {
  if (typeof a === 'number' && typeof b === 'number') return integerOf(a + b);
  return a === null || b === null ? null : realOf(magnitudeOf(a) + magnitudeOf(b));
}

export function subtract(a: Operand, b: Operand): Operand {
  if (typeof a === 'number' && typeof b === 'number') return integerOf(a - b);
  return a === null || b === null ? null : realOf(magnitudeOf(a) - magnitudeOf(b));
}

function multiply(a: Operand, b: Operand): Operand {
  if (typeof a === 'number' && typeof b === 'number') return integerOf(a * b);
  return a === null || b === null ? null : realOf(magnitudeOf(a) * magnitudeOf(b));
}

const onMagnitudes =
  (apply: (a: number, b: number) => Value) =>
  (a: Operand, b: Operand): Value =>
    a === null || b === null ? null : apply(magnitudeOf(a), magnitudeOf(b));

const keepingKind = (apply: (a: number) => number) =>
  strict1((a: Numeric) => (typeof a === 'number' ? integerOf(apply(a)) : realOf(apply(a.value))));

const rounding = (apply: (a: number) => number) => strict1((a: Numeric) => integerOf(apply(magnitudeOf(a))));

const choosing =
  (choose: (a: number, b: number) => number) =>
  (a: Operand, b: Operand): Operand => {
    if (typeof a === 'number' && typeof b === 'number') return choose(a, b);
    return a === null || b === null ? null : realOf(choose(magnitudeOf(a), magnitudeOf(b)));
  };

export const smaller = choosing(Math.min);
export const larger = choosing(Math.max);

const divides = (divisor: number): boolean => divisor !== 0 && divisor !== Infinity;

/** Taking the remainder off first keeps the quotient exact near the largest Integers. */
const quotient = (a: number, b: number): Value => (divides(b) ? integerOf((a - (a % b)) / b) : null);
const remainder = (a: number, b: number): Value => (divides(b) ? integerOf(a % b) : null);

export const numberOperations: readonly Declaration[] = [
  infix('+(other : Real) : Real', widened, add),
  infix('-(other : Real) : Real', widened, subtract),
  infix('*(other : Real) : Real', widened, multiply),
  infix(
    '/(other : Real) : Real',
    toReal,
    onMagnitudes((a, b) => (divides(b) ? realOf(a / b) : null)),
  ),
  wholeInfix('div(other : Integer) : Integer', wholeBinary, strict2(quotient), { alsoAs: 'dot' }),
  wholeDot('mod(other : Integer) : Integer', wholeBinary, strict2(remainder), { alsoAs: 'infix' }),
  infix(
    '<(other : Real) : Boolean',
    comparison,
    onMagnitudes((a, b) => a < b),
  ),
  infix(
    '>(other : Real) : Boolean',
    comparison,
    onMagnitudes((a, b) => a > b),
  ),
  infix(
    '<=(other : Real) : Boolean',
    comparison,
    onMagnitudes((a, b) => a <= b),
  ),
  infix(
    '>=(other : Real) : Boolean',
    comparison,
    onMagnitudes((a, b) => a >= b),
  ),
  prefix(
    '-() : Real',
    unchanged,
    keepingKind((a) => -a),
  ),
  prefix(
    '+() : Real',
    unchanged,
    keepingKind((a) => a),
  ),
  dot('abs() : Real', unchanged, keepingKind(Math.abs)),
  dot('floor() : Integer', takes([], integerType), rounding(Math.floor)),
  dot('ceil() : Integer', takes([], integerType), rounding(Math.ceil)),
  dot('round() : Integer', takes([], integerType), rounding(Math.round)),
  wholeDot('toInteger() : Integer', takes([], integerType), strict1(integerOf)),
  dot('min(other : Real) : Real', either, smaller),
  dot('max(other : Real) : Real', either, larger),
  dot(
    'pow(exponent : Real) : Real',
    toReal,
    onMagnitudes((a, b) => realOf(a ** b)),
    { aliases: ['power'] },
  ),
  ...(['sqrt', 'log', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan'] as const).map((name) =>
    dot(
      `${name}() : Real`,
      takes([], realType),
      strict1((a: Numeric) => realOf(Math[name](magnitudeOf(a)))),
    ),
  ),
];
