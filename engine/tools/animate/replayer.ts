import { applyChanges } from '../../execution/runtime/changes.ts';
import type { Failure } from '../../execution/runtime/failure.ts';
import type { PerformOptions } from '../../execution/runtime/perform.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { Change } from '../../execution/runtime/state.ts';
import type { TraceStep } from '../../execution/runtime/step.ts';
import { performText } from '../../execution/script/replay.ts';
import { InputError } from '../../language/syntax/source.ts';
import { sharedLength } from '../view/branches.ts';
import type { ShownState, ShownStep } from '../view/shown.ts';
import { DeltaTracker } from './delta-tracker.ts';
import { EventRecorder } from './event-recorder.ts';
import type { Situation } from './findings.ts';
import { showState } from './show-state.ts';
import { restated, withChoices } from './successors.ts';

interface TakenStep extends TraceStep {
  /** Of the state before it. */
  readonly mark: number;
  readonly changes: readonly Change[];
}

/**
 * Moves one snapshot along traces from one start. It remembers what each step of the last trace wrote, so scrubbing
 * back and forth runs nothing twice.
 */
export class Replayer {
  readonly start: ShownState;
  readonly #state: Snapshot;
  readonly #ignore: readonly string[] | undefined;
  readonly #taken: TakenStep[] = [];
  /** How many of those the snapshot has had. */
  #position = 0;

  constructor(start: Snapshot, ignore?: readonly string[]) {
    this.#state = start.clone();
    this.#ignore = ignore;
    this.start = showState(start);
  }

  /** The state after the steps, or before the first that fails. It is lent: valid until the next call, and not to change. */
  seek(steps: readonly TraceStep[]): Situation {
    const known = sharedLength(this.#taken, steps);
    if (this.#position > known) this.#state.rollback(this.#taken[known].mark);
    for (const { changes } of this.#taken.slice(this.#position, known)) applyChanges(this.#state, changes);
    this.#position = known;
    for (const step of steps.slice(known)) if (this.#take(step)) break;
    const state = this.#state;
    return { state, pre: this.#position === 0 ? state : state.past(this.#taken[this.#position - 1].mark) };
  }

  /** The steps after the first `from`, up to one that fails. Nothing else may be asked until they have been read. */
  *show(steps: readonly TraceStep[], from = 0): Generator<ShownStep> {
    const tracker = new DeltaTracker(this.seek(steps.slice(0, from)).state);
    for (const step of steps.slice(this.#position)) {
      const record = new EventRecorder(tracker);
      const failure = this.#take(step, { record });
      yield record.finish(step);
      if (failure) return;
    }
  }

  /** As it is shown: just after an event of the last step, or else at its end, which a failure rejects. */
  situationAt(steps: readonly TraceStep[], event?: number): Situation {
    const settled = this.seek(steps);
    if (steps.length === 0 || (event === undefined && this.#position === steps.length)) return settled;
    const pre = this.seek(steps.slice(0, -1)).state.clone();
    let state = pre;
    const record = new EventRecorder(new DeltaTracker(this.#state), (index, { kind }) => {
      if (index === event || (event === undefined && kind === 'fail')) state = this.#state.clone();
    });
    const step = steps[this.#position];
    this.#take(step, { record });
    record.finish(step);
    return { state, pre };
  }

  /** Why `step` fails after `steps`, with explanations; nothing if it succeeds. */
  failureOf(steps: readonly TraceStep[], step: TraceStep): Failure | undefined {
    this.seek(steps);
    return this.#take(step, { explain: true });
  }

  /** The steps with the choices made in them, and with the effects that they have from this start. */
  asTaken(steps: readonly TraceStep[]): TraceStep[] {
    const state = this.seek([]).state.clone();
    const taken: TraceStep[] = [];
    this.seek(steps);
    for (const [index, { changes }] of this.#taken.slice(0, this.#position).entries()) {
      taken.push(restated(state, withChoices(state, steps[index], this.#ignore), this.#ignore));
      applyChanges(state, changes);
    }
    return [...taken, ...steps.slice(taken.length)];
  }

  #take(step: TraceStep, options?: PerformOptions): Failure | undefined {
    const mark = this.#state.mark();
    const failure = this.#perform(step, { ignore: this.#ignore, explain: false, ...options });
    if (failure) return failure;
    // The same step again leaves those after it as they were.
    if (sharedLength(this.#taken.slice(this.#position, this.#position + 1), [step]) === 0) {
      this.#taken.splice(this.#position, Infinity, { ...step, mark, changes: this.#state.changesSince(mark) });
    }
    this.#position++;
    return undefined;
  }

  #perform(step: TraceStep, options: PerformOptions): Failure | undefined {
    try {
      const outcome = performText(
        this.#state.model,
        this.#state,
        withChoices(this.#state, step, this.#ignore),
        options,
      );
      return outcome.ok ? undefined : outcome.failure;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // The model or the start state has changed since the step was taken.
      const failure = { kind: 'runtime', failed: [], message: error.message, reasons: [], stack: [] } as const;
      options.record?.fail(failure);
      return failure;
    }
  }
}
