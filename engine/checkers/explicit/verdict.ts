import type { Sources } from '../../execution/steps/sources.ts';
import { withoutWitness } from '../common/caveats.ts';
import type { Verdict } from '../common/verdict.ts';
import { expectationOf, type Question, type SearchResult } from './data/question.ts';

/** A trace that was found is definite, whatever the caveats. */
export function searchVerdict(
  question: Question,
  { found, stoppedBy, caveats }: Pick<SearchResult, 'found' | 'stoppedBy' | 'caveats'>,
  sources: Pick<Sources, 'neverEnabled'>,
): { verdict: Verdict; notes: string[] } {
  const verdict = found > 0 === (expectationOf(question) === 'found') ? 'holds' : 'fails';
  if (found > 0) return { verdict, notes: [] };
  return stoppedBy
    ? { verdict: 'inconclusive', notes: [] }
    : withoutWitness(verdict, sources, caveats, question.strict);
}
