// The public API of `clew-workbench/solve`. It needs Node's threads, which is why it is not a part of the engine's.
import type { FindOptions, FindResult, ProveOptions, ProveResult } from '../../engine/checkers/solver/data/question.ts';
import { Snapshot } from '../../engine/execution/runtime/snapshot.ts';
import type { Model } from '../../engine/language/model/model.ts';
import { findKind } from '../../engine/questions/find/kind.ts';
import { proveKind } from '../../engine/questions/prove/kind.ts';
import type { SolveHooks } from '../platform/solver.ts';
import { askQuestion } from './ask.ts';

export type { SolveHooks } from '../platform/solver.ts';
export type {
  FindOptions,
  FindResult,
  Independence,
  ProofCell,
  ProofTable,
  ProveOptions,
  ProveResult,
} from '../../engine/checkers/solver/data/question.ts';

/** A snapshot that has all that `start` has. Rejects with an `InputError` for what cannot be asked. */
export const find = async (
  start: Snapshot,
  options: FindOptions,
  { signal, onProgress }: SolveHooks = {},
): Promise<FindResult> =>
  (await askQuestion(findKind, { model: start.model, start }, options, { signal, onSeconds: onProgress })).result;

/** Given a snapshot in place of its model, that is the base case. Rejects with an `InputError` for what cannot be asked. */
export async function prove(
  subject: Model | Snapshot,
  options: ProveOptions,
  { signal, onProgress }: SolveHooks = {},
): Promise<ProveResult> {
  const start = 'sources' in subject ? new Snapshot(subject) : subject;
  return (await askQuestion(proveKind, { model: start.model, start }, options, { signal, onSeconds: onProgress }))
    .result;
}
