import type { Replacement, ShownLink, ShownObject, ShownState, StateDelta } from './shown.ts';

export const objectKey = ({ name }: ShownObject): string => name;
export const linkKey = ({ id }: ShownLink): string => id;

export const keyed = <Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item> =>
  new Map(items.map((item) => [keyOf(item), item]));

/** Shown items are built in one way, so equal ones have equal JSON. */
export const areAlike = <Item>(a: Item, b: Item): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

export function replacements<Item>(
  before: readonly Item[],
  after: readonly Item[],
  keyOf: (item: Item) => string,
): Replacement<Item>[] {
  const unmatched = keyed(before, keyOf);
  const found: Replacement<Item>[] = [];
  for (const item of after) {
    const old = unmatched.get(keyOf(item));
    unmatched.delete(keyOf(item));
    if (old === undefined) found.push({ after: item });
    else if (!areAlike(old, item)) found.push({ before: old, after: item });
  }
  for (const item of unmatched.values()) found.push({ before: item });
  return found;
}

export const deltaBetween = (before: ShownState, after: ShownState): StateDelta => ({
  objects: replacements(before.objects, after.objects, objectKey),
  links: replacements(before.links, after.links, linkKey),
});

export const isEmptyDelta = ({ objects, links }: StateDelta): boolean => objects.length + links.length === 0;

export type Direction = 'forward' | 'backward';

function replaceIn<Item>(
  items: Map<string, Item>,
  changes: readonly Replacement<Item>[],
  keyOf: (item: Item) => string,
  direction: Direction,
): void {
  for (const { before, after } of changes) {
    const [leaving, coming] = direction === 'forward' ? [before, after] : [after, before];
    if (coming !== undefined) items.set(keyOf(coming), coming);
    else if (leaving !== undefined) items.delete(keyOf(leaving));
  }
}

/** A shown state that deltas move back and forth. */
export class MovingState {
  readonly objects: Map<string, ShownObject>;
  readonly links: Map<string, ShownLink>;

  constructor(start: ShownState) {
    this.objects = keyed(start.objects, objectKey);
    this.links = keyed(start.links, linkKey);
  }

  apply(delta: StateDelta, direction: Direction = 'forward'): void {
    replaceIn(this.objects, delta.objects, objectKey, direction);
    replaceIn(this.links, delta.links, linkKey, direction);
  }

  current(): ShownState {
    return { objects: [...this.objects.values()], links: [...this.links.values()] };
  }
}
