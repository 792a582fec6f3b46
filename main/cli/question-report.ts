// A search's result, for people and for programs.
import { counted, describeErrors, describeVerdict, formatCount } from '../../engine/questions/wording.ts';
import type { Coverage, Progress, Question, SearchResult, Solution, Statistics } from '../../engine/search/question.ts';
import { Exit, type ExitCode } from './command.ts';
import { colour, print, printJson, showProgress } from './output.ts';

export interface ReportFlags {
  readonly json?: boolean;
  readonly stats?: boolean;
}

const marks = {
  holds: (text: string) => colour.green(`✓ ${text}`),
  fails: (text: string) => colour.red(`✗ ${text}`),
  inconclusive: (text: string) => colour.yellow(`? Inconclusive. ${text}`),
};

/** A headline with the mark and the colour of its verdict. */
export const verdictLine = (verdict: keyof typeof marks, headline: string): string =>
  colour.bold(marks[verdict](headline));

const widestLine = 100;

function solutionLines({ steps, effects, error }: Solution, number: number): string[] {
  const head = `${String(number).padStart(3)}. `;
  const indent = ' '.repeat(head.length);
  const inOne = steps.length ? steps.join('; ') : '(the start state)';
  const fitsOneLine = !effects && inOne.length <= widestLine && !steps.some((step) => step.startsWith('new '));
  const withEffect = (step: string, index: number): string =>
    effects?.[index] ? `${step}  ${colour.dim(`-- ${effects[index]}`)}` : step;
  const lines = (fitsOneLine ? [inOne] : steps.map(withEffect)).map((line, index) => (index ? indent : head) + line);
  return error ? [...lines, indent + colour.red(error.message)] : lines;
}

function coverageLines({ operations, neverTrue }: Coverage): string[] {
  const idle = operations.filter(({ ran }) => !ran).map(({ name }) => name);
  return [
    ...(idle.length ? [`Never ran: ${idle.join(', ')}.`] : []),
    ...(neverTrue.length ? [`Preconditions that never held: ${neverTrue.join(', ')}.`] : []),
  ];
}

function statisticsLines({ threads, bytesPerState, phases, evaluated, remembered, fallbacks }: Statistics): string[] {
  return [
    `Time: ${Object.entries(phases)
      .map(([phase, seconds]) => `${phase} ${seconds.toFixed(3)} s`)
      .join(', ')}; ${counted(threads, 'thread')}.`,
    `States: ${bytesPerState} bytes each.`,
    `Calls and conditions: ${formatCount(evaluated)} run, ${formatCount(remembered)} remembered.`,
    fallbacks.length ? 'Left to the interpreter:' : 'Nothing was left to the interpreter.',
    ...fallbacks.map((fallback) => `  ${fallback}`),
  ];
}

function paragraphsOf(question: Question, result: SearchResult): string[][] {
  const { verdict, found, solutions, complete, coverage, transitions, errors, notes } = result;
  const { headline, detail, bounds } = describeVerdict(question, result);
  const hidden = found - solutions.length;
  const errorsMet = describeErrors(errors);
  return [
    [verdictLine(verdict, headline), detail],
    [
      ...solutions.flatMap((solution, index) => solutionLines(solution, index + 1)),
      ...(hidden > 0 && solutions.length
        ? [colour.dim(`     and ${formatCount(hidden)} more; --show lists them`)]
        : []),
    ],
    [
      `${counted(result.states, 'state')}, ${counted(transitions, 'transition')}.`,
      ...(errorsMet ? [colour.red(`Errors on the way: ${errorsMet}`)] : []),
      ...bounds.flatMap(({ label, code }) => (code === undefined ? [] : `${label}: ${code}`)),
      ...(complete && coverage ? coverageLines(coverage) : []),
      ...notes.map(colour.yellow),
    ],
  ];
}

/** Prints the result, and gives the exit status. */
export function reportSearch(question: Question, result: SearchResult, { json, stats }: ReportFlags): ExitCode {
  const statistics = stats ? result.statistics : undefined;
  if (json) printJson({ ...result, statistics });
  else {
    const paragraphs = [...paragraphsOf(question, result), statistics ? statisticsLines(statistics) : []];
    print(paragraphs.flatMap((lines) => (lines.length ? lines.join('\n') : [])).join('\n\n'));
  }
  return Exit[result.verdict];
}

export function showSearchProgress({ states, transitions, found, depth, seconds }: Progress): void {
  if (!process.stderr.isTTY) return;
  const rate = formatCount(Math.round(states / seconds));
  showProgress(
    `${counted(states, 'state')}, ${counted(transitions, 'transition')}, depth ${depth}, ${formatCount(found)} found; ${rate} states/s, ${seconds.toFixed(0)} s`,
  );
}
