// A map that is extended without being copied, so that each heir of a large class pays only for what it adds.

type Node = unknown[];

const bitsPerLevel = 5;
const topShift = 4 * bitsPerLevel;
const placeAt = (id: number, shift: number): number => (id >> shift) & (2 ** bitsPerLevel - 1);

/** A trie over the numbers that keys get as they are met. An extension copies only the paths that it changes. */
export class SharedIndex<Key, Item> {
  readonly size: number;
  private readonly ids: Map<Key, number>;
  private readonly root: Node;

  constructor(ids = new Map<Key, number>(), root: Node = [], size = 0) {
    this.ids = ids;
    this.root = root;
    this.size = size;
  }

  get(key: Key): Item | undefined {
    const id = this.ids.get(key);
    if (id === undefined) return undefined;
    let node: unknown = this.root;
    for (let shift = topShift; shift >= 0 && node; shift -= bitsPerLevel) node = (node as Node)[placeAt(id, shift)];
    return node as Item | undefined;
  }

  with(entries: Iterable<readonly [Key, Item]>): SharedIndex<Key, Item> {
    const { ids } = this;
    const copies = new Set<Node>();
    const writable = (node: Node = []): Node => {
      if (copies.has(node)) return node;
      const copy = node.slice();
      copies.add(copy);
      return copy;
    };
    const root = writable(this.root);
    let { size } = this;
    for (const [key, item] of entries) {
      const id = ids.get(key) ?? ids.size;
      ids.set(key, id);
      let node = root;
      for (let shift = topShift; shift > 0; shift -= bitsPerLevel) {
        const place = placeAt(id, shift);
        node = node[place] = writable(node[place] as Node | undefined);
      }
      if (node[placeAt(id, 0)] === undefined) size++;
      node[placeAt(id, 0)] = item;
    }
    return new SharedIndex(ids, root, size);
  }
}
