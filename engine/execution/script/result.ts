import type { Diagnostic } from '../../language/syntax/source.ts';
import type { Explanation } from '../runtime/explain.ts';
import type { Failure, Reason } from '../runtime/failure.ts';

/** What `check` finds. */
export interface StateReport {
  /** By `Class::name`; a state invariant by `Class::machine::state`. */
  readonly invariants: Readonly<Record<string, boolean>>;
  /** Whether multiplicities and the other rules of associations hold. */
  readonly structure: boolean;
  readonly violations: readonly Reason[];
}

/** What a command did, as plain data. */
export interface Answer extends Partial<StateReport> {
  readonly ok: boolean;
  /** Why it failed. */
  readonly message?: string;
  readonly value?: string;
  readonly type?: string;
  readonly explanation?: Explanation;
  /** Where it failed while running, or where a query gave its value but broke its postcondition. */
  readonly failure?: Failure;
  /** Errors and warnings about its text. */
  readonly diagnostics?: readonly Diagnostic[];
  /** What it printed, as `info` and `WriteLine` do. */
  readonly output?: string;
  /** Those of the commands of a script that it opened. */
  readonly results?: readonly CommandResult[];
}

export interface CommandResult extends Answer {
  readonly file: string;
  readonly line: number;
  readonly command: string;
}

export const failedWith = (failure: Failure): Answer => ({ ok: false, message: failure.message, failure });

export const saying = (lines: readonly string[]): Answer => ({
  ok: true,
  output: lines.map((line) => `${line}\n`).join(''),
});
