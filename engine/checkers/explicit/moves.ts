// The steps out of one packed state, as objects: for traces and views, not for the inner loop.
import type { FailureKind, Step } from '../../execution/runtime/step.ts';
import type { Space } from './space/space.ts';
import { errorOf, isValid, Status } from './space/state-checker.ts';

/** One step out of a state: to a successor, or to a failure. */
export type Move =
  | { readonly step: Step; readonly words: Int32Array; readonly failure?: undefined }
  | { readonly step: Step; readonly words?: undefined; readonly failure: FailureKind };

/** In the order of the candidates. Refusals only if the question asks for them. */
export function movesFrom(space: Space, words: Int32Array): Move[] {
  if (!isValid(space.startStatus)) return [];
  const { batch, checker, candidates, table } = space.withRoom(() => {
    space.batch.clear();
    space.successors.expand(space.padded(words), 0, 0);
    return space;
  });
  const moves = batch.failures.map(({ candidate, kind }): [number, Move] => [
    candidate,
    { step: candidates[candidate].step, failure: kind },
  ]);
  for (let index = 0; index < batch.count; index++) {
    const candidate = batch.candidates[index];
    const { step } = candidates[candidate];
    const next = batch.words.slice(index * batch.width, (index + 1) * batch.width);
    const status = checker.statusOf(next, 0);
    if (!isValid(status)) moves.push([candidate, { step, failure: errorOf(status) }]);
    else if (status !== Status.outside) moves.push([candidate, { step, words: next }]);
  }
  return moves.sort(([a], [b]) => table.compare(a, b)).map(([, move]) => move);
}
