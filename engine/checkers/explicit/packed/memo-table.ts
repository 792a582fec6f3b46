// A memo table for probes. A probe is a function of the state: a candidate step, or an invariant on one object. The
// table keeps their results current as it moves from state to state, and seldom runs one:
// - only the probes that ever read a changed cell are looked at;
// - each has a decision tree over the codes that it read, so it runs only on a combination that it has not met.
import type { OrderWatch } from '../../../execution/runtime/state.ts';
import { withRoomFor } from '../../common/growth.ts';
import type { Cell, Dictionary } from './dictionary.ts';
import { PackedState } from './packed-state.ts';
import { type Readers, readersFor } from './readers.ts';

export interface Evaluator {
  /** A result that is not negative; 0 means that there is nothing to report. */
  run(probe: number, state: PackedState): number;
  /** Makes the result of the last run last: for good, or else until this probe runs again. */
  keep?(probe: number, result: number, forGood: boolean): number;
  /** There are further probes, which are looked up on demand. Their numbers follow the others'. */
  readonly hasMore?: boolean;
}

/** A cell with more values than this would need nodes too wide to pay. */
const widestNode = 1024;
/** In 32-bit words. A probe whose reads seldom recur fills its share, and from then on is simply run. */
const roomPerProbe = 1 << 16;
const roomInAll = 1 << 23;
/** What a leaf is charged for the result that it keeps alive. */
const leafCost = 4;
/** Of the probes on demand, so many keep their results until a cell that they read changes. */
const mostWatchedOnDemand = 1024;

export class MemoTable {
  readonly state: PackedState;
  /** Of the probes that are watched: those kept current, then the first on demand. */
  readonly results: Int32Array;
  /** A bit for each probe that is kept current and whose result is not 0. */
  readonly active: Int32Array;
  runs = 0;
  lookups = 0;

  private readonly dictionary: Dictionary;
  private readonly evaluator: Evaluator;
  private readonly stale: Int32Array;
  /** The words of `stale` that have a probe which has run. */
  private usedWords: number;
  /** The bits of the last word of `active` that stand for probes. */
  private readonly lastBits: number;
  private readonly readers: Readers;
  private room: Int32Array;
  /** For each probe past `results`: the place of its root in `trees`. */
  private demandRoots: Int32Array = new Int32Array(0);
  /** For each cell that has had one value only, the probes past `results` that have read it. */
  private readonly demandReaders = new Map<number, Set<number>>();
  /** A probe has one root only, so that can be wider than its other nodes. */
  private readonly widestRoot: number;
  private roomLeft = roomInAll;
  /**
   * The roots, one for each probe, then nodes `[cell, size, ...a link for each code]`. A link is the offset of a node,
   * the complement of a result, or 0 where nothing is known.
   */
  private trees: Int32Array;
  private treesEnd: number;

  constructor(dictionary: Dictionary, width: number, count: number, evaluator: Evaluator, orderWatch?: OrderWatch) {
    const watched = count + (evaluator.hasMore ? mostWatchedOnDemand : 0);
    const maskWords = (watched + 31) >> 5;
    this.dictionary = dictionary;
    this.evaluator = evaluator;
    this.state = new PackedState(dictionary, width);
    this.state.orderWatch = orderWatch;
    this.results = new Int32Array(watched);
    this.active = new Int32Array((count + 31) >> 5);
    this.usedWords = this.active.length;
    this.lastBits = (-1 >>> -count) | 0;
    this.stale = new Int32Array(maskWords).fill(-1);
    this.readers = readersFor(dictionary.mostCells, maskWords);
    this.room = new Int32Array(watched).fill(roomPerProbe);
    this.widestRoot = Math.max(widestNode, Math.floor(Math.min(roomPerProbe, roomInAll / count) / 4));
    this.trees = new Int32Array(2 * watched + 1024);
    this.treesEnd = watched;
  }

  /** Brings `results` and `active` up to date for a packed state. */
  visit(words: Int32Array, at: number): void {
    const { state, stale, readers, results, active } = this;
    const { codes, changed } = state;
    readers.mark(changed, state.load(words, at), stale, this.usedWords);
    let { trees } = this;
    let lookups = 0;
    for (let word = 0; word < active.length; word++) {
      const due = word + 1 < active.length ? stale[word] : stale[word] & this.lastBits;
      let reporting = active[word] & ~due;
      for (let rest = due; rest !== 0; rest &= rest - 1) {
        const bit = 31 - Math.clz32(rest & -rest);
        const probe = 32 * word + bit;
        let link = trees[probe];
        while (link > 0) {
          const code = codes[trees[link]];
          link = code < trees[link + 1] ? trees[link + 2 + code] : 0;
        }
        if (link === 0) {
          link = ~this.run(probe);
          trees = this.trees;
        }
        results[probe] = ~link;
        reporting |= ((link + 1) >>> 31) << bit;
        lookups++;
      }
      active[word] = reporting;
      // Cleared last, so that a run that throws is made again.
      stale[word] ^= due;
    }
    this.lookups += lookups;
  }

  /** The result of a probe on demand, in the state last visited. */
  lookUp(probe: number): number {
    const { results, stale } = this;
    if (probe >= results.length) return this.resultOf(probe);
    if ((stale[probe >> 5] & (1 << probe)) !== 0) {
      results[probe] = this.resultOf(probe);
      stale[probe >> 5] ^= 1 << probe;
    }
    return results[probe];
  }

  private resultOf(probe: number): number {
    const { trees } = this;
    const { codes } = this.state;
    const root = this.rootOf(probe);
    let link = root < 0 ? 0 : trees[root];
    while (link > 0) {
      const code = codes[trees[link]];
      link = code < trees[link + 1] ? trees[link + 2 + code] : 0;
    }
    this.lookups++;
    if (link !== 0) return ~link;
    if (root < 0) this.addRoot(probe);
    else if (probe < this.results.length) this.usedWords = Math.max(this.usedWords, 1 + (probe >> 5));
    return this.run(probe);
  }

  private addRoot(probe: number): void {
    const place = probe - this.results.length;
    this.demandRoots = withRoomFor(this.demandRoots, place + 1);
    this.demandRoots[place] = this.treesEnd++;
    this.trees = withRoomFor(this.trees, this.treesEnd);
    this.room = withRoomFor(this.room, probe + 1);
    this.room[probe] = roomPerProbe;
  }

  /** -1 if it has none yet. */
  private rootOf(probe: number): number {
    const place = probe - this.results.length;
    return place < 0 ? probe : (place < this.demandRoots.length && this.demandRoots[place]) || -1;
  }

  /**
   * Trees leave out the cells that have had one value only, so they are void once such a cell gets another. Those
   * that read a Set's roster are void once it gets a new `member`, and from then on depend on that too.
   */
  forgetReadersOf(cell: Cell, member?: Cell): void {
    for (const probe of this.demandReaders.get(cell.index) ?? []) this.forget(probe);
    this.demandReaders.delete(cell.index);
    const probes = new Int32Array(this.stale.length);
    this.readers.mark(Int32Array.of(cell.index), 1, probes, this.usedWords);
    for (let word = 0; word < probes.length; word++) {
      for (let rest = probes[word]; rest; rest &= rest - 1) {
        const probe = 32 * word + 31 - Math.clz32(rest & -rest);
        if (member) this.readers.add(member.index, probe);
        this.forget(probe);
      }
    }
  }

  forget(probe: number): void {
    this.trees[this.rootOf(probe)] = 0;
    this.room[probe] = roomPerProbe;
  }

  private run(probe: number): number {
    const { state, evaluator, readers } = this;
    const { membersLeft } = this.dictionary;
    this.runs++;
    state.begin();
    let result = evaluator.run(probe, state);
    // A run that met a new member would read in another order the next time.
    let remember = this.room[probe] > 0 && this.roomLeft > 0 && membersLeft === this.dictionary.membersLeft;
    let widest = this.widestRoot;
    for (let index = 0; index < state.touchedCount; index++) {
      const cell = state.touched[index];
      const isConstant = this.dictionary.cells[cell].values.length === 1;
      if (probe < this.results.length) readers.add(cell, probe);
      else if (remember && isConstant)
        this.demandReaders.set(cell, (this.demandReaders.get(cell) ?? new Set<number>()).add(probe));
      if (!remember || isConstant) continue;
      remember = state.codes[cell] < widest;
      widest = widestNode;
    }
    if (evaluator.keep) result = evaluator.keep(probe, result, remember);
    if (remember) this.remember(probe, result);
    return result;
  }

  private remember(probe: number, result: number): void {
    const { touched, touchedCount, codes } = this.state;
    const before = this.treesEnd;
    const root = this.rootOf(probe);
    let linkAt = root;
    for (let index = 0; index < touchedCount; index++) {
      const cell = this.dictionary.cells[touched[index]];
      if (cell.values.length === 1) continue;
      const code = codes[cell.index];
      let node = this.trees[linkAt];
      if (node === 0 || code >= this.trees[node + 1]) {
        node = this.addNode(cell, node, linkAt === root ? this.widestRoot : widestNode);
        this.trees[linkAt] = node;
      }
      linkAt = node + 2 + code;
    }
    this.trees[linkAt] = ~result;
    const cost = this.treesEnd - before + leafCost;
    this.room[probe] -= cost;
    this.roomLeft -= cost;
  }

  /** A node with a link for each code of the cell, those of `narrower` copied. */
  private addNode(cell: Cell, narrower: number, widest: number): number {
    const size = Math.min(widest, 1 << cell.bits.length);
    const node = this.treesEnd;
    this.treesEnd += 2 + size;
    this.trees = withRoomFor(this.trees, this.treesEnd);
    const { trees } = this;
    trees[node] = cell.index;
    trees[node + 1] = size;
    if (narrower) trees.copyWithin(node + 2, narrower + 2, narrower + 2 + trees[narrower + 1]);
    return node;
  }
}
