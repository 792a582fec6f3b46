// What is asked of a model, and what is answered. All of it is plain data: it is the JSON of the command line, and
// is kept in projects.
import type { ListedDomain } from '../../../execution/domains/domains.ts';
import type { StepError, TraceStep } from '../../../execution/runtime/step.ts';
import type { Coverage } from '../../../execution/steps/coverage.ts';
import type { ParameterSource } from '../../../execution/steps/sources.ts';
import type { StartOptions, StepOptions, Target } from '../../../execution/steps/step-options.ts';
import type { SwitchedOff } from '../../../language/model/switched-off.ts';
import type { Caveat, ErrorCounts, Limits, Progress, StopReason, Verdict } from '../../common/verdict.ts';

export interface Question extends StepOptions, StartOptions, Limits {
  /** Any error, unless given. */
  readonly target?: Target;
  readonly traces?: boolean;
  /** Stop after this many; 1 unless given. */
  readonly solutions?: number | 'all';
  /** List this many; 20 unless given. */
  readonly show?: number | 'all';
  readonly symmetry?: boolean;
  readonly threads?: number;
  readonly expect?: 'found' | 'none';
  /** A verdict that a caveat could overturn is inconclusive. */
  readonly strict?: boolean;
}

/** Where a trace begins, if the question has many start states. */
export interface RunStart {
  /** A script. */
  readonly start?: string;
  /** What it has where the starts vary: `n1.id = 2`. */
  readonly varied?: readonly string[];
}

export interface Solution extends RunStart {
  /** Ends with the failing call, if any. */
  readonly steps: readonly string[];
  /** Beside `steps`, where some call has no body: the effect that each had. */
  readonly effects?: readonly (string | null)[];
  /** A script that builds the last valid state. */
  readonly snapshot: string;
  readonly error?: StepError;
  /** The number of the last valid state in the graph. */
  readonly state?: number;
}

export interface Statistics {
  readonly threads: number;
  readonly bytesPerState: number;
  /** Seconds, by phase. */
  readonly phases: Readonly<Record<string, number>>;
  /** Calls and conditions that were run, and that were answered from memory. */
  readonly evaluated: number;
  readonly remembered: number;
  /** What the interpreter ran in place of generated code, and why. */
  readonly fallbacks: readonly string[];
}

export interface SearchResult extends Progress {
  readonly verdict: Verdict;
  readonly caveats: readonly Caveat[];
  /** How many start states there are, if the question has many. */
  readonly starts?: number;
  readonly expected: 'found' | 'none';
  readonly complete: boolean;
  readonly stoppedBy: StopReason | null;
  readonly errors: ErrorCounts;
  readonly solutions: readonly Solution[];
  /** The lists of values that parameters and new attributes ranged over; `chosen` where that is Clew's guess. */
  readonly domains: readonly ListedDomain[];
  readonly parameters: readonly ParameterSource[];
  readonly ignored: readonly string[];
  readonly switchedOff: SwitchedOff;
  /** Whether states stand for classes of states. */
  readonly symmetry: boolean;
  /** Sentences for the user that qualify the result. */
  readonly notes: readonly string[];
  readonly coverage?: Coverage;
  readonly statistics?: Statistics;
}

export const stepsOf = ({ steps, effects }: Pick<Solution, 'steps' | 'effects'>): TraceStep[] =>
  steps.map((text, index) => {
    const effect = effects?.[index] ?? undefined;
    return effect === undefined ? { text } : { text, effect };
  });

export function expectationOf({ expect, target }: Question): 'found' | 'none' {
  return expect ?? (target?.kind === 'goal' || target?.kind === 'goalState' ? 'found' : 'none');
}
