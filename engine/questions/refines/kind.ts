import { stepsOf } from '../../checkers/explicit/data/question.ts';
import type { RefinementResult } from '../../checkers/refinement/question.ts';
import { InputError } from '../../language/syntax/source.ts';
import { type AnswerTrace, questionKind } from '../common/kind.ts';
import { sharedShapes } from '../common/shapes.ts';
import { extentFigures } from '../common/wording.ts';
import { type RefinementOptions, refinementOptions } from './options.ts';
import { describeRefinement, imageTable } from './wording.ts';

export const traceOf = (result: RefinementResult): AnswerTrace => ({ start: result.start, steps: stepsOf(result) });

export const refinesKind = questionKind<RefinementOptions, RefinementResult>({
  name: 'refines',
  label: 'Refinement',
  hasStart: true,
  options: refinementOptions,
  blank: { abstract: { path: 'abstract.use', text: '', imports: [] } },
  requireFilledIn({ abstract }) {
    if (abstract.text.trim() === '')
      throw InputError.about('abstract', 'Choose the file of the abstract model, or write it.');
  },
  resultShape(z) {
    const { explored, texts, effects, runStart } = sharedShapes(z);
    return explored.extend({
      ...runStart,
      abstract: z.string(),
      mismatch: z.enum(['unmapped', 'invalid', 'step']).optional(),
      steps: texts,
      effects,
      images: z.array(z.object({ snapshot: z.string().optional(), changes: texts, call: z.string().optional() })),
      reasons: texts,
      isMoved: z.boolean(),
    });
  },
  load: () => import('./run.ts'),
  outcomeOf: ({ verdict, caveats, complete, stoppedBy, states, transitions }) => ({
    ...{ verdict, caveats, complete, stoppedBy, states, transitions },
  }),
  describe: describeRefinement,
  evidenceOf: (_, result) => ({
    figures: extentFigures(result),
    traces: result.mismatch ? [traceOf(result)] : [],
    table: imageTable(result),
    ignore: result.ignored,
  }),
  exploration: {
    interrupted: ({ abstract }, { expected, found, depth, solutions, symmetry, coverage, ...explored }) => ({
      ...explored,
      ...{ verdict: 'inconclusive', abstract: abstract.path, steps: [], images: [], reasons: [], isMoved: false },
    }),
    isSettled: ({ verdict }) => verdict === 'fails',
  },
});
