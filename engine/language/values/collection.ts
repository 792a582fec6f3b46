import type { CollectionKind, CollectionType } from '../model/types.ts';
import type { Collection, Value } from '../model/value.ts';
import { compareValues, equalValues } from './compare.ts';

/** Up to this many items, a scan is quicker than sorting or bisecting. */
const few = 8;
/** Up to this many, calling the built-in sort costs more than its better method saves. */
const fewToSort = 24;

export const isSortedKind = (kind: CollectionKind): boolean => kind === 'Set' || kind === 'Bag';

export const isUniqueKind = (kind: CollectionKind): boolean => kind === 'Set' || kind === 'OrderedSet';

/** Sorts and drops repeats as the kind demands. It never changes `items`, but may keep it: do not change it later. */
export function collectionOf(kind: CollectionKind, items: readonly Value[]): Collection {
  if (items.length < 2 || kind === 'Sequence' || isAscending(items)) return { kind, items };
  if (kind === 'OrderedSet') return { kind, items: firstOccurrences(items) };
  if (items.length <= fewToSort) return { kind, items: sortedByInsertion(items, kind === 'Set') };
  const sorted = items.toSorted(compareValues);
  return { kind, items: kind === 'Bag' ? sorted : sorted.filter(differsFromPrevious) };
}

function isAscending(items: readonly Value[]): boolean {
  for (let index = 1; index < items.length; index++) {
    if (compareValues(items[index - 1], items[index]) >= 0) return false;
  }
  return true;
}

function sortedByInsertion(items: readonly Value[], dropsRepeats: boolean): Value[] {
  const sorted: Value[] = [];
  for (const item of items) {
    let place = sorted.length;
    let order = -1;
    while (place > 0 && (order = compareValues(sorted[place - 1], item)) > 0) place--;
    if (order === 0 && dropsRepeats) continue;
    for (let later = sorted.length; later > place; later--) sorted[later] = sorted[later - 1];
    sorted[place] = item;
  }
  return sorted;
}

const differsFromPrevious = (item: Value, index: number, items: readonly Value[]): boolean =>
  index === 0 || !equalValues(items[index - 1], item);

function firstOccurrences(items: readonly Value[]): Value[] {
  if (items.length <= few) return items.filter((item, index) => indexIn(items, item) === index);
  // The sort is stable, so the first of each run of equal items is the earliest.
  return [...items.keys()]
    .sort((a, b) => compareValues(items[a], items[b]))
    .filter((place, index, places) => index === 0 || !equalValues(items[places[index - 1]], items[place]))
    .sort((a, b) => a - b)
    .map((place) => items[place]);
}

/** Counted from 0; -1 if the value is not there. */
export function indexIn(items: readonly Value[], value: Value): number {
  for (let index = 0; index < items.length; index++) if (equalValues(items[index], value)) return index;
  return -1;
}

/** The first place in sorted items whose item is not below the value. */
export function placeIn(items: readonly Value[], value: Value): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (compareValues(items[middle], value) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function includes({ kind, items }: Collection, value: Value): boolean {
  if (items.length <= few || !isSortedKind(kind)) return indexIn(items, value) >= 0;
  const place = placeIn(items, value);
  return place < items.length && equalValues(items[place], value);
}

/** As `toSpliced`, which takes twice as long on short lists. */
function insertedAt(items: readonly Value[], place: number, value: Value): Value[] {
  const longer = new Array<Value>(items.length + 1);
  for (let index = 0; index < place; index++) longer[index] = items[index];
  longer[place] = value;
  for (let index = place; index < items.length; index++) longer[index + 1] = items[index];
  return longer;
}

/** An ordered collection gets the value at its end. */
export function including(collection: Collection, value: Value): Collection {
  const { kind, items } = collection;
  if (isUniqueKind(kind) && includes(collection, value)) return collection;
  return { kind, items: insertedAt(items, isSortedKind(kind) ? placeIn(items, value) : items.length, value) };
}

/** Without any occurrence of the value. */
export function excluding(collection: Collection, value: Value): Collection {
  const items = collection.items.filter((item) => !equalValues(item, value));
  return items.length === collection.items.length ? collection : { kind: collection.kind, items };
}

/** A Set, where the type leaves the kind open. */
export const emptyOf = ({ collection }: CollectionType): Collection =>
  collectionOf(collection === 'Collection' ? 'Set' : collection, []);
