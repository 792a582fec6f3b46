// A random walk, on the search's compiled path.
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { TraceStep } from '../../execution/runtime/step.ts';
import type { Plan } from '../../execution/steps/plan.ts';
import { type Move, movesFrom } from './moves.ts';
import { mix } from './packed/value-hash.ts';
import { Space } from './space/space.ts';
import { failureOf, witnessOf } from './witness.ts';

export interface WalkOptions {
  readonly steps: number;
  /** The same seed gives the same walk. */
  readonly seed: number;
}

/** Each step is one of those that are not refused, all equally likely. It ends early at an error or a dead end. */
export function* randomMoves(space: Space, { steps, seed }: WalkOptions): Generator<{ from: Int32Array; move: Move }> {
  let from: Int32Array = new Int32Array(1);
  for (let taken = 0; taken < steps; taken++) {
    const moves = movesFrom(space, from);
    if (moves.length === 0) return;
    const move = moves[(mix(mix(mix(1, seed | 0), taken), 2) >>> 0) % moves.length];
    yield { from, move };
    if (!move.words) return;
    from = move.words;
  }
}

/** A walk from `state`, with each step replayed by the runtime. If it ends in an error, the failing call is last. */
export function randomWalk(plan: Plan, state: Snapshot, options: WalkOptions): TraceStep[] {
  const space = new Space({ ...plan, start: state }, { kind: 'deadlock' });
  return Array.from(randomMoves(space, options), ({ from, move: { step, words } }) =>
    words ? witnessOf(space, from, step, words) : failureOf(space, from, step).step,
  );
}
