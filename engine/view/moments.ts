// Moving about in a shown trace.
import { MovingState } from './delta.ts';
import type { Moment, ShownState, ShownStep, ShownTrace, TraceEvent } from './shown.ts';

const eventCount = (trace: ShownTrace, step: number): number => (step === 0 ? 0 : trace.steps[step - 1].events.length);

/** The nearest moment that the trace has. A step's last event is its end, and is given without `event`. */
export function momentIn(trace: ShownTrace, { step, event }: Moment): Moment {
  if (step > trace.steps.length) return { step: trace.steps.length };
  if (step <= 0) return { step: 0 };
  return event !== undefined && event < eventCount(trace, step) - 1 ? { step, event } : { step };
}

/** The index of the event that led to the moment; -1 at the start. */
export const eventIndexAt = (trace: ShownTrace, { step, event }: Moment): number =>
  event ?? eventCount(trace, step) - 1;

export function nextEvent(trace: ShownTrace, { step, event }: Moment): Moment {
  return momentIn(trace, event === undefined ? { step: step + 1, event: 0 } : { step, event: event + 1 });
}

export function previousEvent(trace: ShownTrace, moment: Moment): Moment {
  const index = eventIndexAt(trace, moment);
  return momentIn(trace, index > 0 ? { step: moment.step, event: index - 1 } : { step: moment.step - 1 });
}

export const nextStep = (trace: ShownTrace, { step, event }: Moment): Moment =>
  momentIn(trace, { step: event === undefined ? step + 1 : step });

export const previousStep = (trace: ShownTrace, { step }: Moment): Moment => momentIn(trace, { step: step - 1 });

export type CallEvent = Extract<TraceEvent, { kind: 'call' }>;

/** For each event of a step: the calls that it lies within, counted, and the call that a return or a failure ends. */
export function nestingOf({ events }: ShownStep): { depth: number; ends?: CallEvent }[] {
  const open: CallEvent[] = [];
  return events.map((event) => {
    if (event.kind === 'call') return { depth: open.push(event) - 1 };
    const ends = event.kind === 'return' || event.kind === 'fail' ? open.pop() : undefined;
    return { depth: open.length, ends };
  });
}

/** Gives the state at any moment, at a cost in proportion to the distance from the last one asked for. */
export class TraceCursor {
  readonly #trace: ShownTrace;
  readonly #state: MovingState;
  readonly #events: readonly TraceEvent[];
  /** For each step number, how many events have happened by its end. */
  readonly #ends: number[] = [0];
  #applied = 0;

  constructor(trace: ShownTrace) {
    this.#trace = trace;
    this.#state = new MovingState(trace.start);
    this.#events = trace.steps.flatMap(({ events }) => events);
    for (const [index, { events }] of trace.steps.entries()) this.#ends.push(this.#ends[index] + events.length);
  }

  stateAt(moment: Moment): ShownState {
    const { step, event } = momentIn(this.#trace, moment);
    const wanted = event === undefined ? this.#ends[step] : this.#ends[step - 1] + event + 1;
    while (this.#applied !== wanted) {
      const isForward = this.#applied < wanted;
      const { delta } = this.#events[isForward ? this.#applied++ : --this.#applied];
      if (delta) this.#state.apply(delta, isForward ? 'forward' : 'backward');
    }
    return this.#state.current();
  }
}
