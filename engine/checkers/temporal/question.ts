// What `clew ltl` asks and answers, as plain data.
import type { StepOptions } from '../../execution/steps/step-options.ts';
import type { ErrorCounts, Limits, StopReason, Verdict } from '../common/verdict.ts';
import type { SearchResult } from '../explicit/data/question.ts';
import type { Truth } from './evaluate.ts';

export interface TemporalQuestion extends StepOptions, Limits {
  readonly formula: string;
  /** Count only the runs that are weakly fair to each operation on each object. */
  readonly fair?: boolean;
  readonly threads?: number;
  readonly strict?: boolean;
}

/** How a counterexample goes on: round its cycle, standing still for ever, or in any way at all. */
export type Ending = 'cycle' | 'stuck' | 'any';

export interface SubformulaValues {
  readonly text: string;
  /** How deep in the formula it stands; 0 for the whole. */
  readonly level: number;
  /** In the start state, and after each step of the prefix and then of the cycle. */
  readonly values: readonly Truth[];
}

/** The condition of an implication that no run meets, so that the formula holds whatever the consequence says. */
export interface UnmetTrigger {
  readonly text: string;
  /** The implication stands under no temporal operator, so it is only asked of the start. */
  readonly atStart: boolean;
}

export interface TemporalResult extends Pick<
  SearchResult,
  'states' | 'transitions' | 'seconds' | 'caveats' | 'domains' | 'parameters' | 'ignored' | 'switchedOff' | 'notes'
> {
  readonly verdict: Verdict;
  /** Of the counterexample; empty where there is none. */
  readonly prefix: readonly string[];
  readonly cycle: readonly string[];
  /** Beside the steps of `prefix` and `cycle`, where some call has no body: the effect that each had. */
  readonly effects?: readonly (string | null)[];
  readonly ending?: Ending;
  /** What the variables of `forAll` stand for in the counterexample: `p = ada`. */
  readonly bindings: readonly string[];
  readonly subformulas: readonly SubformulaValues[];
  readonly vacuous: readonly UnmetTrigger[];
  readonly fair: boolean;
  /** Whether every reachable state was looked at. */
  readonly complete: boolean;
  readonly stoppedBy: StopReason | null;
  /** The check ended before it had gone through the states that were found. */
  readonly isUnchecked?: boolean;
  /** Steps that end in errors are not part of any run. */
  readonly errors: ErrorCounts;
}
