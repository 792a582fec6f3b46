// A Set that steps change item by item has a bit for each item that has come or gone: its member. The Set is its own
// cell's value, with those items toggled whose bits are set. So a step that adds one message reads and writes one bit.
import type { Value } from '../../../language/model/value.ts';
import { placeIn } from '../../../language/values/collection.ts';
import { compareValues, equalValues } from '../../../language/values/compare.ts';
import type { Cell } from './dictionary.ts';

/** Items beyond these go into the Set's own cell, so that a Set of ever new values does not widen the state for ever. */
export const mostMembers = { inOneSet: 192, inAll: 512 };

export class Members {
  /** In the order of a Set. */
  readonly items: Value[] = [];
  /** For each item, the cell that says whether it is toggled. */
  readonly cells: Cell[] = [];
  /** A cell with no value, which is read by all that depends on which items are members. */
  readonly roster: Cell;

  constructor(roster: Cell) {
    this.roster = roster;
  }

  find(item: Value): Cell | undefined {
    const place = placeIn(this.items, item);
    return place < this.items.length && equalValues(this.items[place], item) ? this.cells[place] : undefined;
  }

  add(item: Value, cell: Cell): void {
    const place = placeIn(this.items, item);
    this.items.splice(place, 0, item);
    this.cells.splice(place, 0, cell);
  }
}

/** The items that are in just one of two sorted lists. */
export function toggled(a: readonly Value[], b: readonly Value[]): readonly Value[] {
  if (a.length === 0 || b.length === 0) return a.length === 0 ? b : a;
  const items: Value[] = [];
  for (let left = 0, right = 0; left < a.length || right < b.length;) {
    const order = left === a.length ? 1 : right === b.length ? -1 : compareValues(a[left], b[right]);
    if (order !== 0) items.push(order < 0 ? a[left] : b[right]);
    if (order <= 0) left++;
    if (order >= 0) right++;
  }
  return items;
}
