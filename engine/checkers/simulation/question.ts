// What `clew simulate` asks and answers, as plain data.
import type { SourceFile } from '../../language/syntax/source.ts';
import type { ErrorCounts } from '../common/verdict.ts';
import type { Question, SearchResult } from '../explicit/data/question.ts';

export const simulationDefaults = { runs: 10_000, depth: 100, seed: 1 } as const;

export interface SimulationQuestion extends Omit<Question, 'traces' | 'solutions' | 'show' | 'symmetry' | 'maxStates'> {
  readonly runs?: number;
  /** The same seed gives the same trace, on any number of threads. */
  readonly seed?: number;
}

/** `states` and `transitions` count each visit, `depth` is that of the longest run, and it is never `complete`. */
export interface SimulationResult extends SearchResult {
  readonly seed: number;
  /** Those that were made. */
  readonly runs: number;
  /** Of the run that found the solution: its steps before it was shrunk. */
  readonly shrunkFrom?: number;
}

/** What some runs came to. */
export interface Tally {
  runs: number;
  steps: number;
  longest: number;
  /** Steps that were met on the way, and not taken. */
  readonly errors: Record<keyof ErrorCounts, number>;
  readonly marks: Set<string>;
  readonly unexplored: Set<string>;
}

/** All that another thread needs to take part. */
export interface SimulationJob {
  /** The model's own file, then its imports. */
  readonly sources: readonly SourceFile[];
  readonly startScript: string;
  readonly question: SimulationQuestion;
  /** The start states, where they are few enough to list. */
  readonly starts?: readonly (readonly number[])[];
  /** Shared by all threads; see `Board`. */
  readonly board: Int32Array;
}

/** Has another thread call `serveSimulation`, and gives what that returns. It ends the thread at the signal. */
export type SimulateElsewhere = (job: SimulationJob, signal: AbortSignal) => Promise<Tally>;
