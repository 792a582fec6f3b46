import type { TemporalResult } from '../../checkers/temporal/question.ts';
import { counted } from '../../language/values/counts.ts';
import { questionKind } from '../common/kind.ts';
import { sharedShapes } from '../common/shapes.ts';
import { extentFigures } from '../common/wording.ts';
import { lassoOf } from './lasso.ts';
import { blankProperty, requireFilledIn, temporalOptions, type TemporalOptions } from './options.ts';
import { describeTemporalVerdict, fairnessTable, temporalWarnings } from './wording.ts';

export const ltlKind = questionKind<TemporalOptions, TemporalResult>({
  name: 'ltl',
  label: 'Temporal property',
  hasStart: true,
  options: temporalOptions,
  blank: blankProperty,
  asked: ({ pattern, ...question }) => question,
  requireFilledIn,
  resultShape(z) {
    const { explored, texts, amount, effects, runStart } = sharedShapes(z);
    const reason = z.object({
      task: z.string(),
      strength: z.enum(['weak', 'strong']),
      because: z.enum(['taken', 'disabled', 'interrupted']),
      step: amount.optional(),
    });
    return explored.extend({
      ...runStart,
      prefix: texts,
      cycle: texts,
      effects,
      ending: z.enum(['cycle', 'stuck', 'stutter', 'any']).optional(),
      pauses: z.array(amount).optional(),
      fairness: z.array(reason).optional(),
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
    figures: extentFigures(result),
    traces: [lassoOf(result) ?? []].flat(),
    table: fairnessTable(result),
    ignore: result.ignored,
  }),
  exploration: {
    interrupted: (
      { fair = false, weak = [], strong = [] },
      { expected, found, depth, solutions, symmetry, coverage, ...explored },
    ) => ({
      ...explored,
      ...{ verdict: 'inconclusive', isUnchecked: true, fair: fair || weak.length + strong.length > 0 },
      ...{ prefix: [], cycle: [], bindings: [], subformulas: [], vacuous: [] },
    }),
    // One counterexample is all that it looks for.
    isSettled: ({ verdict }) => verdict === 'fails',
  },
});
