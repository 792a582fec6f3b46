import { openDiff } from '../../engine/checkers/diff/diff.ts';
import type { DiffResult } from '../../engine/checkers/diff/result.ts';
import type { SolveOptions } from '../../engine/checkers/solver/data/question.ts';
import type { Model } from '../../engine/language/model/model.ts';
import { inWorker, type SolveHooks } from '../platform/solver.ts';

/** Rejects with an `InputError` for options that do not fit the models. */
export async function diff(a: Model, b: Model, options: SolveOptions, hooks: SolveHooks = {}): Promise<DiffResult> {
  return inWorker({ sources: a.sources, otherSources: b.sources, options }, openDiff(a, b, options), hooks);
}
