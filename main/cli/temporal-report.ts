import type { Truth } from '../../engine/checkers/temporal/evaluate.ts';
import type { TemporalResult } from '../../engine/checkers/temporal/question.ts';
import { colour } from './output.ts';

const mostColumns = 26;

const markOf = (truth: Truth): string =>
  truth === null ? colour.dim('?') : truth ? colour.green('✓') : colour.red('✗');

/** A row for each position, and a lettered column for each subformula. */
export function runTable({ prefix, cycle, ending, subformulas }: TemporalResult): string[][] {
  const columns = subformulas.slice(0, mostColumns);
  const letters = columns.map((_, index) => String.fromCharCode(65 + index));
  const rows = ['(the start state)', ...prefix, ...cycle].flatMap((step, position) => [
    ...(position === prefix.length + 1 ? [colour.dim(`${'  '.repeat(columns.length)}  and then for ever:`)] : []),
    `  ${columns.map(({ values }) => markOf(values[position])).join(' ')} ${position > prefix.length ? '↻ ' : ''}${step}`,
  ]);
  if (ending === 'stuck') rows.push(colour.dim(`${'  '.repeat(columns.length)}  and nothing more`));
  return [
    columns.map(({ text, level }, index) => `  ${letters[index]}  ${'  '.repeat(level)}${text}`),
    [`  ${letters.join(' ')}`, ...rows],
  ];
}
