import { booleanType } from '../model/types.ts';
import { conformingTo, type Declaration, declarer, strict1, strict2, takes } from './declare.ts';

type Truth = boolean | null;

const infix = declarer('boolean', 'infix', conformingTo(booleanType));
const prefix = declarer('boolean', 'prefix', conformingTo(booleanType));
const binary = takes([booleanType], booleanType);

const and = (a: Truth, b: Truth): Truth => (a === false || b === false ? false : a && b);
const or = (a: Truth, b: Truth): Truth => (a === true || b === true ? true : a === null ? null : b);
const implies = (a: Truth, b: Truth): Truth => (a === false || b === true ? true : a && b);

export const booleanOperations: readonly Declaration[] = [
  infix('and(other : Boolean) : Boolean', binary, and, { shortCircuit: { on: false, result: false } }),
  infix('or(other : Boolean) : Boolean', binary, or, { shortCircuit: { on: true, result: true } }),
  infix('implies(other : Boolean) : Boolean', binary, implies, { shortCircuit: { on: false, result: true } }),
  infix(
    'xor(other : Boolean) : Boolean',
    binary,
    strict2((a: boolean, b: boolean) => a !== b),
  ),
  prefix(
    'not() : Boolean',
    takes([], booleanType),
    strict1((a: boolean) => !a),
  ),
];
