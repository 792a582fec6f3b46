// A temporal check's result in sentences.
import type { TemporalQuestion, TemporalResult, UnmetTrigger } from '../../checkers/temporal/question.ts';
import { counted } from '../../language/values/counts.ts';
import { boundsOf, describeErrors, qualified, type VerdictText, whyStopped } from '../common/wording.ts';

function counterexampleText({ prefix, cycle, ending, bindings, fair }: TemporalResult): string {
  const run = `${bindings.length ? `For ${bindings.join(', ')}, a` : 'A'}${fair ? ' fair' : ''} run breaks it`;
  const steps = counted(prefix.length, 'step');
  if (ending === 'any') return `${run} ${prefix.length ? `within ${steps}` : 'in the start state'}, whatever follows.`;
  if (ending === 'stuck')
    return `${run}: ${prefix.length ? `after ${steps}` : 'from the start'} nothing can happen any more.`;
  return `${run}: ${prefix.length ? `after ${steps} ` : ''}it repeats a loop of ${counted(cycle.length, 'step')} for ever.`;
}

export function describeTemporalVerdict(question: TemporalQuestion, result: TemporalResult): VerdictText {
  const { verdict, states, stoppedBy, fair, caveats } = result;
  const fairness = fair
    ? [{ label: 'Only runs in which no operation on an object waits for ever while it could run' }]
    : [];
  const bounds = [...boundsOf(question, result), ...fairness];
  const text = (claim: string, detail: string): VerdictText => ({
    headline: qualified(claim, caveats),
    detail,
    bounds,
  });
  const found = counted(states, 'state');
  if (verdict === 'fails') return text('The property does not hold', counterexampleText(result));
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
