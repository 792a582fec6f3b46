// No small domain holds every sequence that a contract may ask for, so those near the old one are tried as well.
import type { Collection, Value } from '../../language/model/value.ts';
import { collectionOf } from '../../language/values/collection.ts';

const mostReorderedItems = 5;

function ordersOf(items: readonly Value[]): Value[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((item, index) => ordersOf(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));
}

/** With `item` added at any place, or put in the place of another. */
export function withItem({ kind, items }: Collection, item: Value): Collection[] {
  const added = [...items.map((_, index) => items.toSpliced(index, 0, item)), [...items, item]];
  return [...added, ...items.map((_, index) => items.with(index, item))].map((each) => collectionOf(kind, each));
}

/** With one item less, or in another order. */
export function rearranged({ kind, items }: Collection): Collection[] {
  const shorter = items.map((_, index) => items.toSpliced(index, 1));
  const orders = kind === 'Bag' ? [] : items.length <= mostReorderedItems ? ordersOf(items) : [items.toReversed()];
  return [...shorter, ...orders].map((each) => collectionOf(kind, each));
}
