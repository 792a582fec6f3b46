// A temporal check's result in sentences.
import type {
  FairnessReason,
  TemporalQuestion,
  TemporalResult,
  UnmetTrigger,
} from '../../checkers/temporal/question.ts';
import { counted, listed } from '../../language/values/counts.ts';
import type { VerdictTable } from '../common/kind.ts';
import { type Bound, boundsOf, describeErrors, qualified, type VerdictText, whyStopped } from '../common/wording.ts';

function counterexampleText({ start, prefix, cycle, ending, bindings, fair }: TemporalResult): string {
  const run = `${bindings.length ? `For ${bindings.join(', ')}, a` : 'A'}${fair ? ' fair' : ''} run breaks it`;
  const steps = counted(prefix.length, 'step');
  if (ending === 'any')
    return `${run} ${prefix.length ? `within ${steps}` : `in ${start ? 'a' : 'the'} start state`}, whatever follows.`;
  if (ending === 'stutter')
    return `${run}: ${prefix.length ? `after ${steps}` : 'from the start'} it stands still for ever.`;
  if (ending === 'stuck')
    return `${run}: ${prefix.length ? `after ${steps}` : 'from the start'} nothing can happen any more.`;
  return `${run}: ${prefix.length ? `after ${steps} ` : ''}it repeats a loop of ${counted(cycle.length, 'step')} for ever.`;
}

const pauseText = ({ pauses = [] }: TemporalResult): string =>
  pauses.length > 0
    ? ` It needs a state to repeat on the way: ${listed([...new Set(pauses)].map((step) => (step ? `after step ${step}` : 'at the start')))}.`
    : '';

/** Completes a sentence that begins with the task. */
export function fairnessText({ because, step }: FairnessReason, { ending }: Pick<TemporalResult, 'ending'>): string {
  if (because === 'taken') return 'is called in the loop';
  if (because === 'interrupted') return `is not enabled all the time: not after step ${step}`;
  return ending === 'cycle' ? 'is never enabled in the loop' : 'is not enabled in the last state';
}

export const fairnessTable = (result: TemporalResult): VerdictTable | undefined =>
  result.fairness?.length
    ? {
        title: 'Why the run is fair',
        heads: ['Operation', 'Fair, as it'],
        rows: result.fairness.map((reason) => ({
          head: `${reason.task} (${reason.strength})`,
          cells: [{ verdict: 'holds', text: fairnessText(reason, result) }],
        })),
      }
    : undefined;

const runBounds = ({ fair, weak = [], strong = [], stutter }: TemporalQuestion): Bound[] => [
  ...(fair ? [{ label: 'Only runs in which no operation on an object waits for ever while it could run' }] : []),
  ...(weak.length > 0 ? [{ label: 'Weakly fair to', code: weak.join(', ') }] : []),
  ...(strong.length > 0 ? [{ label: 'Strongly fair to', code: strong.join(', ') }] : []),
  ...(stutter ? [{ label: 'A run may stand still' }] : []),
];

export function describeTemporalVerdict(question: TemporalQuestion, result: TemporalResult): VerdictText {
  const { verdict, states, stoppedBy, fair, caveats } = result;
  const bounds = [...boundsOf(question, result), ...runBounds(question)];
  const text = (claim: string, detail: string): VerdictText => ({
    headline: qualified(claim, caveats),
    detail,
    bounds,
  });
  const found = counted(states, 'state');
  if (verdict === 'fails') return text('The property does not hold', counterexampleText(result) + pauseText(result));
  if (verdict === 'holds') {
    const claim = `The property holds on every ${fair ? 'fair ' : ''}run`;
    return caveats.includes('guessed')
      ? text(`${claim} that was tried`, `The guesses lead to ${found}; other values may lead to more.`)
      : text(claim, `The check is complete: it covered ${found}.`);
  }
  if (!stoppedBy) return text('The property was neither shown nor refuted', `The check covered ${found}.`);
  const why = whyStopped(stoppedBy, question);
  return text(
    'No run broke the property in the part that was checked',
    result.isUnchecked
      ? `The check ended ${why}, before it had gone through the ${found} that had been found.`
      : `The check ended after ${found}, ${why}. Nothing is shown about the rest.`,
  );
}

const vacuityText = ({ text, atStart }: UnmetTrigger): string =>
  atStart
    ? `${text} does not hold at the start, so what it implies was never put to the test. To ask it of every state, write always (...) round the implication.`
    : `${text} never occurs, so what it implies was never put to the test.`;

/** What must be said beside the verdict. */
export function temporalWarnings({ vacuous, errors }: TemporalResult): string[] {
  const errorsMet = describeErrors(errors);
  return [
    ...vacuous.map(vacuityText),
    ...(errorsMet ? [`The model can end in errors, and such steps are part of no run: ${errorsMet}`] : []),
  ];
}
