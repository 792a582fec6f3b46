// Writes down what happens within one step.
import type { Call } from '../../execution/runtime/call-text.ts';
import type { Recorder } from '../../execution/runtime/execution.ts';
import type { Failure } from '../../execution/runtime/failure.ts';
import type { TraceStep } from '../../execution/runtime/step.ts';
import type { ObjectRef, Value } from '../../language/model/value.ts';
import { printValue } from '../../language/values/print.ts';
import { isEmptyDelta } from '../view/delta.ts';
import type { Happening, ShownStep, TraceEvent } from '../view/shown.ts';
import type { DeltaTracker } from './delta-tracker.ts';

/** Calls that begin after this many events of a step are counted, not shown. Their changes are still shown. */
const mostEvents = 1000;

const about = ({ name, class: ofClass }: ObjectRef) => ({ object: name, className: ofClass.name });

function failureLabel({ kind, failed, message }: Failure): string {
  if (kind === 'runtime' || failed.length === 0) return message;
  return `${kind} ${failed.join(', ')} ${failed.length === 1 ? 'fails' : 'fail'}`;
}

export class EventRecorder implements Recorder {
  readonly #tracker: DeltaTracker;
  readonly #onEvent: ((index: number, event: Happening) => void) | undefined;
  readonly #events: TraceEvent[] = [];
  #failure: Failure | undefined;
  #omitted = 0;
  /** How many of the open calls are not shown. */
  #hidden = 0;

  /** `onEvent` is called while the state is as that event left it. */
  constructor(tracker: DeltaTracker, onEvent?: (index: number, event: Happening) => void) {
    this.#tracker = tracker;
    this.#onEvent = onEvent;
  }

  enter({ self, operation, args }: Call & { self: ObjectRef }): void {
    if (this.#hidden > 0 || this.#events.length >= mostEvents) {
      this.#hidden++;
      this.#omitted++;
    } else this.#note({ kind: 'call', ...about(self), label: `${operation.name}(${args.map(printValue).join(',')})` });
  }

  leave(result: Value | undefined): void {
    if (this.#hidden > 0) this.#hidden--;
    else this.#note({ kind: 'return', ...(result !== undefined && { result: printValue(result) }) });
  }

  fail(failure: Failure): void {
    this.#failure = failure;
    this.#note({ kind: 'fail', label: failureLabel(failure) });
  }

  /** Call it once, when the step is over. */
  finish(step: TraceStep): ShownStep {
    if (!this.#failure) this.#note({ kind: 'edit', label: step.text }, true);
    const { kind, failed = [], message = '' } = this.#failure ?? {};
    return {
      ...step,
      events: this.#events,
      ...(this.#omitted > 0 && { omitted: this.#omitted }),
      ...(kind && { failure: { kind, failed, message } }),
    };
  }

  /** With `ifNeeded`, the event is left out where others account for the step and its changes. */
  #note(happening: Happening, ifNeeded = false): void {
    const { changes, delta } = this.#tracker.advance();
    const hasChanged = !isEmptyDelta(delta);
    const lives = changes
      .filter(({ field }) => !field)
      .slice(0, Math.max(0, mostEvents - this.#events.length))
      .map(({ object, after }): Happening => ({ kind: after ? 'create' : 'destroy', ...about(object) }));
    const isNeedless = ifNeeded && (lives.length > 0 || (this.#events.length > 0 && !hasChanged));
    for (const [index, event] of (isNeedless ? lives : [...lives, happening]).entries()) {
      this.#events.push(index === 0 && hasChanged ? { ...event, delta } : event);
      this.#onEvent?.(this.#events.length - 1, event);
    }
  }
}
