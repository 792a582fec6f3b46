import { stepsOf } from '../../checkers/explicit/data/question.ts';
import { search } from '../../checkers/explicit/search.ts';
import { defaultTimeout, type ProveOptions, type ProveResult } from '../../checkers/solver/data/question.ts';
import { resultBase } from '../../checkers/solver/problem/setting.ts';
import { proofSetting, prove } from '../../checkers/solver/prove.ts';
import { violations } from '../../execution/runtime/constraints.ts';
import { snapshotScript } from '../../execution/script/write-snapshot.ts';
import { TooManyCandidates } from '../../execution/steps/candidates.ts';
import { inSolver } from '../common/in-solver.ts';
import type { RunContext, Runner, World } from '../common/kind.ts';

const mostStates = 50_000;
const shareOfTime = 1 / 8;

/** No lemma can help where calls lead from the start to an error, and a small search often finds one. */
async function reachableError({ model, start }: World, options: ProveOptions, { signal, platform }: RunContext) {
  const { operations, ignore, timeout = defaultTimeout } = options;
  const question = { operations, ignore, maxStates: mostStates, timeout: timeout * shareOfTime, threads: 1 };
  try {
    const { result } = await search(model, start, question, { signal, platform });
    return { solution: result.solutions.find(({ error }) => error), seconds: result.seconds };
  } catch (error) {
    if (error instanceof TooManyCandidates) return undefined;
    throw error;
  }
}

export default {
  async run(world, options, context) {
    const { model, start } = world;
    const setting = proofSetting(model, options, start);
    const about = options.property === undefined && !options.independent ? 'steps' : 'states';
    const known: ProveResult = {
      verdict: 'inconclusive',
      ...resultBase(setting, about),
      ...(options.unbounded && { unbounded: true, scope: [] }),
    };
    const isSearched = options.strengthen && violations(model, start, setting.ignore).length === 0;
    const { solution, seconds = 0 } = (isSearched && (await reachableError(world, options, context))) || {};
    if (solution) {
      const found = { snapshot: snapshotScript(start), trace: stepsOf(solution), error: solution.error };
      return { result: { ...known, verdict: 'fails', base: 'holds', ...found, lemmas: [], scope: [], seconds } };
    }
    const timeout = Math.max((options.timeout ?? defaultTimeout) - seconds, 0);
    const job = { kind: 'prove', model, start, options: isSearched ? { ...options, timeout } : options };
    const { result } = await inSolver(context, job, known);
    return { result: { ...result, seconds: result.seconds + seconds } };
  },
  solve: ({ model, start }, options, solver, interim) => prove(model, options, solver, interim, start),
} satisfies Runner<ProveOptions, ProveResult>;
