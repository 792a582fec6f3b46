import { interruptedResult } from '../../engine/checkers/temporal/check.ts';
import type { TemporalQuestion, TemporalResult } from '../../engine/checkers/temporal/question.ts';
import { formatCount } from '../../engine/questions/common/wording.ts';
import { lassoOf } from '../../engine/questions/ltl/lasso.ts';
import { describeTemporalVerdict, temporalWarnings } from '../../engine/questions/ltl/wording.ts';
import type { SessionDetail } from '../host/protocol/sessions.ts';
import { temporalResult } from '../questions/temporal-shapes.ts';
import { graphOf, type StoredSession } from './graphs.ts';

/** That of a check which was killed, or is running, is worked out from its last checkpoint. */
const temporalResultOf = (
  { session, record }: StoredSession,
  question: TemporalQuestion,
): TemporalResult | undefined =>
  session.result === undefined && record
    ? interruptedResult(graphOf(session, question, record), question)
    : temporalResult.safeParse({ ...(session.result as object), caveats: session.caveats }).data;

/** Undefined for a session of another kind, or of a form that this version does not know. */
export function temporalDetail(stored: StoredSession): SessionDetail | undefined {
  const { session, property: question } = stored;
  const result = question && temporalResultOf(stored, question);
  if (!question || !result) return undefined;
  const { detail, bounds } = describeTemporalVerdict(question, result);
  const lasso = lassoOf(result);
  return {
    ...session,
    result: session.result ?? result,
    sentences: [detail, ...temporalWarnings(result), ...result.notes],
    asked: [{ label: 'Property', code: question.formula }, ...bounds],
    figures: [
      { label: 'Complete', value: result.complete ? 'Yes' : 'No' },
      { label: 'States', value: formatCount(result.states) },
      { label: 'Transitions', value: formatCount(result.transitions) },
    ],
    traces: lasso ? [lasso] : [],
    ignore: result.ignored,
  };
}
