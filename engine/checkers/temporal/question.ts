// What `clew ltl` asks and answers, as plain data.
import type { StartOptions, StepOptions } from '../../execution/steps/step-options.ts';
import type { ErrorCounts, Limits, StopReason, Verdict } from '../common/verdict.ts';
import type { RunStart, SearchResult } from '../explicit/data/question.ts';
import type { Truth } from './evaluate.ts';

/** Which runs count. */
export interface RunOptions {
  /** Count only the runs that are weakly fair to each operation on each object. */
  readonly fair?: boolean;
  /** `Class::operation` or `object.operation`. On each object, it is not passed over for ever while it stays enabled. */
  readonly weak?: readonly string[];
  /** As `weak`, but it is enough that it is enabled again and again. */
  readonly strong?: readonly string[];
  /** A state may repeat, also for ever, unless fairness forbids it. */
  readonly stutter?: boolean;
}

export interface TemporalQuestion extends RunOptions, StepOptions, StartOptions, Limits {
  readonly formula: string;
  readonly threads?: number;
  readonly strict?: boolean;
}

/** How a counterexample goes on: round its cycle, standing still as it must or as it may, or in any way at all. */
export type Ending = 'cycle' | 'stuck' | 'stutter' | 'any';

export type Strength = 'weak' | 'strong';

/** Why a loop is fair to an operation on an object. */
export interface FairnessReason {
  /** `ada.marry`. */
  readonly task: string;
  readonly strength: Strength;
  /** It is called in the loop, is enabled in none of its states, or is not enabled after `step`. */
  readonly because: 'taken' | 'disabled' | 'interrupted';
  readonly step?: number;
}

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

export interface TemporalResult
  extends
    RunStart,
    Pick<
      SearchResult,
      | 'starts'
      | 'states'
      | 'transitions'
      | 'seconds'
      | 'caveats'
      | 'domains'
      | 'parameters'
      | 'ignored'
      | 'switchedOff'
      | 'notes'
    > {
  readonly verdict: Verdict;
  /** Of the counterexample; empty where there is none. */
  readonly prefix: readonly string[];
  readonly cycle: readonly string[];
  /** Beside the steps of `prefix` and `cycle`, where some call has no body: the effect that each had. */
  readonly effects?: readonly (string | null)[];
  readonly ending?: Ending;
  /** Where the counterexample needs a state to repeat on its way: the number of steps before each repetition. */
  readonly pauses?: readonly number[];
  /** Of a counterexample that goes on for ever, under fairness. */
  readonly fairness?: readonly FairnessReason[];
  /** What the variables of `forAll` stand for in the counterexample: `p = ada`. */
  readonly bindings: readonly string[];
  readonly subformulas: readonly SubformulaValues[];
  readonly vacuous: readonly UnmetTrigger[];
  /** Whether any fairness was asked for. */
  readonly fair: boolean;
  /** Whether every reachable state was looked at. */
  readonly complete: boolean;
  readonly stoppedBy: StopReason | null;
  /** The check ended before it had gone through the states that were found. */
  readonly isUnchecked?: boolean;
  /** Steps that end in errors are not part of any run. */
  readonly errors: ErrorCounts;
}
