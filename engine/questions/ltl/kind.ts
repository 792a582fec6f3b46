import type { TemporalResult } from '../../checkers/temporal/question.ts';
import { counted, formatCount } from '../../language/values/counts.ts';
import { questionKind } from '../common/kind.ts';
import { sharedShapes } from '../common/shapes.ts';
import { lassoOf } from './lasso.ts';
import { blankProperty, requireFilledIn, temporalOptions, type TemporalOptions } from './options.ts';
import { describeTemporalVerdict, temporalWarnings } from './wording.ts';

export const ltlKind = questionKind<TemporalOptions, TemporalResult>({
  name: 'ltl',
  label: 'Temporal property',
  hasStart: true,
  options: temporalOptions,
  blank: blankProperty,
  asked: ({ pattern, ...question }) => question,
  requireFilledIn,
  resultShape(z) {
    const { explored, texts, amount, effects } = sharedShapes(z);
    return explored.extend({
      prefix: texts,
      cycle: texts,
      effects,
      ending: z.enum(['cycle', 'stuck', 'any']).optional(),
      bindings: texts,
      subformulas: z.array(z.object({ text: z.string(), level: amount, values: z.array(z.boolean().nullable()) })),
      vacuous: z.array(z.object({ text: z.string(), atStart: z.boolean() })),
      fair: z.boolean(),
      isUnchecked: z.boolean().optional(),
    });
  },
  load: () => import('./run.ts'),
  outcomeOf: ({ verdict, caveats, complete, stoppedBy, states, transitions }) => ({
    ...{ verdict, caveats, complete, stoppedBy, states, transitions },
  }),
  describe: (question, result) => ({
    ...describeTemporalVerdict(question, result),
    subject: [{ label: 'Property', code: question.formula }],
    warnings: temporalWarnings(result),
    notes: result.notes,
    brief: `${counted(result.states, 'state')} · ${counted(result.transitions, 'transition')}`,
  }),
  evidenceOf: (_, result) => ({
    figures: [
      { label: 'Complete', value: result.complete ? 'Yes' : 'No' },
      { label: 'States', value: formatCount(result.states) },
      { label: 'Transitions', value: formatCount(result.transitions) },
    ],
    traces: [lassoOf(result) ?? []].flat(),
    ignore: result.ignored,
  }),
  exploration: {
    interrupted: ({ fair = false }, { expected, found, depth, solutions, symmetry, coverage, ...explored }) => ({
      ...explored,
      ...{ verdict: 'inconclusive', isUnchecked: true, fair },
      ...{ prefix: [], cycle: [], bindings: [], subformulas: [], vacuous: [] },
    }),
    // One counterexample is all that it looks for.
    isSettled: ({ verdict }) => verdict === 'fails',
  },
});
