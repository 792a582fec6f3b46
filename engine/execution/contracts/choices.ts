// Choosing among lists of edits. Each list holds some edit that every successor needs, so any of them will do.
import type { Edit } from './edits.ts';

/** Whether a list leaves nothing to choose. A new object is not made before all other lists have been seen. */
export const isForced = (edits: readonly Edit[]): boolean =>
  edits.length === 0 || (edits.length === 1 && !edits[0].guessedFrom && !edits[0].creates);

/**
 * The shortest list that guesses at no value. Failing that, the shortest, with any value that another list computed
 * for the same things: such a value need not be in a domain.
 */
export function bestOf(lists: readonly Edit[][]): Edit[] {
  const guessesIn = (edits: readonly Edit[]): Edit[] => edits.filter(({ guessedFrom }) => guessedFrom);
  const sure = lists.filter((edits) => guessesIn(edits).length === 0);
  const [best = []] = (sure.length > 0 ? sure : lists).toSorted((a, b) => a.length - b.length);
  const guessed = new Set(guessesIn(best).map(({ subject }) => subject));
  return [...lists.flat().filter(({ subject, guessedFrom }) => !guessedFrom && guessed.has(subject)), ...best];
}
