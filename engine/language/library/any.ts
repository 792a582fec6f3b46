import { anyType, booleanType, collectionType, stringType } from '../model/types.ts';
import type { Value } from '../model/value.ts';
import { equalValues } from '../values/compare.ts';
import { printValue } from '../values/print.ts';
import { type Declaration, declarer, strict1, takes } from './declare.ts';

const infix = declarer('any', 'infix', () => true);
const dot = declarer('any', 'dot', () => true);
const scalar = declarer('any', 'dot', ({ kind }) => kind !== 'collection' && kind !== 'class' && kind !== 'tuple');

const comparison = takes([anyType], booleanType);
const test = takes([], booleanType);

/** A value as `toString` and `WriteLine` give it: a string without quotes, a literal without its enumeration. */
export function plainText(value: Value): string {
  if (typeof value === 'string') return value;
  return typeof value === 'object' && value?.kind === 'enum' ? value.name : printValue(value);
}

/** OCL's default. Strings compare and change case in the same way everywhere. */
export const locale = 'en_us';

export const anyOperations: readonly Declaration[] = [
  infix('=(other : OclAny) : Boolean', comparison, equalValues),
  infix('<>(other : OclAny) : Boolean', comparison, (a: Value, b: Value) => !equalValues(a, b)),
  dot('oclIsUndefined() : Boolean', test, (value: Value) => value === null, {
    aliases: ['isUndefined', 'oclIsInvalid'],
    alsoAs: 'arrow',
  }),
  dot('isDefined() : Boolean', test, (value: Value) => value !== null, { alsoAs: 'arrow' }),
  dot(
    'oclAsSet() : Set(T)',
    (source, args) => (args.length === 0 ? collectionType('Set', source) : undefined),
    (value: Value) => ({ kind: 'Set', items: value === null ? [] : [value] }),
  ),
  dot('oclLocale() : String', takes([], stringType), () => locale),
  scalar('toString() : String', takes([], stringType), strict1(plainText)),
];
