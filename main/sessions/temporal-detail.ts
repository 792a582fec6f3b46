import { lassoOf } from '../../engine/questions/temporal-trace.ts';
import { describeTemporalVerdict, temporalWarnings } from '../../engine/questions/temporal-wording.ts';
import { formatCount } from '../../engine/questions/wording.ts';
import type { SessionDetail } from '../host/protocol/sessions.ts';
import { temporalOptions, temporalResult } from '../questions/temporal-shapes.ts';
import type { Session } from '../store/session.ts';

/** Undefined for a session of another kind, or of a form that this version does not know. */
export function temporalDetail(session: Session): SessionDetail | undefined {
  if (session.kind !== 'ltl') return undefined;
  const question = temporalOptions.safeParse(session.options).data;
  const result = temporalResult.safeParse(session.result).data;
  if (!question || !result) return undefined;
  const { detail, bounds } = describeTemporalVerdict(question, result);
  const lasso = lassoOf(result);
  return {
    ...session,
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
