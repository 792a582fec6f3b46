// What the iterators make of their bodies' values, shared by the interpreter and generated code. Any iterator over an
// undefined source is undefined, which callers see to. An undefined condition counts as false.
import type { CollectionKind, Type } from '../model/types.ts';
import { type Collection, isCollection, type Value } from '../model/value.ts';
import { collectionOf, isSortedKind, isUniqueKind } from '../values/collection.ts';
import { compareValues } from '../values/compare.ts';
import { checkCollectionSize } from '../values/limits.ts';
import { checkedPart } from './nested-size.ts';
import { ValueSet } from './value-set.ts';

export type Body = (item: Value) => Value;

/** The kind of collection that an expression of this type makes; `otherwise` where the type leaves it open. */
export const resultKind = (type: Type, otherwise: CollectionKind): CollectionKind =>
  type.kind === 'collection' && type.collection !== 'Collection' ? type.collection : otherwise;

export const select = ({ kind, items }: Collection, body: Body): Collection => ({
  kind,
  items: items.filter((item) => body(item) === true),
});

export const reject = ({ kind, items }: Collection, body: Body): Collection => ({
  kind,
  items: items.filter((item) => body(item) !== true),
});

export const any = ({ items }: Collection, body: Body): Value => items.find((item) => body(item) === true) ?? null;

function addFlat(items: Value[], value: Value): void {
  if (!isCollection(value)) items.push(value);
  else for (const item of value.items) items.push(item);
  checkCollectionSize(items.length);
}

/** As in USE, one level is flattened. */
export function flattened(values: readonly Value[]): Value[] {
  const items: Value[] = [];
  for (const value of values) addFlat(items, value);
  return items;
}

export function collect(source: Collection, body: Body, kind: CollectionKind): Collection {
  const items: Value[] = [];
  for (const item of source.items) addFlat(items, body(item));
  return collectionOf(kind, items);
}

export const collectNested = (source: Collection, body: Body, kind: CollectionKind): Collection =>
  collectionOf(
    kind,
    source.items.map((item) => checkedPart(body(item))),
  );

export const isUnique = (source: Collection, body: Body): boolean =>
  collectNested(source, body, 'Set').items.length === source.items.length;

/** Items with equal keys keep their order. */
export function sortedBy(source: Collection, body: Body, kind: CollectionKind): Collection {
  const keyed = source.items.map((item) => ({ item, key: body(item) }));
  keyed.sort((a, b) => compareValues(a.key, b.key));
  return { kind, items: keyed.map(({ item }) => item) };
}

/** The source's items, then all that the body leads to from each, depth first. As in USE, that may be undefined. */
export function closure(source: Collection, body: Body, kind: CollectionKind): Collection {
  const seen = new ValueSet();
  const starts = source.items.filter((item) => seen.add(item));
  const items = [...starts];
  const pending: Value[] = [];
  const follow = (item: Value): void => {
    const next = body(item);
    if (!isCollection(next)) pending.push(next);
    else for (let index = next.items.length - 1; index >= 0; index--) pending.push(next.items[index]);
  };
  for (const start of starts) {
    follow(start);
    for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
      if (!seen.add(item)) continue;
      checkCollectionSize(items.push(item));
      follow(item);
    }
  }
  return collectionOf(kind, items);
}

/** The iterators that make a value of their body's values. */
export const gatherers = { any, isUnique, select, reject, collect, collectNested, sortedBy, closure };

/** The kind of collection that one of them makes, where it is not simply its source's. */
export function gatheredKind(iterator: keyof typeof gatherers, type: Type, source: CollectionKind): CollectionKind {
  if (iterator === 'sortedBy') return resultKind(type, isUniqueKind(source) ? 'OrderedSet' : 'Sequence');
  if (iterator === 'closure') return resultKind(type, isSortedKind(source) ? 'Set' : 'OrderedSet');
  return resultKind(type, isSortedKind(source) ? 'Bag' : 'Sequence');
}

/** Adds the Integers of `first..last` to the items of a collection literal. An undefined bound adds undefined. */
export function addRange(items: Value[], first: Value, last: Value): void {
  if (typeof first !== 'number' || typeof last !== 'number') {
    items.push(null);
    return;
  }
  checkCollectionSize(items.length + (last - first + 1));
  for (let item = first; item <= last && item !== Infinity; item++) items.push(item);
}
