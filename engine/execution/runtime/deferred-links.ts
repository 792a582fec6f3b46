// A hub gains a link in every step of a long run. To copy its cell each time would take quadratic time, so a large cell
// only notes its changes, and makes its items when they are read.
import type { CollectionKind } from '../../language/model/types.ts';
import { type Collection, isObject, type Value } from '../../language/model/value.ts';
import { collectionOf, excluding, including } from '../../language/values/collection.ts';
import { valueAsOcl } from '../../language/values/print.ts';

const large = 256;
/** Up to this many changes are made one by one. */
const few = 4;

const keyOf = (entry: Value): Value => (isObject(entry) ? entry : valueAsOcl(entry));

const changedNow = (cell: Collection, entry: Value, isLinked: boolean): Collection =>
  (isLinked ? including : excluding)(cell, entry);

class DeferredLinks implements Collection {
  readonly kind: CollectionKind;
  readonly size: number;
  readonly #entry: Value;
  readonly #isLinked: boolean;
  /** The cell before the change, until `#items` are made. */
  #earlier?: Collection;
  #items?: readonly Value[];

  constructor(earlier: Collection, entry: Value, isLinked: boolean) {
    this.kind = earlier.kind;
    this.size = sizeOf(earlier) + (isLinked ? 1 : -1);
    this.#earlier = earlier;
    this.#entry = entry;
    this.#isLinked = isLinked;
  }

  get items(): readonly Value[] {
    this.#items ??= DeferredLinks.#made(this).items;
    this.#earlier = undefined;
    return this.#items;
  }

  static #made(last: Collection): Collection {
    const changes: DeferredLinks[] = [];
    let base = last;
    for (; base instanceof DeferredLinks && base.#earlier; base = base.#earlier) changes.push(base);
    changes.reverse();
    if (changes.length <= few)
      return changes.reduce((cell, each) => changedNow(cell, each.#entry, each.#isLinked), base);
    const entries = new Map(base.items.map((entry) => [keyOf(entry), entry]));
    for (const each of changes) {
      if (each.#isLinked) entries.set(keyOf(each.#entry), each.#entry);
      else entries.delete(keyOf(each.#entry));
    }
    return collectionOf(base.kind, [...entries.values()]);
  }
}

export const isDeferred = (cell: Collection): cell is DeferredLinks => cell instanceof DeferredLinks;

/** It does not make the items. */
export const sizeOf = (cell: Collection): number => (isDeferred(cell) ? cell.size : cell.items.length);

/** The cell with an entry that it lacks, or without one that it has. */
export const changedCell = (cell: Collection, entry: Value, isLinked: boolean): Collection =>
  sizeOf(cell) < large ? changedNow(cell, entry, isLinked) : new DeferredLinks(cell, entry, isLinked);
