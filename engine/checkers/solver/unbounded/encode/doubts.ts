// Where evaluation may end in a fault, nothing is known of its value. So a proof must show that it does not.
import type { Range } from '../../../../language/syntax/source.ts';
import { attempt, placeText, raise } from '../../encode/faults.ts';
import { perProblem } from '../../smt/ledger.ts';
import type { Formula } from '../../smt/terms.ts';

/** Sentences on what was left open, should a proof not go through. */
export const leftOpen = perProblem(() => new Set<string>());

export function leaveOpen(what: string, range: Range): void {
  leftOpen().add(`For any number of objects, the solver does not know ${what} (${placeText(range)}).`);
}

export const doubt = (cut: Formula): void => raise({ cut });

/** For what the runtime evaluates only where the guard holds. */
export function where<Result>(guard: Formula, work: () => Result): Result {
  const { value, faults } = attempt(work);
  raise(faults, guard);
  return value;
}

export interface Judged {
  /** It means nothing where `isDoubtful` holds. */
  readonly holds: Formula;
  readonly isDoubtful: Formula;
}

export function judged(test: () => Formula): Judged {
  const { value, faults } = attempt(test);
  return { holds: value, isDoubtful: faults.cut };
}
