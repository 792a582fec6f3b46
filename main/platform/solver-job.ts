// What passes between the solver's worker and the thread that starts it.
import type { FindOptions, FindResult, ProveOptions, ProveResult } from '../../engine/checkers/solver/data/question.ts';
import type { Diagnostic } from '../../engine/language/syntax/source.ts';
import type { ModelSource } from '../store/schemas.ts';

export type Job = { readonly model: ModelSource } & (
  | { readonly kind: 'find'; readonly start: string; readonly options: FindOptions }
  | { readonly kind: 'prove'; readonly options: ProveOptions }
);

export type Report<Result = FindResult | ProveResult> =
  | { readonly kind: 'interim' | 'final'; readonly result: Result }
  | { readonly kind: 'refused'; readonly diagnostics: readonly Diagnostic[] }
  | { readonly kind: 'outOfMemory' };
