// Generated tests, and what they cover. All of it is plain data.
import type { TraceStep } from '../../execution/runtime/step.ts';
import type { StepOptions } from '../../execution/steps/step-options.ts';
import type { Limits } from '../common/verdict.ts';
import type { LogEvent } from '../conform/data.ts';
import type { SearchResult } from '../explicit/data/question.ts';

export interface CoverQuestion extends Omit<StepOptions, 'messages' | 'creations'>, Limits {
  /** Adds random tests. */
  readonly seed?: number;
  readonly runs?: number;
  readonly length?: number;
  readonly strict?: boolean;
}

export const coverDefaults = { maxStates: 50_000, timeout: 60, runs: 5, length: 200 } as const;

/** An event, with what a test runner cannot tell from the values alone. */
export interface TestEvent extends LogEvent {
  /** The keys of `observe` whose arrays have no order. */
  readonly unordered?: readonly string[];
  /** The contract allows other outcomes too. */
  readonly choice?: boolean;
}

export interface GeneratedTest {
  /** That of its file, without `.jsonl`. */
  readonly name: string;
  readonly events: readonly TestEvent[];
  /** The calls that are not refused. */
  readonly steps: readonly TraceStep[];
}

/** `refusal` and `pass` are about one condition as their sole cause. */
export type GoalKind = 'operation' | 'branch' | 'transition' | 'refusal' | 'pass';

export interface TextPlace {
  readonly file: string;
  readonly line: number;
  readonly start: number;
  readonly end: number;
}

export interface CoveredGoal {
  readonly kind: GoalKind;
  /** In words, beginning with `Class::operation`. */
  readonly name: string;
  readonly place: TextPlace;
  readonly status: 'covered' | 'uncovered' | 'impossible';
  /** The first test that covers it, and the line there. */
  readonly test?: string;
  readonly event?: number;
}

export interface CoveredMachine {
  /** `Class::machine`. */
  readonly name: string;
  readonly states: readonly { readonly name: string; readonly kind: 'initial' | 'final' | 'normal' }[];
  /** `goal` is an index of the result's goals. A transition that no call takes has none. */
  readonly transitions: readonly { source: string; target: string; label: string; goal?: number }[];
}

type Searched = 'verdict' | 'caveats' | 'complete' | 'stoppedBy' | 'states' | 'transitions' | 'errors';
type Bounds = 'domains' | 'parameters' | 'ignored' | 'switchedOff' | 'notes' | 'seconds';

export interface CoverResult extends Pick<SearchResult, Searched | Bounds> {
  readonly covered: number;
  /** The names of the goals that were not reached, but might be. */
  readonly uncovered: readonly string[];
  /** The names of those that a complete search shows cannot occur. */
  readonly impossible: readonly string[];
  readonly goals: readonly CoveredGoal[];
  readonly machines: readonly CoveredMachine[];
  readonly tests: readonly GeneratedTest[];
}
