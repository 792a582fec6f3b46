// A memo table for probes. A probe is a function of the state: a candidate step, or an invariant on one object. The
// table keeps their results current as it moves from state to state, and seldom runs one:
// - only the probes that ever read a changed cell are looked at;
// - each has a decision tree over the codes that it read, so it runs only on a combination that it has not met.
import type { OrderWatch } from '../../../execution/runtime/state.ts';
import { DecisionTrees } from './decision-trees.ts';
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
  private readonly trees: DecisionTrees;
  private readonly readers: Readers;
  /** For each cell that has had one value only, the probes that have read it and are not watched. */
  private readonly unwatchedReaders = new Map<number, Set<number>>();
  private readonly stale: Int32Array;
  /** The words of `stale` that have a probe which has run. */
  private usedWords: number;
  /** The bits of the last word of `active` that stand for probes. */
  private readonly lastBits: number;

  constructor(dictionary: Dictionary, width: number, count: number, evaluator: Evaluator, orderWatch?: OrderWatch) {
    const watched = count + (evaluator.hasMore ? mostWatchedOnDemand : 0);
    this.dictionary = dictionary;
    this.evaluator = evaluator;
    this.state = new PackedState(dictionary, width);
    this.state.orderWatch = orderWatch;
    this.results = new Int32Array(watched);
    this.active = new Int32Array((count + 31) >> 5);
    this.usedWords = this.active.length;
    this.lastBits = (-1 >>> -count) | 0;
    this.stale = new Int32Array((watched + 31) >> 5).fill(-1);
    this.readers = readersFor(dictionary.mostCells, this.stale.length);
    this.trees = new DecisionTrees(dictionary.cells, this.state, count);
  }

  /** Brings `results` and `active` up to date for a packed state. */
  visit(words: Int32Array, at: number): void {
    const { state, stale, results, active, trees } = this;
    this.readers.mark(state.changed, state.load(words, at), stale, this.usedWords);
    let lookups = 0;
    for (let word = 0; word < active.length; word++) {
      const due = word + 1 < active.length ? stale[word] : stale[word] & this.lastBits;
      let reporting = active[word] & ~due;
      for (let rest = due; rest !== 0; rest &= rest - 1) {
        const bit = 31 - Math.clz32(rest & -rest);
        const probe = 32 * word + bit;
        let result = trees.find(probe);
        if (result < 0) result = this.run(probe);
        results[probe] = result;
        reporting |= ((0 - result) >>> 31) << bit;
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
    const isWatched = probe < results.length;
    if (isWatched && (stale[probe >> 5] & (1 << probe)) === 0) return results[probe];
    let result = this.trees.find(probe);
    if (result < 0) result = this.run(probe);
    this.lookups++;
    if (!isWatched) return result;
    stale[probe >> 5] ^= 1 << probe;
    return (results[probe] = result);
  }

  /**
   * Trees leave out the cells that have had one value only, so they are void once such a cell gets another. Those
   * that read a Set's roster are void once it gets a new `member`, and from then on depend on that too.
   */
  forgetReadersOf(cell: Cell, member?: Cell): void {
    for (const probe of this.unwatchedReaders.get(cell.index) ?? []) this.forget(probe);
    this.unwatchedReaders.delete(cell.index);
    for (const probe of this.readersOf(cell.index)) {
      if (member) this.readers.add(member.index, probe);
      this.forget(probe);
    }
  }

  forget(probe: number): void {
    this.trees.forget(probe);
  }

  private readersOf(cell: number): number[] {
    const bits = new Int32Array(this.usedWords);
    const probes: number[] = [];
    this.readers.mark(Int32Array.of(cell), 1, bits, bits.length);
    bits.forEach((word, index) => {
      for (let rest = word; rest !== 0; rest &= rest - 1) probes.push(32 * index + 31 - Math.clz32(rest & -rest));
    });
    return probes;
  }

  private run(probe: number): number {
    const { state, evaluator, dictionary } = this;
    const { membersLeft } = dictionary;
    this.runs++;
    state.begin();
    const outcome = evaluator.run(probe, state);
    // A run that met a new member would read in another order the next time.
    const remember = membersLeft === dictionary.membersLeft && this.trees.canTake(probe);
    const isWatched = probe < this.results.length;
    if (isWatched) this.usedWords = Math.max(this.usedWords, 1 + (probe >> 5));
    for (let index = 0; index < state.touchedCount; index++) {
      const cell = state.touched[index];
      if (isWatched) this.readers.add(cell, probe);
      else if (remember && dictionary.cells[cell].values.length === 1) {
        this.unwatchedReaders.set(cell, (this.unwatchedReaders.get(cell) ?? new Set<number>()).add(probe));
      }
    }
    const result = evaluator.keep ? evaluator.keep(probe, outcome, remember) : outcome;
    if (remember) this.trees.add(probe, result);
    return result;
  }
}
