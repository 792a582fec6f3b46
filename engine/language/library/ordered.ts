import { anyType, integerType } from '../model/types.ts';
import type { Collection, Value } from '../model/value.ts';
import { includes, indexIn } from '../values/collection.ts';
import { checkCollectionSize } from '../values/limits.ts';
import { arrowOn, elementType, sameType, widenedByItem, yields } from './collection-typing.ts';
import { withItem } from './collection.ts';
import { type Declaration, strict1, strict2, strict3, takes } from './declare.ts';
import { checkedPart } from './nested-size.ts';

type Source = Collection | null;

const ordered = arrowOn('Sequence', 'OrderedSet');
const unary = strict1<Collection>;
const adding = yields([anyType], widenedByItem);
const slicing = yields([integerType, integerType], sameType);

/** An OrderedSet that already has the item stays as it is. */
function insertAt(source: Source, index: number | null, item: Value): Value {
  if (source === null || index === null || index < 1 || index > source.items.length + 1) return null;
  if (source.kind === 'OrderedSet' && includes(source, item)) return source;
  checkCollectionSize(source.items.length + 1);
  return { kind: source.kind, items: source.items.toSpliced(index - 1, 0, checkedPart(item)) };
}

const slice = strict3(({ kind, items }: Collection, first: number, last: number) =>
  first >= 1 && first <= last && last <= items.length ? { kind, items: items.slice(first - 1, last) } : null,
);

const indexOf = (source: Source, item: Value): Value => source && (indexIn(source.items, item) + 1 || null);

export const orderedOperations: readonly Declaration[] = [
  ordered(
    'at(index : Integer) : T',
    yields([integerType], elementType),
    strict2(({ items }: Collection, index: number) => items[index - 1] ?? null),
  ),
  ordered(
    'first() : T',
    yields([], elementType),
    unary(({ items }) => items[0] ?? null),
  ),
  ordered(
    'last() : T',
    yields([], elementType),
    unary(({ items }) => items.at(-1) ?? null),
  ),
  ordered('indexOf(item : T) : Integer', takes([anyType], integerType), indexOf),
  ordered('append(item : T) : Sequence(T)', adding, withItem),
  ordered('prepend(item : T) : Sequence(T)', adding, (source: Source, item: Value) => insertAt(source, 1, item)),
  ordered('insertAt(index : Integer, item : T) : Sequence(T)', yields([integerType, anyType], widenedByItem), insertAt),
  ordered(
    'reverse() : Sequence(T)',
    yields([], sameType),
    unary(({ kind, items }) => ({ kind, items: items.toReversed() })),
  ),
  arrowOn('Sequence')('subSequence(first : Integer, last : Integer) : Sequence(T)', slicing, slice),
  arrowOn('OrderedSet')('subOrderedSet(first : Integer, last : Integer) : OrderedSet(T)', slicing, slice),
];
