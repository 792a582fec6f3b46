import type { Verdict } from '../../engine/search/question.ts';

export const verdictLabels: Record<Verdict, string> = {
  holds: 'As expected',
  fails: 'Not as expected',
  inconclusive: 'Inconclusive',
};
