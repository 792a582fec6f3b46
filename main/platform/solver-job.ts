// What passes between the solver's worker and the thread that starts it.
import type { SolveOptions } from '../../engine/checkers/solver/data/question.ts';
import type { Diagnostic, SourceFile } from '../../engine/language/syntax/source.ts';

export interface Job {
  readonly kind: string;
  /** The model's own file, then its imports. */
  readonly sources: readonly SourceFile[];
  /** A script. */
  readonly start: string;
  readonly options: SolveOptions;
}

export interface DiffJob extends Pick<Job, 'sources' | 'options'> {
  /** Those of the model that is held against the first. */
  readonly otherSources: readonly SourceFile[];
}

export type Report<Result = unknown> =
  | { readonly kind: 'interim' | 'final'; readonly result: Result }
  | { readonly kind: 'refused'; readonly diagnostics: readonly Diagnostic[] }
  | { readonly kind: 'outOfMemory' }
  | { readonly kind: 'noAddressSpace' };
