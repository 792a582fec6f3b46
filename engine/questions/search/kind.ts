import type { z as zod } from 'zod';
import { type SearchResult, stepsOf } from '../../checkers/explicit/data/question.ts';
import { questionKind } from '../common/kind.ts';
import { sharedShapes } from '../common/shapes.ts';
import { searchAsked, searchOptions, type SearchOptions } from './options.ts';
import { describeSearch, figuresOf } from './wording.ts';

export function searchShape(z: typeof zod) {
  const { explored, texts, amount, effects, error, runStart } = sharedShapes(z);
  const solution = z.object({
    ...runStart,
    steps: texts,
    effects,
    snapshot: z.string(),
    error: error.optional(),
    state: amount.optional(),
  });
  const operations = z.array(z.object({ name: z.string(), ran: z.boolean() }));
  return explored.extend({
    expected: z.enum(['found', 'none']),
    found: amount,
    depth: amount,
    solutions: z.array(solution),
    symmetry: z.boolean(),
    coverage: z.object({ operations, neverTrue: texts }).optional(),
  });
}

export const searchKind = questionKind<SearchOptions, SearchResult>({
  name: 'search',
  label: 'Search',
  hasStart: true,
  options: searchOptions,
  blank: {},
  asked: searchAsked,
  saved: (options) => ({ ...options, symmetry: options.symmetry ?? false }),
  resultShape: searchShape,
  load: () => import('./run.ts'),
  outcomeOf: ({ verdict, caveats, complete, stoppedBy, states, transitions, found, symmetry }) => ({
    ...{ verdict, caveats, complete, stoppedBy, states, transitions, found, symmetry },
  }),
  describe: describeSearch,
  evidenceOf: (_, result) => ({
    figures: figuresOf(result),
    traces: result.solutions.map((solution) => ({
      steps: stepsOf(solution),
      start: solution.start,
      error: solution.error,
    })),
    ignore: result.ignored,
  }),
  exploration: { interrupted: (_, search) => search, searchIn: (result) => result },
});
