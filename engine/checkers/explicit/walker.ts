// Takes steps one by one on the search's compiled path, for checkers that keep no graph.
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { StateView } from '../../execution/runtime/state.ts';
import type { FailureKind, Step, StepError, TraceStep } from '../../execution/runtime/step.ts';
import type { Plan } from '../../execution/steps/plan.ts';
import type { PlannedTarget } from '../../execution/steps/target.ts';
import { movesFrom } from './moves.ts';
import { Space } from './space/space.ts';
import { Status } from './space/state-checker.ts';
import { failureOf, witnessOf } from './witness.ts';

/** A state, of use only to the walker that gave it. */
export type Place = Int32Array;

/** A step to another place, or to a failure. */
export interface Way {
  readonly step: Step;
  readonly words?: Place;
  readonly failure?: FailureKind;
}

export class Walker {
  private readonly space: Space;

  constructor(plan: Plan, target: PlannedTarget) {
    this.space = new Space(plan, target, { hasOtherStarts: true });
  }

  /** What the calls have shown so far; see `coverage.ts`. */
  get marks(): ReadonlySet<string> {
    return this.space.covered;
  }

  /** Sentences on what could not be followed. */
  get unexplored(): ReadonlySet<string> {
    return this.space.unexplored;
  }

  /** It keeps each value that it has met. */
  get valuesMet(): number {
    return this.space.dictionary.entryCount;
  }

  placeOf(state: Snapshot): Place {
    return this.space.packAnew(state);
  }

  /** Equal for equal states. */
  keyOf(place: Place): string {
    return place.subarray(0, place.findLastIndex((word) => word !== 0) + 1).join();
  }

  /** In an order that depends on the state alone. Refusals only if the target asks for them. */
  waysFrom(place: Place): readonly Way[] {
    return movesFrom(this.space, place);
  }

  isValid(place: Place): boolean {
    return this.statusOf(place) < Status.broken;
  }

  isGoal(place: Place): boolean {
    return this.statusOf(place) === Status.goal;
  }

  /** Whether every step is refused, also with values that were not guessed. */
  isDeadlock(place: Place): boolean {
    const { space } = this;
    return !space.withRoom(() => {
      space.batch.clear();
      return space.expand(space.padded(place), 0, 0);
    });
  }

  /** Valid until the next call. */
  viewOf(place: Place): StateView {
    return this.space.view(place);
  }

  stateAt(place: Place): Snapshot {
    return this.space.unpack(place);
  }

  /** Has the runtime take the step. */
  replayed(from: Place, { step, words }: Way): { step: TraceStep; error?: StepError } {
    return words ? { step: witnessOf(this.space, from, step, words) } : failureOf(this.space, from, step);
  }

  private statusOf(place: Place): Status {
    return this.space.checker.statusOf(this.space.padded(place), 0);
  }
}
