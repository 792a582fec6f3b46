// Moving about in a shown trace.
import { MovingState } from './delta.ts';
import type { Moment, ShownState, ShownTrace, TraceEvent } from './shown.ts';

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

/** The calls that have begun and not returned at a moment, outermost first. A failure leaves them open. */
export function openCalls(trace: ShownTrace, moment: Moment): CallEvent[] {
  const open: CallEvent[] = [];
  for (const event of trace.steps[moment.step - 1]?.events.slice(0, eventIndexAt(trace, moment) + 1) ?? []) {
    if (event.kind === 'call') open.push(event);
    else if (event.kind === 'return') open.pop();
  }
  return open;
}

/** What has just happened at a moment within a step, in words. */
export function describeEvent(trace: ShownTrace, moment: Moment): string {
  const event = trace.steps[moment.step - 1].events[eventIndexAt(trace, moment)];
  switch (event.kind) {
    case 'call':
      return `${event.object}.${event.label} begins`;
    case 'return': {
      const call = openCalls(trace, previousEvent(trace, moment)).at(-1);
      return `${call?.object}.${call?.label} returns${event.result === undefined ? '' : ` ${event.result}`}`;
    }
    case 'create':
      return `${event.object} is created`;
    case 'destroy':
      return `${event.object} is destroyed`;
    case 'edit':
    case 'fail':
      return event.label;
  }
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
