import type { ProveOptions, ProveResult } from '../../checkers/solver/data/question.ts';
import { InputError } from '../../language/syntax/source.ts';
import { questionKind } from '../common/kind.ts';
import { sharedShapes } from '../common/shapes.ts';
import { solverOptions } from '../common/shared-options.ts';
import { solverFinding } from '../common/solver-wording.ts';
import { proofEvidence } from './evidence.ts';
import { describeProof } from './wording.ts';

export const proveKind = questionKind<ProveOptions, ProveResult>({
  name: 'prove',
  label: 'Proof',
  hasStart: true,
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
    unbounded: {
      flag: '--unbounded',
      type: { kind: 'switch' },
      label: 'Any number of objects',
      help: 'prove it for any number of objects; a scope is then where counterexamples are sought',
      excludes: ['--independent'],
    },
    strengthen: {
      flag: '--strengthen',
      type: { kind: 'switch' },
      label: 'Find lemmas',
      help: 'look for lemmas that hold in the start state and make the invariants inductive',
      excludes: ['--independent', '--property'],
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
    const flag = z.boolean().optional();
    const judged = z.object({ verdict, snapshot: text, call: text, error: error.optional(), unbounded: flag });
    const cell = judged.extend({ reason: text, holdsInScope: flag });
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
    return solved.extend({
      ...judged.shape,
      table: table.optional(),
      invariants: z.array(independence).optional(),
      base: z.enum(['holds', 'fails']).optional(),
      undefinedIn: texts.optional(),
      lemmas: texts.optional(),
      trace: z.array(z.object({ text: z.string(), effect: text })).optional(),
    });
  },
  load: () => import('./run.ts'),
  outcomeOf: ({ verdict }) => ({ verdict, caveats: [], complete: verdict !== 'inconclusive' }),
  describe: (options, result) => solverFinding(describeProof(options, result), result),
  evidenceOf: (_, result) => proofEvidence(result),
});
