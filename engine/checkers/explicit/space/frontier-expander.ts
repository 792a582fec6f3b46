// The inner loop of the search: expands a run of states, and adds their new successors to the visited set.
import type { FailureKind } from '../../../execution/runtime/step.ts';
import { labelOf } from '../../../execution/steps/candidates.ts';
import { withRoomFor } from '../../common/growth.ts';
import type { Finding } from '../data/record.ts';
import type { Visited } from '../packed/visited.ts';
import type { Space } from './space.ts';
import { errorOf, isValid, Status } from './state-checker.ts';

export interface Tally {
  transitions: number;
  errors: { post: number; inv: number; runtime: number };
  found: number;
  /** The first of those found. */
  findings: Finding[];
}

export const emptyTally = (): Tally => ({
  transitions: 0,
  errors: { post: 0, inv: 0, runtime: 0 },
  found: 0,
  findings: [],
});

export function addTally(total: Tally, part: Tally, keep: number): void {
  total.transitions += part.transitions;
  total.found += part.found;
  for (const kind of ['post', 'inv', 'runtime'] as const) total.errors[kind] += part.errors[kind];
  for (const finding of part.findings) if (total.findings.length < keep) total.findings.push(finding);
}

/** A start that is not among the allowed states is the only one: where there are several, each is allowed. */
const onlyStart = 0;

export class FrontierExpander {
  tally = emptyTally();

  private readonly space: Space;
  private readonly visited: Visited;
  private readonly keep: number;
  private statuses: Int32Array = new Int32Array(0);
  /** The successors that are valid, allowed and not yet visited; each distinct state once. */
  private fresh: Int32Array = new Int32Array(0);
  private freshCount = 0;
  private firstSeen: Int32Array = new Int32Array(0);
  private readonly deadlocks: number[] = [];

  /** `keep` is how many findings are worth keeping. */
  constructor(space: Space, visited: Visited, keep: number) {
    this.space = space;
    this.visited = visited;
    this.keep = keep;
  }

  /** All or nothing: it has no effect if it throws, or answers that more than `limit` states would be needed. */
  expandAll(from: number, to: number, limit: number): boolean {
    this.expand(from, to);
    const known = this.visited.count;
    const transitions = this.checkNew(this.visited.findAll(this.space.batch));
    if (!this.commit(known, limit)) return false;
    this.tally.transitions += transitions;
    for (const { source, candidate, kind } of this.space.batch.failures) this.fail(source, candidate, kind);
    if (this.space.target.kind === 'deadlock') for (const state of this.deadlocks) this.find(state);
    return true;
  }

  find(state: number, candidate?: number): void {
    const { tally } = this;
    tally.found++;
    if (tally.findings.length >= this.keep) return;
    tally.findings.push(
      candidate === undefined ? { state } : { state, step: labelOf(this.space.candidates[candidate].step) },
    );
  }

  fail(state: number, candidate: number | undefined, kind: FailureKind): void {
    const { target } = this.space;
    if (kind !== 'pre') this.tally.errors[kind]++;
    if (target.kind === 'error' && target.errors.has(kind)) this.find(state, candidate);
  }

  private expand(from: number, to: number): void {
    const { space, visited } = this;
    space.batch.clear();
    this.deadlocks.length = 0;
    const countsLoops = space.startStatus !== Status.outside && !space.groups;
    for (let state = from; state < to; state++) {
      if (!space.expand(visited.wordsOf(state), visited.offsetOf(state), state, countsLoops))
        this.deadlocks.push(state);
    }
  }

  /** Checks the constraints in the successors not seen before, and counts the steps that succeed. */
  private checkNew(missingCount: number): number {
    const { batch, checker, startStatus } = this.space;
    const { words, count, width, found, missing } = batch;
    const statuses = (this.statuses = withRoomFor(this.statuses, count));
    const fresh = (this.fresh = withRoomFor(this.fresh, missingCount));
    const mask = (1 << (33 - Math.clz32(missingCount))) - 1;
    this.firstSeen = withRoomFor(this.firstSeen, mask + 1).fill(0, 0, mask + 1);
    let lost =
      startStatus === Status.outside ? found.subarray(0, count).filter((state) => state === onlyStart).length : 0;
    let freshCount = 0;
    for (let next = 0; next < missingCount; next++) {
      const index = missing[next];
      const first = this.firstLike(index, mask);
      const status = first === index ? checker.statusOf(words, index * width) : statuses[first];
      statuses[index] = status;
      if (status < Status.outside) {
        if (first === index) fresh[freshCount++] = index;
        continue;
      }
      lost++;
      if (isValid(status)) continue;
      const kind = errorOf(status);
      batch.failures.push({ source: batch.sources[index], candidate: batch.candidates[index], kind });
    }
    this.freshCount = freshCount;
    return count + batch.loops - lost;
  }

  /** The first successor of the batch that is the same state as this one. */
  private firstLike(index: number, mask: number): number {
    const { firstSeen } = this;
    const { hashes } = this.space.batch;
    const hash = hashes[index];
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const other = firstSeen[slot] - 1;
      if (other < 0) {
        firstSeen[slot] = index + 1;
        return index;
      }
      if (hashes[other] === hash && this.space.batch.areSame(other, index)) return other;
    }
  }

  private commit(known: number, limit: number): boolean {
    const { visited, statuses, fresh, freshCount } = this;
    const { words, width, sources, hashes } = this.space.batch;
    if (freshCount === 0) return true;
    let count = visited.lock();
    const fits = count + freshCount <= limit;
    const othersAdded = count !== known;
    for (let next = 0; fits && next < freshCount; next++) {
      const index = fresh[next];
      if (othersAdded && visited.find(words, index * width, hashes[index], count) >= 0) continue;
      if (statuses[index] === Status.goal) this.find(count);
      visited.add(count++, words, index * width, hashes[index], sources[index]);
    }
    visited.unlock(count);
    return fits;
  }
}
