import { booleanType, collectionType, integerType, realType, stringType } from '../model/types.ts';
import type { Value } from '../model/value.ts';
import { checkCollectionSize, checkedInteger, checkStringLength } from '../values/limits.ts';
import { realOf } from '../values/number.ts';
import { conformingTo, type Declaration, declarer, strict1, strict2, strict3, takes } from './declare.ts';
import { matches } from './pattern.ts';

const infix = declarer('string', 'infix', conformingTo(stringType));
const dot = declarer('string', 'dot', conformingTo(stringType));

const unary = strict1<string>;
const binary = strict2<string, string>;

const strings = collectionType('Sequence', stringType);
const joining = takes([stringType], stringType);
const comparison = takes([stringType], booleanType);

function concat(a: string, b: string): string {
  checkStringLength(a.length + b.length);
  return a + b;
}

const substring = (text: string, first: number, last: number): string =>
  first >= 1 && last <= text.length && first <= last ? text.slice(first - 1, last) : '';

function characters(text: string): Value {
  checkCollectionSize(text.length);
  return { kind: 'Sequence', items: text.split('') };
}

/** As in USE, empty pieces at the end are dropped. */
function split(text: string, separator: string): Value {
  const items = text.split(separator);
  checkCollectionSize(items.length);
  while (text !== '' && items.at(-1) === '') items.pop();
  return { kind: 'Sequence', items };
}

function replace(text: string, part: string, by: string): string {
  let { length } = text;
  return text.replaceAll(part, () => {
    checkStringLength((length += by.length - part.length));
    return by;
  });
}

const toInteger = (text: string): Value => (/^[+-]?\d+$/.test(text) ? checkedInteger(Number(text)) : null);

const toReal = (text: string): Value =>
  /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? realOf(Number(text)) : null;

export const stringOperations: readonly Declaration[] = [
  infix('+(other : String) : String', joining, binary(concat)),
  infix(
    '<(other : String) : Boolean',
    comparison,
    binary((a, b) => a < b),
  ),
  infix(
    '>(other : String) : Boolean',
    comparison,
    binary((a, b) => a > b),
  ),
  infix(
    '<=(other : String) : Boolean',
    comparison,
    binary((a, b) => a <= b),
  ),
  infix(
    '>=(other : String) : Boolean',
    comparison,
    binary((a, b) => a >= b),
  ),
  dot(
    'size() : Integer',
    takes([], integerType),
    unary((text) => text.length),
  ),
  dot('concat(other : String) : String', joining, binary(concat)),
  dot(
    'substring(first : Integer, last : Integer) : String',
    takes([integerType, integerType], stringType),
    strict3(substring),
  ),
  dot(
    'at(index : Integer) : String',
    takes([integerType], stringType),
    strict2((text: string, index: number) => text[index - 1] ?? null),
  ),
  dot(
    'indexOf(part : String) : Integer',
    takes([stringType], integerType),
    binary((text, part) => (text === '' ? 0 : text.indexOf(part) + 1)),
  ),
  dot('characters() : Sequence(String)', takes([], strings), unary(characters)),
  dot('split(separator : String) : Sequence(String)', takes([stringType], strings), binary(split), {
    aliases: ['splitR'],
  }),
  dot(
    'startsWith(start : String) : Boolean',
    comparison,
    binary((text, start) => text.startsWith(start)),
  ),
  dot(
    'matches(pattern : String) : Boolean',
    comparison,
    binary((text, pattern) => matches(text, pattern, 'whole')),
  ),
  dot(
    'matchesER(pattern : String) : Boolean',
    comparison,
    binary((text, pattern) => matches(text, pattern, 'anywhere')),
  ),
  dot('replace(part : String, by : String) : String', takes([stringType, stringType], stringType), strict3(replace)),
  dot(
    'toUpperCase() : String',
    takes([], stringType),
    unary((text) => text.toUpperCase()),
    { aliases: ['toUpper'] },
  ),
  dot(
    'toLowerCase() : String',
    takes([], stringType),
    unary((text) => text.toLowerCase()),
    { aliases: ['toLower'] },
  ),
  dot(
    'equalsIgnoreCase(other : String) : Boolean',
    comparison,
    binary((a, b) => a.toUpperCase() === b.toUpperCase()),
  ),
  dot('toInteger() : Integer', takes([], integerType), unary(toInteger)),
  dot('toReal() : Real', takes([], realType), unary(toReal)),
  dot(
    'toBoolean() : Boolean',
    takes([], booleanType),
    unary((text) => text.toLowerCase() === 'true'),
  ),
];
