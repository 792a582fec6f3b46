import type { ConformQuestion, ConformResult, Objection } from '../../checkers/conform/data.ts';
import { counted, formatCount } from '../../language/values/counts.ts';
import type { Finding } from '../common/kind.ts';
import { switchedOffBounds, whyStopped } from '../common/wording.ts';

const claims: Readonly<Record<Objection['kind'], string>> = {
  refuses: 'the system took a call that the model refuses',
  accepts: 'the system refused a call that the model takes',
  error: 'the call ends in an error in the model',
  outcome: 'the call has another outcome in the model',
};

/** A log's text may be anyone's, and a terminal obeys control characters. */
export const plainText = (text: string): string => text.replace(/\p{Cc}/gu, '?');

const logName = (log: string): string => (log === '-' ? 'standard input' : log.replace(/^.*[\\/]/, ''));

function claimOf(question: ConformQuestion, result: ConformResult): [headline: string, detail: string] {
  const { verdict, departure, events, log, stoppedBy } = result;
  const read = counted(events, 'event');
  if (departure) {
    const place = `line ${formatCount(departure.line)} of ${logName(log)}`;
    return verdict === 'fails'
      ? [`At ${place}, ${claims[departure.kind]}`, departure.message]
      : [`No state that was kept allows ${place}, but another might`, departure.message];
  }
  if (stoppedBy)
    return [
      `The model allows the ${read} that were read`,
      `The check ended ${whyStopped(stoppedBy, question)}. Nothing is shown about the rest.`,
    ];
  const logs = question.logs.length === 1 ? 'the log' : `all ${formatCount(question.logs.length)} logs`;
  return [`The model allows ${logs}`, `Contracts, invariants and multiplicities held through ${read}.`];
}

export function describeConform(question: ConformQuestion, result: ConformResult): Finding {
  const { events, mostStates, seconds, notes } = result;
  const [headline, detail] = claimOf(question, result).map(plainText);
  const states = mostStates > 1 ? `, up to ${counted(mostStates, 'state')} at a time` : '';
  return {
    headline,
    detail,
    bounds: [
      ...(question.domains ?? []).map((code) => ({ label: 'Values to try', code })),
      ...switchedOffBounds(result),
    ],
    subject: [{ label: 'Logs', code: question.logs.map(logName).join(', ') }],
    warnings: [],
    notes: notes.map(plainText),
    brief: `${counted(events, 'event')}${states}, ${seconds.toFixed(1)} s`,
  };
}
