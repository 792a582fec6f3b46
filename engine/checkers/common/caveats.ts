// What a verdict rests on that the user did not ask for, and what that does to the verdict.
import type { Sources } from '../../execution/steps/sources.ts';
import type { Caveat, ErrorCounts, Verdict } from './verdict.ts';

/** A goal was undefined in some state. */
export const undefinedGoalMark = 'undefined goal';

export const anyErrors = ({ post, inv, runtime }: ErrorCounts): boolean => post + inv + runtime > 0;

export const caveatsAmong = (applies: Record<Caveat, boolean>): Caveat[] =>
  (['guessed', 'errors', 'undefined'] as const).filter((caveat) => applies[caveat]);

/** A verdict that rests on having found nothing, as far as the caveats let it stand, and why if they do not. */
export function withoutWitness(
  verdict: Verdict,
  { neverEnabled }: Pick<Sources, 'neverEnabled'>,
  caveats: readonly Caveat[],
  strict = false,
): { verdict: Verdict; notes: string[] } {
  if (neverEnabled.length > 0) {
    const note = `No guessed value enabled ${neverEnabled.join(', ')}, though others might. Give a domain, or bound the parameters in the precondition.`;
    return { verdict: 'inconclusive', notes: [note] };
  }
  return strict && caveats.length > 0 ? { verdict: 'inconclusive', notes: [strictNote] } : { verdict, notes: [] };
}

export const strictNote = 'The question is strict, so a verdict that a caveat could overturn does not count.';
