import type { Plan } from '../../execution/steps/plan.ts';
import { movesFrom } from './moves.ts';
import { Space } from './space/space.ts';

const sampledStates = 2000;

/** The marks that a search leaves in its first states; see `coverage.ts`. */
export function marksNearStart(plan: Plan): ReadonlySet<string> {
  const space = new Space(plan, { kind: 'error', errors: new Set() });
  const keyOf = (words: Int32Array): string => words.join().replace(/(,0)+$/, '');
  const states = new Map<string, Int32Array>([['0', new Int32Array(1)]]);
  for (const state of states.values()) {
    for (const { words } of movesFrom(space, state))
      if (words && states.size < sampledStates) states.set(keyOf(words), words);
  }
  return space.covered;
}
