import { coverDefaults, type CoverQuestion, type CoverResult } from '../../checkers/cover/data.ts';
import { stepOptionsIn } from '../../execution/steps/step-options.ts';
import { counted, formatCount } from '../../language/values/counts.ts';
import type { Finding } from '../common/kind.ts';
import { boundsOf, describeErrors, qualified, whyStopped } from '../common/wording.ts';

export const statusCells = {
  covered: { verdict: 'holds', text: 'Covered' },
  uncovered: { verdict: 'inconclusive', text: 'Not reached' },
  impossible: { verdict: 'fails', text: 'Impossible' },
} as const;

function headlineOf(question: CoverQuestion, { tests, covered, uncovered, impossible, goals }: CoverResult): string {
  if (tests.length === 0) return 'There is no call to test from this start state';
  const subject = `${counted(tests.length, 'test')} ${tests.length === 1 ? 'covers' : 'cover'}`;
  if (covered === goals.length)
    return `${subject} ${covered === 1 ? 'the one goal' : `all ${formatCount(covered)} goals`}`;
  const where = Object.keys(stepOptionsIn(question)).length > 0 ? 'within the given bounds' : 'from this start';
  const share = `${subject} ${formatCount(covered)} of ${counted(goals.length, 'goal')}`;
  return uncovered.length > 0
    ? share
    : `${share}; the ${impossible.length === 1 ? 'other' : 'others'} cannot occur ${where}`;
}

function extentOf(question: CoverQuestion, { complete, stoppedBy, states, uncovered, verdict }: CoverResult): string {
  const limits = { ...question, maxStates: question.maxStates ?? coverDefaults.maxStates, timeout: undefined };
  const searched = counted(states, 'state');
  if (!complete && verdict === 'holds') return '';
  if (stoppedBy) return `The work ended after ${searched}, ${whyStopped(stoppedBy, limits)}.`;
  return uncovered.length > 0
    ? `The values that were tried lead to ${searched}; others may reach more.`
    : `The search is complete: it covered ${searched}.`;
}

export function describeCover(question: CoverQuestion, result: CoverResult): Finding {
  const { tests, caveats, errors, notes, seconds } = result;
  const events = tests.flatMap((test) => test.events);
  const refused = events.filter((event) => event.refused).length;
  const calls = `The tests make ${counted(events.length, 'call')}, ${formatCount(refused)} of them refused.`;
  const met = describeErrors(errors);
  return {
    headline: qualified(headlineOf(question, result), caveats),
    detail: [tests.length > 0 ? calls : 'Start from a snapshot with objects.', extentOf(question, result)]
      .join(' ')
      .trim(),
    bounds: [
      ...boundsOf(question, result),
      ...(question.seed === undefined ? [] : [{ label: 'Seed', code: String(question.seed) }]),
    ],
    subject: [],
    warnings: met ? [`The model has errors, which no test takes: ${met}`] : [],
    notes,
    brief: `${seconds.toFixed(1)} s`,
  };
}
