import { statesShownBy, traceOf } from '../../engine/questions/solve-options.ts';
import { describeFind, describeProof } from '../../engine/questions/solve-wording.ts';
import type { VerdictText } from '../../engine/questions/wording.ts';
import type { Counterexample, SolveResult } from '../../engine/solve/question.ts';
import type { SessionDetail } from '../host/protocol/sessions.ts';
import { findOptions, findResult, proveOptions, proveResult } from '../questions/solve-shapes.ts';
import type { Session } from '../store/session.ts';

const detailOf = (
  session: Session,
  { detail, bounds }: VerdictText,
  result: SolveResult,
  shown: readonly Counterexample[],
): SessionDetail => ({
  ...session,
  sentences: [detail, ...result.notes].filter(Boolean),
  asked: bounds,
  figures: [{ label: 'Seconds', value: result.seconds.toFixed(2) }],
  traces: shown.map((each) => ({ ...traceOf(each), error: each.error })),
  ignore: result.ignored,
});

/** Undefined for a session of another kind, or of a form that this version does not know. */
export function solveDetail(session: Session): SessionDetail | undefined {
  if (session.kind === 'find') {
    const [options, result] = [findOptions.safeParse(session.options).data, findResult.safeParse(session.result).data];
    return (
      options &&
      result &&
      detailOf(
        session,
        describeFind(options, result),
        result,
        result.snapshots.map((snapshot) => ({ snapshot })),
      )
    );
  }
  if (session.kind !== 'prove') return undefined;
  const [options, result] = [proveOptions.safeParse(session.options).data, proveResult.safeParse(session.result).data];
  return options && result && detailOf(session, describeProof(options, result), result, statesShownBy(result));
}
