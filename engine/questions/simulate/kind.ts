import type { SimulationQuestion, SimulationResult } from '../../checkers/simulation/question.ts';
import { counted, formatCount } from '../../language/values/counts.ts';
import { type Finding, questionKind } from '../common/kind.ts';
import { boundsOf, describeErrors, qualified, whyStopped } from '../common/wording.ts';
import { searchKind, searchShape } from '../search/kind.ts';
import { claimsAbout, idleOperations, targetBound, targetOf } from '../search/wording.ts';
import { simulationOptions } from './options.ts';

function detailOf(question: SimulationQuestion, result: SimulationResult): string {
  const { runs, depth, solutions, shrunkFrom, stoppedBy } = result;
  const steps = solutions.at(0)?.steps.length;
  if (steps === 0) return `It is so in ${solutions[0].start ? 'a' : 'the'} start state itself.`;
  if (steps !== undefined) {
    const shrunk = shrunkFrom === steps ? '' : `, which were shrunk to ${formatCount(steps)}`;
    return `Run ${formatCount(runs)} found it in ${counted(shrunkFrom ?? steps, 'step')}${shrunk}.`;
  }
  const ended = stoppedBy ? ` They ended ${whyStopped(stoppedBy, question)}.` : '';
  return `The longest had ${counted(depth, 'step')}.${ended} Random runs show nothing about the other runs.`;
}

function describe(question: SimulationQuestion, result: SimulationResult): Finding {
  const { found, runs, caveats, transitions, seed, seconds, errors, notes } = result;
  const claims = claimsAbout(targetOf(question), `in ${counted(runs, 'random run')}`);
  const idle = found > 0 ? [] : (idleOperations(result) ?? []);
  const errorsMet = found > 0 && targetOf(question).kind === 'error' ? undefined : describeErrors(errors);
  return {
    headline: qualified(found > 0 ? claims.found : claims.notYet, caveats),
    detail: detailOf(question, result),
    bounds: boundsOf(question, result),
    subject: [targetBound(question)],
    warnings: [
      ...(idle.length > 0 ? [`Never ran: ${idle.join(', ')}.`] : []),
      ...(errorsMet ? [`Errors on the way: ${errorsMet}`] : []),
    ],
    notes,
    brief: `${counted(runs, 'run')} · ${counted(transitions, 'step')} · seed ${seed} · ${seconds.toFixed(1)} s`,
  };
}

export const simulateKind = questionKind<SimulationQuestion, SimulationResult>({
  name: 'simulate',
  label: 'Simulation',
  hasStart: true,
  options: simulationOptions,
  blank: {},
  resultShape: (z) => searchShape(z).extend({ seed: z.number(), runs: z.number(), shrunkFrom: z.number().optional() }),
  load: () => import('./run.ts'),
  outcomeOf: ({ verdict, caveats, complete, stoppedBy, found }) => ({ verdict, caveats, complete, stoppedBy, found }),
  describe,
  evidenceOf: (question, result) => ({
    ...searchKind.evidenceOf(question, result),
    figures: [
      { label: 'Runs', value: formatCount(result.runs) },
      { label: 'Steps', value: formatCount(result.transitions) },
      { label: 'Longest run', value: formatCount(result.depth) },
      { label: 'Seed', value: String(result.seed) },
      { label: 'Operations that never ran', value: idleOperations(result)?.join(', ') || 'None' },
    ],
  }),
});
