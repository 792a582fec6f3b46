import type { ProveOptions, ProveResult } from '../../checkers/solver/data/question.ts';
import { resultBase, settingOf } from '../../checkers/solver/problem/setting.ts';
import { prove } from '../../checkers/solver/prove.ts';
import { Snapshot } from '../../execution/runtime/snapshot.ts';
import { inSolver } from '../common/in-solver.ts';
import type { Runner } from '../common/kind.ts';

export default {
  run({ model }, options, context) {
    const start = new Snapshot(model);
    const about = options.property === undefined && !options.independent ? 'steps' : 'states';
    const known: ProveResult = { verdict: 'inconclusive', ...resultBase(settingOf(start, options), about) };
    return inSolver(context, { kind: 'prove', model, start, options }, known);
  },
  solve: ({ model }, options, solver, interim) => prove(model, options, solver, interim),
} satisfies Runner<ProveOptions, ProveResult>;
