// What the answers of all checkers are made of.

/** Whether what was expected is so. */
export type Verdict = 'holds' | 'fails' | 'inconclusive';

/**
 * `guessed`: some values were Clew's guess, so enabled calls may have been left out. `errors`: steps that end in an
 * error were left out. `undefined`: a goal or an atom was undefined in some state, and was taken for false.
 */
export type Caveat = 'guessed' | 'errors' | 'undefined';

/** `unexplored` means that no limit was met, but some steps could not be followed; the notes say which. */
export type StopReason = 'solutions' | 'depth' | 'states' | 'time' | 'memory' | 'interrupt' | 'unexplored';

export interface Limits {
  readonly depth?: number;
  readonly maxStates?: number;
  /** Seconds. */
  readonly timeout?: number;
  /** Megabytes, for the whole process. */
  readonly maxMemory?: number;
}

export interface ErrorCounts {
  readonly post: number;
  readonly inv: number;
  readonly runtime: number;
}

export interface Progress {
  readonly states: number;
  readonly transitions: number;
  readonly found: number;
  /** The number of steps to the farthest state. */
  readonly depth: number;
  readonly seconds: number;
  /** Of work that has no counts to give: what it is at. */
  readonly stage?: string;
}
