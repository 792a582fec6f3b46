// What `clew refines` asks and answers, as plain data.
import type { StartOptions, StepOptions } from '../../execution/steps/step-options.ts';
import type { ErrorCounts, Limits, StopReason, Verdict } from '../common/verdict.ts';
import type { RunStart, SearchResult } from '../explicit/data/question.ts';

/** The step options are those of the detailed model. */
export interface RefinementQuestion extends StepOptions, StartOptions, Limits {
  /** `Class::property=OCL`, with the detailed object as `self`; or `Class=DetailedClass`. */
  readonly maps?: readonly string[];
  readonly threads?: number;
  readonly strict?: boolean;
}

/** The abstract state that one state of a trace maps to. */
export interface Image {
  /** A script for the abstract model. Absent where the mapping gives no state. */
  readonly snapshot?: string;
  /** The statements that make it of the image before; none in the first. */
  readonly changes: readonly string[];
  /** The abstract step that does so. */
  readonly call?: string;
}

/** What is wrong with the last image: it is none, it is not valid, or no abstract step leads to it. */
export type Mismatch = 'unmapped' | 'invalid' | 'step';

export interface RefinementResult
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
  /** The name of the abstract model. */
  readonly abstract: string;
  /** Set with a counterexample, or with a step about which the guesses leave doubt. */
  readonly mismatch?: Mismatch;
  /** The detailed trace to it. */
  readonly steps: readonly string[];
  readonly effects?: readonly (string | null)[];
  /** Of the start state, and after each step. */
  readonly images: readonly Image[];
  /** Sentences on why the last image is wrong. */
  readonly reasons: readonly string[];
  /** Whether any detailed step changed the abstract state. */
  readonly isMoved: boolean;
  readonly complete: boolean;
  readonly stoppedBy: StopReason | null;
  /** Steps that end in errors are not checked. */
  readonly errors: ErrorCounts;
}
