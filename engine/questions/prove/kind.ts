import type { ProveOptions, ProveResult } from '../../checkers/solver/data/question.ts';
import { InputError } from '../../language/syntax/source.ts';
import { questionKind } from '../common/kind.ts';
import { sharedShapes } from '../common/shapes.ts';
import { solverOptions } from '../common/shared-options.ts';
import { solverEvidence, solverFinding } from '../common/solver-wording.ts';
import { statesShownBy, tableOf } from './evidence.ts';
import { describeProof } from './wording.ts';

export const proveKind = questionKind<ProveOptions, ProveResult>({
  name: 'prove',
  label: 'Proof',
  hasStart: false,
  options: {
    property: {
      flag: '--property',
      argument: 'OCL',
      type: { kind: 'text', holds: 'condition' },
      label: 'Property',
      help: 'prove that the invariants imply this',
      excludes: ['--independent', '--op'],
      keepsBlank: true,
    },
    independent: {
      flag: '--independent',
      type: { kind: 'switch' },
      label: 'Independence',
      help: 'list the invariants that follow from the others',
      excludes: ['--op'],
    },
    operations: {
      flag: '--op',
      argument: 'Class::name',
      type: { kind: 'texts', holds: 'name' },
      label: 'Operations',
      help: 'prove it for these operations only',
    },
    ...solverOptions,
  },
  blank: {},
  requireFilledIn({ property }) {
    if (property?.trim() === '') throw InputError.about('--property', 'Write the property to prove, in OCL.');
  },
  resultShape(z) {
    const { solved, texts, verdict, error } = sharedShapes(z);
    const text = z.string().optional();
    const cell = z.object({ verdict, snapshot: text, call: text, error: error.optional(), reason: text });
    const table = z
      .object({
        columns: z.array(z.object({ kind: z.enum(['runtime', 'post', 'inv']), name: z.string() })),
        rows: z.array(z.object({ operation: z.string(), cells: z.array(cell) })),
      })
      .refine(({ columns, rows }) => rows.every(({ cells }) => cells.length === columns.length));
    const independence = z.object({
      name: z.string(),
      verdict: z.enum(['independent', 'implied', 'inconclusive']),
      snapshot: text,
      impliedBy: texts.optional(),
    });
    return solved.extend({ ...cell.shape, table: table.optional(), invariants: z.array(independence).optional() });
  },
  load: () => import('./run.ts'),
  outcomeOf: ({ verdict }) => ({ verdict, caveats: [], complete: verdict !== 'inconclusive' }),
  describe: (options, result) => solverFinding(describeProof(options, result), result),
  evidenceOf: (_, result) => ({ ...solverEvidence(result, statesShownBy(result)), table: tableOf(result) }),
});
