// What a class has from its parents. A little of it is copied, as plain maps are quickest to read; more is shared,
// so that checking a deep or a wide hierarchy takes time in proportion to its text.
import type { Ancestors, Class } from './model.ts';
import { SharedIndex } from './shared-index.ts';

const mostCopied = 64;

const isSmall = ({ size }: { size: number }): boolean => size <= mostCopied;

const indexes = new WeakMap<object, SharedIndex<unknown, unknown>>();

function indexOf<Key, Item>(source: object, entries: () => Iterable<[Key, Item]>): SharedIndex<Key, Item> {
  const index = indexes.get(source) ?? new SharedIndex().with(entries());
  indexes.set(source, index);
  return index as SharedIndex<Key, Item>;
}

/** Breadth first, so that nearer ancestors come before farther ones. `isKnown` ends a branch. */
export function walkUp(heir: Class, isKnown?: (ancestor: Class) => boolean): Set<Class> {
  const found = new Set([heir]);
  for (const { parents } of found) for (const parent of parents) if (!isKnown?.(parent)) found.add(parent);
  return found;
}

/** A class has all that its `main` parent has, and what the classes in `added` declare: itself, then other ancestors. */
export interface Lineage {
  readonly main?: Class;
  readonly added: readonly Class[];
}

export function lineageOf(heir: Class): Lineage {
  const main = heir.parents.toSorted((a, b) => b.ancestors.size - a.ancestors.size).at(0);
  return { main, added: [...walkUp(heir, (ancestor) => main?.ancestors.has(ancestor) === true)] };
}

export function ancestorsOf(heir: Class, { main, added }: Lineage): Ancestors {
  if (!main || isSmall(main.ancestors)) return walkUp(heir);
  const marked = (classes: Iterable<Class>) => [...classes].map((one): [Class, true] => [one, true]);
  const index = indexOf(main.ancestors, () => marked(main.ancestors)).with(marked(added));
  const ancestors: Ancestors = {
    size: index.size,
    has: (one) => index.get(one) !== undefined,
    [Symbol.iterator]: () => walkUp(heir).values(),
  };
  indexes.set(ancestors, index);
  return ancestors;
}

type Members<Member> = ReadonlyMap<string, Member>;

class SharedMembers<Member> implements Members<Member> {
  private readonly index: SharedIndex<string, Member>;
  private readonly parents: readonly Members<Member>[];
  private readonly changes: Members<Member>;

  constructor(parents: readonly Members<Member>[], base: Members<Member>, changes: Members<Member>) {
    this.index = indexOf(base, () => base).with(changes);
    this.parents = parents;
    this.changes = changes;
    indexes.set(this, this.index);
  }

  get size(): number {
    return this.index.size;
  }

  get(name: string): Member | undefined {
    return this.index.get(name);
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  keys(): MapIterator<string> {
    return this.whole().keys();
  }

  values(): MapIterator<Member> {
    return this.whole().values();
  }

  entries(): MapIterator<[string, Member]> {
    return this.whole().entries();
  }

  [Symbol.iterator](): MapIterator<[string, Member]> {
    return this.entries();
  }

  forEach(visit: (member: Member, name: string, all: Members<Member>) => void): void {
    this.whole().forEach(visit);
  }

  private whole(): Map<string, Member> {
    const whole = new Map<string, Member>();
    const visited = new Set<Members<Member>>();
    const pending: Members<Member>[] = [this];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (visited.has(next)) continue;
      visited.add(next);
      if (next instanceof SharedMembers) {
        const { changes, parents } = next as SharedMembers<Member>;
        pending.push(changes);
        for (const parent of parents.toReversed()) pending.push(parent);
      } else for (const [name, member] of next) whole.set(name, this.get(name) ?? member);
    }
    return whole;
  }
}

/** The members of `base`, which is one of `parents`, with `changes`. Those of the parents come first, in their order. */
export function membersWith<Member>(
  parents: readonly Members<Member>[],
  base: Members<Member> | undefined,
  changes: Members<Member>,
): Members<Member> {
  if (!base) return changes;
  if (!parents.every(isSmall)) return new SharedMembers(parents, base, changes);
  return new Map([...parents.flatMap((members) => [...members]), ...base, ...changes]);
}
