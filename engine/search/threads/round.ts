// A round is a stretch of one breadth-first level that all threads expand together. The visited set and the
// dictionary grow only between rounds, while the workers wait.
import { Outgrown } from '../packed/dictionary.ts';
import type { Sweeper, Tally } from '../packed/sweeper.ts';
import type { SharedVisited, Visited } from '../packed/visited.ts';
import type { DictionaryEntry } from '../record.ts';

/** Places in the shared control array, a cache line apart. */
export const Control = { next: 0, halt: 16, finished: 32, orders: 48, length: 64 } as const;

export interface Round {
  /** States are claimed from `Control.next` up to here, `claim` at a time. */
  readonly end: number;
  readonly claim: number;
  /** The round ends once there are this many states, or one thread has found this many solutions. */
  readonly enoughStates: number;
  readonly enoughFound: number;
}

export interface Order {
  readonly round: Round;
  readonly objects: readonly (readonly [className: string, name: string])[];
  readonly entries: readonly DictionaryEntry[];
  readonly visited?: SharedVisited;
}

export type Report =
  | { readonly kind: 'ready' }
  | {
      readonly kind: 'done';
      readonly tally: Tally;
      /** The first state of each claim that needs the main thread to make room. */
      readonly abandoned: readonly number[];
      readonly covered: readonly string[];
      readonly unexplored: readonly string[];
      readonly runs: number;
      readonly lookups: number;
    };

/** A thread that keeps meeting new values ends the round, so that it learns them. */
const mostAbandoned = 16;

/** Does one thread's share of a round, and gives the claims that it had to abandon. */
export function work(
  round: Round,
  control: Int32Array,
  sweeper: Sweeper,
  visited: Visited,
  deadline = Infinity,
): number[] {
  const abandoned: number[] = [];
  const { capacity } = visited;
  const foundBefore = sweeper.tally.found;
  while (Atomics.load(control, Control.halt) === 0) {
    const from = Atomics.add(control, Control.next, round.claim);
    if (from >= round.end) break;
    try {
      if (!sweeper.sweep(from, Math.min(round.end, from + round.claim), capacity)) abandoned.push(from);
    } catch (error) {
      if (!(error instanceof Outgrown)) throw error;
      abandoned.push(from);
      // The main thread's dictionary has grown past what its tables were made for.
      if (deadline !== Infinity) Atomics.store(control, Control.halt, 1);
    }
    const isOver =
      visited.count >= round.enoughStates ||
      sweeper.tally.found - foundBefore >= round.enoughFound ||
      abandoned.length >= mostAbandoned ||
      (deadline !== Infinity && performance.now() > deadline);
    if (isOver) Atomics.store(control, Control.halt, 1);
  }
  return abandoned;
}

/** Waits until a counter leaves a value, or for `milliseconds`. Rounds are short, so it spins before it sleeps. */
export function awaitChange(control: Int32Array, place: number, value: number, milliseconds: number): void {
  for (let spins = 0; spins < 20_000; spins++) if (Atomics.load(control, place) !== value) return;
  Atomics.wait(control, place, value, milliseconds);
}
