// Why an answer of any kind is as it is, in plain lines.
import type { Answer } from '../../engine/questions/common/answer.ts';
import type { AnswerTrace, QuestionKind, VerdictTable } from '../../engine/questions/common/kind.ts';

function traceLines({ start, steps, loopStart, error }: AnswerTrace): string[] {
  const state = start?.trim()
    ? [
        'In this state:',
        ...start
          .trim()
          .split('\n')
          .map((line) => `  ${line}`),
      ]
    : [];
  const calls = steps.flatMap(({ text }, index) => [
    ...(index === loopStart ? ['Then, for ever:'] : []),
    `  ${index + 1}. ${text}`,
  ]);
  return [...state, ...calls, ...(loopStart === steps.length ? ['Then nothing happens.'] : []), error?.message ?? ''];
}

const failingCells = ({ heads, rows }: VerdictTable): string[] =>
  rows.flatMap(({ head, cells }) =>
    cells.flatMap(({ verdict, text }, index) => (verdict === 'holds' ? [] : `${head}, ${heads[index + 1]}: ${text}`)),
  );

export function evidenceLines(kind: QuestionKind, { options, result }: Answer): string[] {
  const { detail, notes } = kind.describe(options, result);
  const { traces, table } = kind.evidenceOf(options, result);
  const lines = [detail, ...(table ? failingCells(table) : []), ...traces.slice(0, 1).flatMap(traceLines), ...notes];
  return lines.filter(Boolean);
}
