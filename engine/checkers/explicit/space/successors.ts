// Gives the successors of a packed state.
import { withRoomFor } from '../../common/growth.ts';
import { type Kernels, kernelsFor } from '../packed/kernels.ts';
import { MemoTable } from '../packed/memo-table.ts';
import { failureKinds, firstRecord, Form, Outcomes } from './outcomes.ts';
import type { Space } from './space.ts';
import { errorOf, isValid, Status } from './state-checker.ts';

export class Successors {
  readonly memo: MemoTable;

  private readonly space: Space;
  private readonly outcomes: Outcomes;
  private readonly kernels: Kernels;
  /** The probes of one state whose results are plain, and where in the records their bits are. */
  private plain: Int32Array;
  private flips: Int32Array;
  private plainCount = 0;
  /** The candidates of one state that have other results. */
  private readonly others: Int32Array;

  constructor(space: Space) {
    this.space = space;
    this.outcomes = new Outcomes(space);
    this.kernels = kernelsFor(space.width);
    [this.plain, this.flips, this.others] = [0, 0, 0].map(() => new Int32Array(space.table.plannedCount));
    this.memo = new MemoTable(
      space.dictionary,
      space.width,
      space.table.plannedCount,
      this.outcomes,
      space.orderWatch('stepped'),
    );
  }

  /**
   * Adds a state's steps to the batch, and says whether any candidate was not refused. The successors of ordinary
   * calls are not yet judged, since most will turn out to be known. With `countsLoops`, those that change nothing are only counted.
   */
  expand(words: Int32Array, at: number, source: number, countsLoops = false): boolean {
    const { active, results } = this.memo;
    this.memo.visit(words, at);
    const { plain, flips, others } = this;
    const { records } = this.outcomes;
    const loop = countsLoops ? firstRecord : 0;
    let count = 0;
    let steps = 0;
    let otherCount = 0;
    for (let index = 0; index < active.length; index++) {
      for (let rest = active[index]; rest !== 0; rest &= rest - 1) {
        const candidate = 32 * index + 31 - Math.clz32(rest & -rest);
        const record = results[candidate];
        if (records[record] !== Form.plain) {
          others[otherCount++] = candidate;
          continue;
        }
        plain[count] = candidate;
        flips[count] = record + 1;
        // One more unless it is the loop. A branch here would be mispredicted often.
        count += (loop - record) >>> 31;
        steps++;
      }
    }
    this.plainCount = count;
    this.space.batch.loops += steps - count;
    let moves = steps > 0;
    for (let index = 0; index < otherCount; index++) {
      const result = results[others[index]];
      const isList = this.outcomes.records[result] === Form.calls;
      if (
        isList
          ? this.followCalls(result, loop, words, at, source)
          : this.follow(result, others[index], words, at, source)
      )
        moves = true;
    }
    this.addPlain(words, at, source);
    return moves;
  }

  private addPlain(words: Int32Array, at: number, source: number): void {
    const { batch } = this.space;
    batch.reserve(this.plainCount);
    this.kernels.addSteps(batch, source, words, at, this.plainCount, this.plain, this.flips, this.outcomes.records);
    this.plainCount = 0;
  }

  private followCalls(list: number, loop: number, words: Int32Array, at: number, source: number): boolean {
    const { outcomes, memo } = this;
    const total = outcomes.records[list + 1];
    if (this.plainCount + total > this.plain.length) {
      this.plain = withRoomFor(this.plain, this.plainCount + total);
      this.flips = withRoomFor(this.flips, this.plainCount + total);
    }
    let moves = false;
    for (let entry = list + 2; entry < list + 2 + total; entry++) {
      const call = outcomes.records[entry];
      const result = memo.lookUp(call);
      if (result === 0) continue;
      if (outcomes.records[result] !== Form.plain) {
        if (this.follow(result, call, words, at, source)) moves = true;
        continue;
      }
      moves = true;
      if (result === loop) this.space.batch.loops++;
      else {
        this.plain[this.plainCount] = call;
        this.flips[this.plainCount++] = result + 1;
      }
    }
    return moves;
  }

  /** Says whether the candidate was not refused. */
  private follow(result: number, candidate: number, words: Int32Array, at: number, source: number): boolean {
    const { batch, checker } = this.space;
    if (result < firstRecord) {
      const kind = failureKinds[result - 1];
      batch.failures.push({ source, candidate, kind });
      return kind !== 'pre';
    }
    const { records } = this.outcomes;
    const form = records[result];
    this.addPlain(words, at, source);
    const { width, count: first } = batch;
    const total = records[result + 1];
    batch.reserve(total);
    let hasFailed = false;
    for (let entry = result + 2, left = total; left > 0; entry += 1 + width, left--) {
      const place = batch.count * width;
      for (let word = 0; word < width; word++) batch.words[place + word] = words[at + word] ^ records[entry + 1 + word];
      const status = checker.statusOf(batch.words, place);
      if (isValid(status)) {
        batch.sources[batch.count] = source;
        batch.candidates[batch.count] = candidate;
        batch.count += records[entry];
      } else if (form === Form.tentative) {
        batch.count = first;
        this.memo.state.begin();
        return this.follow(this.outcomes.run(candidate, this.memo.state, 'all'), candidate, words, at, source);
      } else if (form === Form.creation && status === Status.broken) {
        return false;
      } else if (!hasFailed) {
        // A call fails once, however many of its successors are not valid.
        hasFailed = true;
        batch.failures.push({ source, candidate, kind: errorOf(status) });
      }
    }
    return true;
  }
}
