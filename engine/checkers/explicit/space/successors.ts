// Gives the successors of a packed state.
import { MemoTable } from '../packed/memo-table.ts';
import { failureKinds, firstRecord, Form, Outcomes } from './outcomes.ts';
import type { Space } from './space.ts';
import { errorOf, isValid, Status } from './state-checker.ts';

export class Successors {
  readonly memo: MemoTable;

  private readonly space: Space;
  private readonly outcomes: Outcomes;

  constructor(space: Space) {
    this.space = space;
    this.outcomes = new Outcomes(space);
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
   * calls are not yet judged, since most will turn out to be known.
   */
  expand(words: Int32Array, at: number, source: number): boolean {
    const { batch } = this.space;
    const { width } = batch;
    const { active, results } = this.memo;
    this.memo.visit(words, at);
    batch.reserve(results.length);
    const { records } = this.outcomes;
    const { words: successors, sources, candidates } = batch;
    const first = batch.count;
    let count = first;
    let hasOthers = false;
    for (let index = 0; index < active.length; index++) {
      for (let rest = active[index]; rest !== 0; rest &= rest - 1) {
        const candidate = 32 * index + 31 - Math.clz32(rest & -rest);
        const record = results[candidate];
        if (record < firstRecord || records[record] !== Form.plain) {
          hasOthers = true;
          continue;
        }
        for (let word = 0; word < width; word++)
          successors[count * width + word] = words[at + word] ^ records[record + 1 + word];
        sources[count] = source;
        candidates[count++] = candidate;
      }
    }
    batch.count = count;
    return (hasOthers && this.expandOthers(words, at, source)) || count > first;
  }

  private expandOthers(words: Int32Array, at: number, source: number): boolean {
    const { active, results } = this.memo;
    let moves = false;
    for (let index = 0; index < active.length; index++) {
      for (let rest = active[index]; rest !== 0; rest &= rest - 1) {
        const candidate = 32 * index + 31 - Math.clz32(rest & -rest);
        if (this.follow(results[candidate], candidate, words, at, source)) moves = true;
      }
    }
    return moves;
  }

  private followCalls(list: number, words: Int32Array, at: number, source: number): boolean {
    const { outcomes, memo } = this;
    const { batch } = this.space;
    const { width } = batch;
    const end = list + 2 + outcomes.records[list + 1];
    let moves = false;
    for (let entry = list + 2; entry < end; entry++) {
      const call = outcomes.records[entry];
      const result = memo.lookUp(call);
      const { records } = outcomes;
      if (result === 0) continue;
      if (result < firstRecord || records[result] !== Form.plain) {
        if (this.follow(result, call, words, at, source)) moves = true;
        continue;
      }
      batch.reserve(1);
      const place = batch.count++;
      for (let word = 0; word < width; word++)
        batch.words[place * width + word] = words[at + word] ^ records[result + 1 + word];
      batch.sources[place] = source;
      batch.candidates[place] = call;
      moves = true;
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
    if (form === Form.plain) return true;
    if (form === Form.calls) return this.followCalls(result, words, at, source);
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
