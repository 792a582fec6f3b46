import type { FindOptions, FindResult } from '../../checkers/solver/data/question.ts';
import { find } from '../../checkers/solver/find.ts';
import { resultBase, settingOf } from '../../checkers/solver/problem/setting.ts';
import { inSolver } from '../common/in-solver.ts';
import type { Runner } from '../common/kind.ts';

export default {
  run(world, options, context) {
    const base = resultBase(settingOf(world.start, options));
    const known: FindResult = { verdict: 'inconclusive', snapshots: [], exhausted: false, ...base };
    return inSolver(context, { kind: 'find', ...world, options }, known);
  },
  solve: ({ start }, options, solver, interim) => find(start, options, solver, interim),
} satisfies Runner<FindOptions, FindResult>;
