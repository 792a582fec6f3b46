// A round is a stretch of one breadth-first level that all threads expand together. The visited set and the
// dictionary grow only between rounds, while the workers wait.
import { InputError } from '../../../language/syntax/source.ts';
import type { DictionaryEntry } from '../data/record.ts';
import { Outgrown } from '../packed/dictionary.ts';
import type { SharedVisited, Visited } from '../packed/visited.ts';
import type { FrontierExpander, Tally } from '../space/frontier-expander.ts';
import { OrderMatters } from '../symmetry/order-watch.ts';

/** Places in the shared control array, a cache line apart. */
export const Control = { next: 0, halt: 16, finished: 32, orders: 48, length: 64 } as const;

export interface Round {
  /** States are claimed from `Control.next` up to here. */
  readonly end: number;
  readonly threads: number;
  /** The states in one batch, and the most batches in one claim. */
  readonly batch: number;
  readonly batchesInClaim: number;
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
      /** The first state of each batch that needs the main thread to make room. */
      readonly abandoned: readonly number[];
      readonly covered: readonly string[];
      readonly unexplored: readonly string[];
      readonly runs: number;
      readonly lookups: number;
    };

/** A thread that keeps meeting new values ends the round, so that it learns them. */
const mostAbandoned = 16;

/**
 * Neighbours in a level share many successors, so threads that worked side by side would judge those twice and fight
 * over their cache lines. Long claims keep them apart; claims shrink towards the end, so that they finish together.
 */
function nextClaim({ end, threads, batch, batchesInClaim }: Round, control: Int32Array): [from: number, to: number] {
  const share = (end - Atomics.load(control, Control.next)) / (2 * threads * batch);
  const length = batch * Math.max(1, Math.min(batchesInClaim, Math.floor(share)));
  const from = Atomics.add(control, Control.next, length);
  return [from, Math.min(end, from + length)];
}

/** Does one thread's share of a round, and gives the batches that it had to abandon. Only the main thread has a deadline. */
export function work(
  round: Round,
  control: Int32Array,
  expander: FrontierExpander,
  visited: Visited,
  deadline = Infinity,
): number[] {
  const abandoned: number[] = [];
  const { capacity } = visited;
  const isMain = deadline !== Infinity;
  const foundBefore = expander.tally.found;
  let givesUp = false;
  while (Atomics.load(control, Control.halt) === 0) {
    const [first, end] = nextClaim(round, control);
    if (first >= end) break;
    for (let from = first; from < end; from += round.batch) {
      try {
        if (givesUp || !expander.expandAll(from, Math.min(end, from + round.batch), capacity)) abandoned.push(from);
      } catch (error) {
        // The main thread meets each of these again when it takes the batch up, and can act on it.
        if (!(error instanceof Outgrown || error instanceof OrderMatters || error instanceof InputError)) throw error;
        abandoned.push(from);
        // The main thread's dictionary has grown past what its tables were made for.
        givesUp = isMain;
      }
      givesUp ||= abandoned.length >= mostAbandoned;
      const isOver =
        givesUp ||
        visited.count >= round.enoughStates ||
        expander.tally.found - foundBefore >= round.enoughFound ||
        (isMain && performance.now() > deadline);
      if (isOver) Atomics.store(control, Control.halt, 1);
    }
  }
  return abandoned;
}

/** Waits until a counter leaves a value, or for `milliseconds`. Rounds are short, so it spins before it sleeps. */
export function awaitChange(control: Int32Array, place: number, value: number, milliseconds: number): void {
  for (let spins = 0; spins < 20_000; spins++) if (Atomics.load(control, place) !== value) return;
  Atomics.wait(control, place, value, milliseconds);
}
