// For each probe, a tree over the codes of the cells that it has read, with its results at the leaves.
import { withRoomFor } from '../../common/growth.ts';
import type { Cell } from './dictionary.ts';
import type { PackedState } from './packed-state.ts';

/** A cell with more values than this would need nodes too wide to pay. */
const widestNode = 1024;
/** In 32-bit words. A probe whose reads seldom recur fills its share, and from then on is simply run. */
const roomPerProbe = 1 << 17;
const roomInAll = 1 << 23;
/** What a leaf is charged for the result that it keeps alive. */
const leafCost = 4;

export class DecisionTrees {
  private readonly cells: readonly Cell[];
  private readonly state: PackedState;
  /** A probe has one root only, so that can be wider than its other nodes. */
  private readonly widestRoot: number;
  /** A link for each probe. A link is the offset of a node, the complement of a result, or 0 where nothing is known. */
  private roots: Int32Array;
  /** Each is `[cell, size, ...a link for each code]`. */
  private nodes: Int32Array = new Int32Array(1024);
  private end = 1;
  private roomUsed: Int32Array;
  private roomLeft = roomInAll;

  /** `count` is how many probes are expected. */
  constructor(cells: readonly Cell[], state: PackedState, count: number) {
    this.cells = cells;
    this.state = state;
    this.widestRoot = Math.max(widestNode, Math.floor(Math.min(roomPerProbe, roomInAll / count) / 4));
    this.roots = new Int32Array(count);
    this.roomUsed = new Int32Array(count);
  }

  /** The result in the loaded state, or -1. */
  find(probe: number): number {
    const { nodes, roots } = this;
    const { codes } = this.state;
    let link = probe < roots.length ? roots[probe] : 0;
    while (link > 0) {
      const code = codes[nodes[link]];
      link = code < nodes[link + 1] ? nodes[link + 2 + code] : 0;
    }
    return ~link;
  }

  forget(probe: number): void {
    if (probe < this.roots.length) this.roots[probe] = this.roomUsed[probe] = 0;
  }

  /** Whether there is room for the run that the state has just seen. */
  canTake(probe: number): boolean {
    const { touched, touchedCount, codes } = this.state;
    if (this.roomLeft <= 0 || (probe < this.roots.length && this.roomUsed[probe] >= roomPerProbe)) return false;
    for (let index = 0, widest = this.widestRoot; index < touchedCount; index++) {
      if (codes[touched[index]] >= widest) return false;
      if (this.cells[touched[index]].values.length > 1) widest = widestNode;
    }
    return true;
  }

  /** Adds that run. Cells that have had one value only are left out. */
  add(probe: number, result: number): void {
    const { touched, touchedCount, codes } = this.state;
    const before = this.end;
    this.roots = withRoomFor(this.roots, probe + 1);
    this.roomUsed = withRoomFor(this.roomUsed, this.roots.length);
    // The first word of `nodes` stands in for the root meanwhile.
    let linkAt = 0;
    this.nodes[0] = this.roots[probe];
    for (let index = 0; index < touchedCount; index++) {
      const cell = this.cells[touched[index]];
      if (cell.values.length === 1) continue;
      const code = codes[cell.index];
      let node = this.nodes[linkAt];
      if (node === 0 || code >= this.nodes[node + 1]) {
        node = this.addNode(cell, node, linkAt === 0 ? this.widestRoot : widestNode);
        this.nodes[linkAt] = node;
      }
      linkAt = node + 2 + code;
    }
    this.nodes[linkAt] = ~result;
    this.roots[probe] = this.nodes[0];
    const cost = this.end - before + leafCost;
    this.roomUsed[probe] += cost;
    this.roomLeft -= cost;
  }

  /** A node with a link for each code of the cell, those of `narrower` copied. */
  private addNode(cell: Cell, narrower: number, widest: number): number {
    const size = Math.min(widest, 1 << cell.bits.length);
    const node = this.end;
    this.end += 2 + size;
    const nodes = (this.nodes = withRoomFor(this.nodes, this.end));
    nodes[node] = cell.index;
    nodes[node + 1] = size;
    if (narrower) nodes.copyWithin(node + 2, narrower + 2, narrower + 2 + nodes[narrower + 1]);
    return node;
  }
}
