import { type FindOptions, type FindResult, findVerdicts } from '../../checkers/solver/data/question.ts';
import { questionKind } from '../common/kind.ts';
import { sharedShapes } from '../common/shapes.ts';
import { solverOptions } from '../common/shared-options.ts';
import { solverEvidence, solverFinding } from '../common/solver-wording.ts';
import { describeFind } from './wording.ts';

export const findKind = questionKind<FindOptions, FindResult>({
  name: 'find',
  label: 'Snapshot finder',
  hasStart: true,
  options: {
    goal: {
      flag: '--goal',
      argument: 'OCL',
      type: { kind: 'text', holds: 'condition' },
      label: 'Goal',
      help: 'what must hold besides the constraints',
    },
    solutions: {
      flag: '--solutions',
      argument: 'N',
      type: { kind: 'count', least: 1 },
      label: 'Snapshots to find',
      help: 'find N different snapshots',
      default: '1',
    },
    unlike: {
      flag: '--unlike',
      argument: 'state',
      type: { kind: 'states' },
      label: 'Unlike',
      help: 'find a snapshot other than this one',
    },
    ...solverOptions,
  },
  blank: {},
  resultShape(z) {
    const { solved, texts } = sharedShapes(z);
    return solved.extend({
      verdict: z.enum(['found', 'none', 'inconclusive']),
      snapshots: texts,
      exhausted: z.boolean(),
      clash: texts.optional(),
    });
  },
  load: () => import('./run.ts'),
  verdicts: findVerdicts,
  outcomeOf: ({ verdict }) => ({ verdict: findVerdicts[verdict], caveats: [], complete: verdict !== 'inconclusive' }),
  describe: (options, result) => solverFinding(describeFind(options, result), result),
  evidenceOf: (_, result) =>
    solverEvidence(
      result,
      result.snapshots.map((snapshot) => ({ snapshot })),
    ),
});
