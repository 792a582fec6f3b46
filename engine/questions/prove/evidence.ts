import type { Counterexample, ProveResult } from '../../checkers/solver/data/question.ts';
import type { VerdictCell, VerdictTable } from '../common/kind.ts';
import { columnTitle, implicationText } from './wording.ts';

const hasState = <Shown extends Partial<Counterexample>>(shown: Shown): shown is Shown & Counterexample =>
  shown.snapshot !== undefined;

/** Every state that a proof's answer shows. */
export const statesShownBy = (result: ProveResult): Counterexample[] =>
  (
    result.table?.rows.flatMap(({ cells }): Partial<Counterexample>[] => [...cells]) ??
    result.invariants ?? [result]
  ).filter(hasState);

const cellWords = { holds: 'Holds', fails: 'Fails', inconclusive: 'Undecided' };

export function tableOf(result: ProveResult): VerdictTable | undefined {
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
