// Logs, and what is said of them. All of it is plain data.
import type { Reason } from '../../execution/runtime/failure.ts';
import type { TraceStep } from '../../execution/runtime/step.ts';
import type { StepOptions } from '../../execution/steps/step-options.ts';
import type { SwitchedOff } from '../../language/model/switched-off.ts';
import type { Limits, Verdict } from '../common/verdict.ts';

export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json };

/** One line of a log. */
export interface LogEvent {
  readonly object: string;
  readonly operation: string;
  readonly arguments: readonly Json[];
  readonly refused?: boolean;
  /** The ids of the objects that the call made, in order. */
  readonly created?: readonly string[];
  /** OCL, with its value after the call. */
  readonly observe?: Readonly<Record<string, Json>>;
}

export interface ConformQuestion extends Pick<StepOptions, 'domains' | 'ignore'>, Pick<Limits, 'timeout'> {
  readonly logs: readonly string[];
  /** How many states that fit the log so far are kept. */
  readonly maxStates?: number;
}

export const statesKeptByDefault = 1000;

/** Why the model does not allow an event. */
export interface Objection {
  /** The model `refuses` the call, or does not (`accepts`), or ends it in an `error`; or has another `outcome`. */
  readonly kind: 'refuses' | 'accepts' | 'error' | 'outcome';
  readonly message: string;
  readonly reasons: readonly Reason[];
}

export interface PastEvent {
  readonly line: number;
  readonly call: string;
}

export interface Departure extends Objection, PastEvent {
  /** The last events that touched the objects involved, oldest first. */
  readonly earlier: readonly PastEvent[];
}

/** The last calls that the model took, up to and with the one at fault. */
export interface LogTrace {
  /** A script, where they do not begin in the start state. */
  readonly start?: string;
  readonly steps: readonly TraceStep[];
  /** The line of each step. */
  readonly lines: readonly number[];
}

export interface ConformResult {
  readonly verdict: Verdict;
  /** How many were read, with the one at fault. */
  readonly events: number;
  /** Of the first event that the model does not allow. */
  readonly line: number | null;
  /** The log that was read last. */
  readonly log: string;
  readonly departure?: Departure;
  /** Absent where the state is too large to be worth keeping. */
  readonly trace?: LogTrace;
  /** The most states that fitted a log at one time. */
  readonly mostStates: number;
  readonly stoppedBy: 'time' | 'interrupt' | 'memory' | null;
  readonly ignored: readonly string[];
  readonly switchedOff: SwitchedOff;
  readonly notes: readonly string[];
  readonly seconds: number;
}
