import {
  anyType,
  booleanType,
  type CollectionKind,
  type CollectionType,
  collectionType,
  elementOf,
  integerType,
  realType,
  type Type,
} from '../model/types.ts';
import type { Collection, Value } from '../model/value.ts';
import { collectionOf, excluding, includes, including, isSortedKind } from '../values/collection.ts';
import { compareValues, equalValues } from '../values/compare.ts';
import { checkCollectionSize } from '../values/limits.ts';
import { magnitudeOf, realOf } from '../values/number.ts';
import {
  anyCollection,
  arrowOn,
  combining,
  elementType,
  isOneOf,
  sameType,
  widenedByItem,
  yields,
} from './collection-typing.ts';
import { type Declaration, declarer, strict1, strict2, takes } from './declare.ts';
import { flattened } from './iterators.ts';
import { checkedPart } from './nested-size.ts';
import { add, isNumeric, isWhole, larger, type Numeric, smaller } from './number.ts';

type Source = Collection | null;

const all = arrowOn('Collection', 'Set', 'OrderedSet', 'Bag', 'Sequence');
const concrete = arrowOn('Set', 'OrderedSet', 'Bag', 'Sequence');
const unordered = arrowOn('Set', 'Bag');
const sets = arrowOn('Set');
const setInfix = declarer('collection', 'infix', isOneOf('Set', 'OrderedSet'));
const holding = (accepts: (element: Type) => boolean) =>
  declarer('collection', 'arrow', (type) => type.kind === 'collection' && accepts(type.element));
const numbers = holding(isNumeric);
const integers = holding(isWhole);
const reals = holding(({ kind }) => kind === 'Real');

const unary = strict1<Collection>;
const binary = strict2<Collection, Collection>;

/** Makes repeated look-ups in a long list quick. */
const searchable = (source: Collection): Collection =>
  isSortedKind(source.kind) || source.items.length < 32 ? source : collectionOf('Bag', source.items);

const isIn = (source: Collection): ((item: Value) => boolean) => {
  const sorted = searchable(source);
  return (item) => includes(sorted, item);
};

function count(source: Source, value: Value): number {
  let found = 0;
  if (source) for (const item of source.items) if (equalValues(item, value)) found++;
  return found;
}

export function withItem(source: Source, item: Value): Value {
  if (source === null) return null;
  checkCollectionSize(source.items.length + 1);
  return including(source, checkedPart(item));
}

type Kind = CollectionType['collection'];

const isUnordered = (kind: Kind): boolean => kind === 'Set' || kind === 'Bag';
const unionKind = (a: Kind, b: Kind): Kind | undefined =>
  a === b ? a : isUnordered(a) && isUnordered(b) ? 'Bag' : undefined;
const intersectionKind = (a: Kind, b: Kind): Kind | undefined => (isUnordered(b) ? (a === b ? a : 'Set') : undefined);

function union(a: Collection, b: Collection): Collection {
  if (a.kind === b.kind && b.items.length === 0) return a;
  const result = collectionOf(a.kind === b.kind ? a.kind : 'Bag', a.items.concat(b.items));
  checkCollectionSize(result.items.length);
  return result;
}

/** Both are sorted, so one pass pairs their equal items. */
function intersection(a: Collection, b: Collection): Collection {
  const items: Value[] = [];
  for (let left = 0, right = 0; left < a.items.length && right < b.items.length;) {
    const order = compareValues(a.items[left], b.items[right]);
    if (order === 0) items.push(a.items[left]);
    if (order <= 0) left++;
    if (order >= 0) right++;
  }
  return { kind: a.kind === b.kind ? a.kind : 'Set', items };
}

function difference(a: Collection, b: Collection): Collection {
  const isInOther = isIn(b);
  return { kind: a.kind, items: a.items.filter((item) => !isInOther(item)) };
}

const pairNames = ['first', 'second'];

function product(a: Collection, b: Collection): Collection {
  checkCollectionSize(a.items.length * b.items.length);
  const pair = (first: Value, second: Value): Value => ({
    kind: 'tuple',
    names: pairNames,
    values: [checkedPart(first), checkedPart(second)],
  });
  return collectionOf(
    'Set',
    a.items.flatMap((first) => b.items.map((second) => pair(first, second))),
  );
}

const productType = yields([anyCollection], ({ element }, [other]) =>
  collectionType('Set', {
    kind: 'tuple',
    parts: [
      { name: 'first', type: element },
      { name: 'second', type: elementOf(other) },
    ],
  }),
);

const numbersIn = ({ items }: Collection): readonly (Numeric | null)[] => items as readonly (Numeric | null)[];
const sumFrom = (zero: Numeric | null) => unary((source) => numbersIn(source).reduce(add, zero));
const extreme = (choose: typeof add) =>
  unary((source) => (source.items.length === 0 ? null : numbersIn(source).reduce(choose)));

function average(source: Collection): Value {
  const sum = numbersIn(source).reduce(add, realOf(0));
  return sum === null ? null : realOf(magnitudeOf(sum) / source.items.length);
}

const conversion = (kind: CollectionKind): Declaration =>
  all(
    `as${kind}() : ${kind}(T)`,
    yields([], ({ element }) => collectionType(kind, element)),
    unary((source) => (source.kind === kind ? source : collectionOf(kind, source.items))),
  );

const test = takes([], booleanType);
const itemTest = takes([anyType], booleanType);
const collectionTest = takes([anyCollection], booleanType);

export const collectionOperations: readonly Declaration[] = [
  all('size() : Integer', takes([], integerType), (source: Source) => source && source.items.length),
  all('isEmpty() : Boolean', test, (source: Source) => source && source.items.length === 0),
  all('notEmpty() : Boolean', test, (source: Source) => source && source.items.length > 0),
  all(
    'includes(item : T) : Boolean',
    itemTest,
    (source: Source, item: Value) => source !== null && includes(source, item),
  ),
  all(
    'excludes(item : T) : Boolean',
    itemTest,
    (source: Source, item: Value) => source !== null && !includes(source, item),
  ),
  all('count(item : T) : Integer', takes([anyType], integerType), count),
  all(
    'includesAll(other : Collection(T)) : Boolean',
    collectionTest,
    binary((a, b) => b.items.every(isIn(a))),
  ),
  all(
    'excludesAll(other : Collection(T)) : Boolean',
    collectionTest,
    binary((a, b) => !b.items.some(isIn(a))),
  ),
  all('including(item : T) : Collection(T)', yields([anyType], widenedByItem), withItem),
  all(
    'excluding(item : T) : Collection(T)',
    yields([anyType], widenedByItem),
    (source: Source, item: Value) => source && excluding(source, item),
  ),
  concrete('union(other : Collection(T)) : Collection(T)', combining(unionKind), binary(union)),
  unordered('intersection(other : Collection(T)) : Collection(T)', combining(intersectionKind), binary(intersection)),
  setInfix('-(other : Set(T)) : Set(T)', yields([collectionType('Set', anyType)], sameType), binary(difference)),
  sets(
    'symmetricDifference(other : Set(T)) : Set(T)',
    combining((_, other) => (other === 'Set' ? other : undefined)),
    binary((a, b) => union(difference(a, b), difference(b, a))),
  ),
  all('product(other : Collection(U)) : Set(Tuple(first : T, second : U))', productType, binary(product)),
  integers('sum() : Integer', takes([], integerType), sumFrom(0)),
  reals('sum() : Real', takes([], realType), sumFrom(realOf(0))),
  numbers('avg() : Real', takes([], realType), unary(average)),
  numbers('min() : T', yields([], elementType), extreme(smaller)),
  numbers('max() : T', yields([], elementType), extreme(larger)),
  all(
    'single() : T',
    yields([], elementType),
    unary(({ items }) => (items.length === 1 ? items[0] : null)),
  ),
  all(
    'flatten() : Collection(U)',
    yields([], ({ collection, element }) => collectionType(collection, elementOf(element))),
    unary(({ kind, items }) => collectionOf(kind, flattened(items))),
  ),
  conversion('Set'),
  conversion('OrderedSet'),
  conversion('Bag'),
  conversion('Sequence'),
];
