// The kinds of question that explore states, and so leave a graph in their session.
import type { Question, SearchResult } from '../../engine/checkers/explicit/data/question.ts';
import type { TemporalQuestion, TemporalResult } from '../../engine/checkers/temporal/question.ts';
import { describeVerdict } from '../../engine/questions/common/wording.ts';
import { describeTemporalVerdict } from '../../engine/questions/ltl/wording.ts';
import type { SessionOutcome } from './session.ts';

export interface Exploration<Result> {
  readonly kind: string;
  readonly question: Question;
  readonly outcomeOf: (result: Result) => SessionOutcome;
}

export const searchExploration = (question: Question): Exploration<SearchResult> => ({
  kind: 'search',
  question,
  outcomeOf(result) {
    const { verdict, caveats, complete, stoppedBy, states, transitions, found, symmetry } = result;
    const summary = describeVerdict(question, result).headline;
    return { verdict, caveats, summary, complete, stoppedBy, states, transitions, found, symmetry };
  },
});

export const temporalExploration = (question: TemporalQuestion): Exploration<TemporalResult> => ({
  kind: 'ltl',
  question,
  outcomeOf(result) {
    const { verdict, caveats, complete, stoppedBy, states, transitions } = result;
    const summary = describeTemporalVerdict(question, result).headline;
    return { verdict, caveats, summary, complete, stoppedBy, states, transitions };
  },
});
