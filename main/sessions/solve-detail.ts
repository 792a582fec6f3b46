import type { Counterexample, ProveResult, SolveResult } from '../../engine/checkers/solver/data/question.ts';
import { statesShownBy, traceOf } from '../../engine/questions/common/solve-options.ts';
import type { VerdictText } from '../../engine/questions/common/wording.ts';
import { columnTitle, describeFind, describeProof, implicationText } from '../../engine/questions/prove/wording.ts';
import type { SessionDetail, VerdictCell, VerdictTable } from '../host/protocol/sessions.ts';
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

const cellWords = { holds: 'Holds', fails: 'Fails', inconclusive: 'Undecided' };

function tableOf(result: ProveResult): VerdictTable | undefined {
  const shown: readonly object[] = statesShownBy(result);
  const cell = (part: object, verdict: VerdictCell['verdict'], text: string): VerdictCell => ({
    verdict,
    text,
    trace: shown.includes(part) ? shown.indexOf(part) : undefined,
  });
  if (result.table?.rows.length) {
    const { columns, rows: operations } = result.table;
    const rows = columns.map((column, index) => ({
      head: columnTitle(column),
      cells: operations
        .flatMap(({ cells }) => cells.at(index) ?? [])
        .map((part) => cell(part, part.verdict, part.reason ?? cellWords[part.verdict])),
    }));
    return {
      title: 'Proof table',
      heads: ['For every call of', ...operations.map(({ operation }) => operation)],
      rows,
    };
  }
  const rows = (result.invariants ?? []).map((part) => ({
    head: part.name,
    cells: [
      part.verdict === 'independent'
        ? cell(part, 'holds', 'Independent')
        : part.verdict === 'implied'
          ? cell(part, 'fails', `It ${implicationText(part)}`)
          : cell(part, 'inconclusive', cellWords.inconclusive),
    ],
  }));
  return rows.length > 0 ? { title: 'Invariants', heads: ['Invariant', 'Verdict'], rows } : undefined;
}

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
  if (!options || !result) return undefined;
  return {
    ...detailOf(session, describeProof(options, result), result, statesShownBy(result)),
    table: tableOf(result),
  };
}
