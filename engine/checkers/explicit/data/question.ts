// What is asked of a model, and what is answered. All of it is plain data: it is the JSON of the command line, and
// is kept in projects.
import type { FailureKind, TraceStep } from '../../../execution/runtime/step.ts';
import type { SwitchedOff } from '../../../language/model/switched-off.ts';

/** Which steps there are. Each field holds the text of the flag of that name. */
export interface StepOptions {
  readonly messages?: readonly string[];
  readonly operations?: readonly string[];
  /** `Person=3`. */
  readonly creations?: readonly string[];
  /** `Integer=Set{1..3}`. */
  readonly domains?: readonly string[];
  readonly within?: string;
  readonly step?: string;
  readonly ignore?: readonly string[];
}

export interface Limits {
  readonly depth?: number;
  readonly maxStates?: number;
  /** Seconds. */
  readonly timeout?: number;
  /** Megabytes, for the whole process. */
  readonly maxMemory?: number;
}

export type Target =
  | { readonly kind: 'goal'; readonly ocl: string }
  /** `script` builds the wanted state from nothing. With `anyNames`, any objects like its own will do, beside others. */
  | { readonly kind: 'goalState'; readonly script: string; readonly label?: string; readonly anyNames?: boolean }
  | { readonly kind: 'error'; readonly error: FailureKind | 'any' }
  | { readonly kind: 'deadlock' };

export interface Question extends StepOptions, Limits {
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

/**
 * `guessed`: some values were Clew's guess, so enabled calls may have been left out. `errors`: steps that end in an
 * error were left out. `undefined`: a goal or an atom was undefined in some state, and was taken for false.
 */
export type Caveat = 'guessed' | 'errors' | 'undefined';

export interface ParameterSource {
  /** `Class::operation::parameter`. */
  readonly name: string;
  /** `type` is every value of a finite type; `derived` is all that the preconditions allow. */
  readonly source: 'given' | 'type' | 'derived' | 'guessed';
}

/** `unexplored` means that no limit was met, but some steps could not be followed; the notes say which. */
export type StopReason = 'solutions' | 'depth' | 'states' | 'time' | 'memory' | 'interrupt' | 'unexplored';

/** Whether what was expected is so. */
export type Verdict = 'holds' | 'fails' | 'inconclusive';

export interface StepError {
  readonly kind: FailureKind;
  /** Bare names of pre- and postconditions, `Class::name` of invariants. */
  readonly failed: readonly string[];
  readonly message: string;
}

export interface Solution {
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

export interface ErrorCounts {
  readonly post: number;
  readonly inv: number;
  readonly runtime: number;
}

export interface Coverage {
  /** `Class::operation`, and whether its preconditions let any call of it run. */
  readonly operations: readonly { readonly name: string; readonly ran: boolean }[];
  /** `Class::operation::condition`, of those that were tested and never held. */
  readonly neverTrue: readonly string[];
}

export interface Progress {
  readonly states: number;
  readonly transitions: number;
  readonly found: number;
  /** The number of steps to the farthest state. */
  readonly depth: number;
  readonly seconds: number;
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
  readonly expected: 'found' | 'none';
  readonly complete: boolean;
  readonly stoppedBy: StopReason | null;
  readonly errors: ErrorCounts;
  readonly solutions: readonly Solution[];
  /** The lists of values that parameters and new attributes ranged over; `chosen` where that is Clew's guess. */
  readonly domains: readonly { readonly key: string; readonly values: string; readonly chosen: boolean }[];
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
