import type { Counterexample, ProveResult } from '../../checkers/solver/data/question.ts';
import type { Evidence, VerdictCell, VerdictTable } from '../common/kind.ts';
import { solverEvidence } from '../common/solver-wording.ts';
import { columnTitle, implicationText } from './wording.ts';

const hasState = <Shown extends Partial<Counterexample>>(shown: Shown): shown is Shown & Counterexample =>
  shown.snapshot !== undefined;

/** Every state that a proof's answer shows. */
function statesShownBy(result: ProveResult): Counterexample[] {
  const cells = result.table?.rows.flatMap((row): Partial<Counterexample>[] => [...row.cells]);
  return [...(result.base === 'fails' ? [result] : []), ...(cells ?? result.invariants ?? [result])].filter(hasState);
}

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
        .map((part) =>
          cell(part, part.verdict, part.reason ?? (part.unbounded ? 'Holds for any number' : cellWords[part.verdict])),
        ),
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

export function proofEvidence(result: ProveResult): Evidence {
  const { trace: steps, snapshot: start, error } = result;
  if (steps) return { ...solverEvidence(result, []), traces: [{ start, steps, error }] };
  return { ...solverEvidence(result, statesShownBy(result)), table: tableOf(result) };
}
