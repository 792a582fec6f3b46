import type { Truth } from '../../engine/checkers/temporal/evaluate.ts';
import type { TemporalResult } from '../../engine/checkers/temporal/question.ts';
import { fairnessText } from '../../engine/questions/ltl/wording.ts';
import { colour } from './output.ts';
import { startLines } from './search-report.ts';

const mostColumns = 26;
const mostReasons = 40;

const markOf = (truth: Truth): string =>
  truth === null ? colour.dim('?') : truth ? colour.green('✓') : colour.red('✗');

function fairnessLines(result: TemporalResult): string[] {
  const { fairness = [] } = result;
  const lines = fairness.map((reason) => `  ${reason.task} (${reason.strength}) ${fairnessText(reason, result)}.`);
  if (lines.length > mostReasons)
    lines.splice(mostReasons, Infinity, colour.dim(`  and ${lines.length - mostReasons} more; --json lists them`));
  return lines.length > 0 ? ['The run is fair:', ...lines] : [];
}

/** A row for each position, and a lettered column for each subformula. */
export function runTable(result: TemporalResult): string[][] {
  const { prefix, cycle, ending, subformulas } = result;
  const columns = subformulas.slice(0, mostColumns);
  const letters = columns.map((_, index) => String.fromCharCode(65 + index));
  const rows = ['(the start state)', ...prefix, ...cycle].flatMap((step, position) => [
    ...(position === prefix.length + 1 ? [colour.dim(`${'  '.repeat(columns.length)}  and then for ever:`)] : []),
    `  ${columns.map(({ values }) => markOf(values[position])).join(' ')} ${position > prefix.length ? '↻ ' : ''}${step}`,
  ]);
  if (ending === 'stuck' || ending === 'stutter')
    rows.push(colour.dim(`${'  '.repeat(columns.length)}  and nothing more`));
  return [
    columns.map(({ text, level }, index) => `  ${letters[index]}  ${'  '.repeat(level)}${text}`),
    startLines(result),
    [`  ${letters.join(' ')}`, ...rows],
    fairnessLines(result),
  ];
}
