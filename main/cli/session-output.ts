// Sessions and comparisons as text for people.
import type { Comparison } from '../../engine/checkers/compare/comparison.ts';
import { formatCount } from '../../engine/language/values/counts.ts';
import {
  aloneLabel,
  changeOf,
  describeWitness,
  differencesIn,
  sideBySide,
  signOf,
} from '../../engine/questions/common/comparison-wording.ts';
import { cellsOf } from '../../engine/tools/view/text-width.ts';
import type { SessionDetail } from '../sessions/detail.ts';
import { colour, print } from './output.ts';

/** A project's text may be anyone's, and a terminal obeys control characters. */
export const printable = (text: string): string => text.replace(/[\t\n]/g, ' ').replace(/\p{Cc}/gu, '?');

export function printTable(rows: readonly (readonly string[])[], { indent = '', hasHead = true } = {}): void {
  const cells = rows.map((row) => row.map(printable));
  const widths = (cells.at(0) ?? []).map((_, column) => Math.max(...cells.map((row) => cellsOf(row[column]))));
  for (const [index, row] of cells.entries()) {
    const line = row.map((cell, column) => cell + ' '.repeat(widths[column] - cellsOf(cell))).join('  ');
    print(indent + (hasHead && index === 0 ? colour.bold(line.trimEnd()) : line.trimEnd()));
  }
}

function printHeading(heading: string): void {
  print();
  print(colour.bold(printable(heading)));
}

export function printSteps(steps: readonly string[]): void {
  for (const [index, step] of steps.entries()) print(`  ${index + 1}. ${printable(step)}`);
}

function printModelChanges({ constraints, text }: Comparison): void {
  if (constraints.details.length > 0) printHeading('Constraints, from A to B');
  for (const change of constraints.details) print(printable(`  ${changeOf(change)} ${change.kind} ${change.name}`));
  for (const { file, hunks } of text) {
    printHeading(`Text of ${file}, from A to B`);
    for (const [index, lines] of hunks.entries()) {
      if (index > 0) print(colour.dim('  ...'));
      for (const line of lines) {
        const tint = line.a === undefined ? colour.green : line.b === undefined ? colour.red : String;
        print(tint(`  ${String(line.b ?? line.a).padStart(4)} ${signOf(line)} ${printable(line.text)}`.trimEnd()));
      }
    }
  }
}

export function printComparison(comparison: Comparison, a: SessionDetail, b: SessionDetail): void {
  const { summary, notes, states, witness } = comparison;
  print(colour.bold(`${summary}.`));
  for (const note of notes) print(note);
  if (witness) {
    print();
    print(printable(describeWitness(witness)));
    if (witness.varied?.length) print(printable(`  From ${witness.varied.join(', ')}`));
    printSteps(witness.steps);
  }
  if (states) {
    const [both, onlyA, onlyB] = [states.both, states.onlyA, states.onlyB].map(formatCount);
    const shares = [`${both} in both`, `${onlyA} ${aloneLabel(states, 'A')}`, `${onlyB} ${aloneLabel(states, 'B')}`];
    print();
    print(`States${states.exact ? '' : ' so far'}: ${shares.join(states.exact ? ', ' : '; ')}.`);
    if (states.leftOut.length > 0) print(`Left out, as only one model has them: ${states.leftOut.join(', ')}.`);
  }
  for (const { title, rows } of differencesIn(comparison).filter(({ rows }) => rows.length > 0)) {
    printHeading(title);
    printTable([['', 'In A', 'In B'], ...rows.map((row) => [row.label, row.a, row.b])], { indent: '  ' });
  }
  printModelChanges(comparison);
  print();
  printTable([['', `A: ${a.name}`, `B: ${b.name}`], ...sideBySide(a, b).map((row) => [row.label, row.a, row.b])]);
}
