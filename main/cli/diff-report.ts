// The results of `clew diff`, for people.
import type { DiffResult } from '../../engine/checkers/diff/result.ts';
import type { SolveOptions } from '../../engine/checkers/solver/data/question.ts';
import type { Diagnostic } from '../../engine/language/syntax/source.ts';
import { changeLines, describeDiff, differenceTitle, diffWords } from '../../engine/questions/common/diff-wording.ts';
import { colour, print } from './output.ts';
import { printable, printTable } from './session-output.ts';
import { scriptLines } from './solve-report.ts';

export type DiffRow = { readonly file: string } & (
  | DiffResult
  | { readonly verdict: 'error'; readonly differences: readonly never[]; readonly diagnostics: readonly Diagnostic[] }
);

function printBounds(options: SolveOptions, result: DiffResult): void {
  for (const { label, code } of describeDiff(options, result).bounds) if (code) print(printable(`${label}: ${code}`));
}

export function printDiff(first: string, options: SolveOptions, result: DiffResult & { file: string }): void {
  const { headline, detail } = describeDiff(options, result);
  const { verdict, differences, notes } = result;
  const marked =
    verdict === 'same'
      ? colour.green(`✓ ${headline}`)
      : verdict === 'inconclusive'
        ? colour.yellow(`? Inconclusive. ${headline}`)
        : colour.red(`✗ ${headline}`);
  print(colour.bold(marked));
  for (const line of [`A is ${first}, B is ${result.file}. ${detail}`.trim(), ...changeLines(result)])
    print(printable(line));
  for (const difference of differences) {
    const { snapshot, call, message } = difference;
    print(`\n${colour.bold(printable(differenceTitle(difference)))}`);
    for (const line of [...scriptLines(snapshot), ...(call ? [`  !${printable(call)}`] : []), printable(message)])
      print(line);
  }
  print();
  printBounds(options, result);
  for (const note of notes) print(colour.yellow(printable(note)));
}

function cellsOf(row: DiffRow): string[] {
  if (row.verdict === 'error') {
    const [{ line, column, message, lineText }] = row.diagnostics;
    return ['Has errors', lineText ? `${line}:${column}: ${message}` : message];
  }
  const { verdict, differences, notes, stoppedBy } = row;
  const blamed = [...new Set(differences.map(({ blame }) => blame))].join(', ');
  const open = verdict === 'inconclusive' ? (notes.at(0) ?? (stoppedBy ? 'It was cut short' : '')) : '';
  return [diffWords[verdict], [blamed, open.replace(/\.$/, ''), ...changeLines(row)].filter(Boolean).join('. ')];
}

export function printDiffTable(first: string, options: SolveOptions, rows: readonly DiffRow[]): void {
  printTable([['Model', `Beside ${first}`, 'Where'], ...rows.map((row) => [row.file, ...cellsOf(row)])]);
  print();
  const compared = rows.find((row) => row.verdict !== 'error');
  if (compared) printBounds(options, compared);
  print(colour.dim('Give one model alone to see the states and calls that tell it apart.'));
}
