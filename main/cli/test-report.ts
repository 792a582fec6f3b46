// The results of `clew test`, for people.
import { counted } from '../../engine/language/values/counts.ts';
import { statusOf, type TestResult, type TestStatus } from '../questions/test.ts';
import { Exit, type ExitCode } from './command.ts';
import { colour, print, printDiagnostics } from './output.ts';
import { printable } from './session-output.ts';

/** The gravest first. */
const statuses: Record<TestStatus, { mark: string; tint: (text: string) => string; words: string; exit: ExitCode }> = {
  error: { mark: '✗', tint: colour.red, words: 'cannot be asked', exit: Exit.badInput },
  failed: { mark: '✗', tint: colour.red, words: 'failed', exit: Exit.fails },
  inconclusive: { mark: '?', tint: colour.yellow, words: 'inconclusive', exit: Exit.inconclusive },
  passed: { mark: '✓', tint: colour.green, words: 'passed', exit: Exit.holds },
};

function remarkOn(result: TestResult): string {
  const { expected, passed, summary } = result;
  const status = statusOf(result);
  if (status === 'error') return 'It cannot be asked.';
  if (status === 'inconclusive') return `Inconclusive. ${summary}`;
  if (expected === 'holds') return summary;
  if (expected === 'inconclusive')
    return `${passed ? 'Inconclusive, as expected.' : 'It was expected to be inconclusive.'} ${summary}`;
  return `${passed ? 'Fails, as expected.' : 'It was expected to fail.'} ${summary}`;
}

export function printResult(result: TestResult): void {
  const { mark, tint } = statuses[statusOf(result)];
  const remark = printable(remarkOn(result));
  print(`${tint(`${mark} ${printable(result.name)}`)}  ${result.passed ? colour.dim(remark) : remark}`);
  for (const line of result.details) print(`    ${printable(line)}`);
  printDiagnostics(result.diagnostics ?? []);
}

const present = (results: readonly TestResult[]) =>
  Object.entries(statuses)
    .map(([status, look]) => ({ ...look, count: results.filter((each) => statusOf(each) === status).length }))
    .filter(({ count }) => count > 0);

export function printTotals(results: readonly TestResult[], unasked: number): void {
  const counts = present(results).map(({ count, words, tint }) => tint(`${count} ${words}`));
  if (unasked > 0) counts.push(`${unasked} not asked`);
  print(`\n${counted(results.length + unasked, 'question')}: ${counts.join(', ')}.`);
}

export function exitFor(results: readonly TestResult[], unasked: number): ExitCode {
  const gravest = present(results).at(0)?.exit ?? Exit.holds;
  return gravest === Exit.holds && unasked > 0 ? Exit.inconclusive : gravest;
}
