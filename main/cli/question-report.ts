// A search's result, for people and for programs.
import type {
  Caveat,
  Verdict,
  Coverage,
  Progress,
  Question,
  SearchResult,
  Solution,
  Statistics,
} from '../../engine/checkers/explicit/data/question.ts';
import { toneOf } from '../../engine/questions/common/comparison-wording.ts';
import {
  type Bound,
  counted,
  describeErrors,
  describeVerdict,
  formatCount,
} from '../../engine/questions/common/wording.ts';
import { Exit, type ExitCode } from './command.ts';
import { colour, print, printJson, showProgress } from './output.ts';

export interface ReportFlags {
  readonly json?: boolean;
  readonly stats?: boolean;
}

const marks = {
  holds: (text: string) => colour.green(`✓ ${text}`),
  warning: (text: string) => colour.yellow(`! ${text}`),
  fails: (text: string) => colour.red(`✗ ${text}`),
  inconclusive: (text: string) => colour.yellow(`? Inconclusive. ${text}`),
};

/** A headline with the mark and the colour of its verdict. */
export const verdictLine = (verdict: Verdict, headline: string, caveats: readonly Caveat[] = []): string =>
  colour.bold(marks[toneOf({ verdict, caveats })](headline));

/** Those that are not the default. */
export const boundLines = (bounds: readonly Bound[]): string[] =>
  bounds.flatMap(({ label, code }) => (code === undefined ? [] : `${label}: ${code}`));

const widestLine = 100;

/** The lines that say why a solution ends in its error. */
export type Explainer = (solution: Solution) => string[];

function solutionLines(solution: Solution, number: number, explain?: Explainer): string[] {
  const { steps, effects, error } = solution;
  const head = `${String(number).padStart(3)}. `;
  const indent = ' '.repeat(head.length);
  const inOne = steps.length ? steps.join('; ') : '(the start state)';
  const fitsOneLine = !effects && inOne.length <= widestLine && !steps.some((step) => step.startsWith('new '));
  const withEffect = (step: string, index: number): string =>
    effects?.[index] ? `${step}  ${colour.dim(`-- ${effects[index]}`)}` : step;
  const lines = (fitsOneLine ? [inOne] : steps.map(withEffect)).map((line, index) => (index ? indent : head) + line);
  return error
    ? [...lines, ...[colour.red(error.message), ...(explain?.(solution) ?? [])].map((line) => indent + line)]
    : lines;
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

function paragraphsOf(question: Question, result: SearchResult, explain?: Explainer): string[][] {
  const { verdict, found, solutions, complete, coverage, transitions, errors, notes } = result;
  const { headline, detail, bounds } = describeVerdict(question, result);
  const hidden = found - solutions.length;
  const errorsMet = describeErrors(errors);
  return [
    [verdictLine(verdict, headline, result.caveats), detail],
    [
      ...solutions.flatMap((solution, index) => solutionLines(solution, index + 1, explain)),
      ...(hidden > 0 && solutions.length
        ? [colour.dim(`     and ${formatCount(hidden)} more; --show lists them`)]
        : []),
    ],
    [
      `${counted(result.states, 'state')}, ${counted(transitions, 'transition')}.`,
      ...(errorsMet ? [colour.red(`Errors on the way: ${errorsMet}`)] : []),
      ...boundLines(bounds),
      ...(complete && coverage ? coverageLines(coverage) : []),
      ...notes.map(colour.yellow),
    ],
  ];
}

/** Prints the result, and gives the exit status. */
export function reportSearch(
  question: Question,
  result: SearchResult,
  { json, stats }: ReportFlags,
  explain?: Explainer,
): ExitCode {
  const statistics = stats ? result.statistics : undefined;
  if (json) printJson({ ...result, statistics });
  else {
    const paragraphs = [...paragraphsOf(question, result, explain), statistics ? statisticsLines(statistics) : []];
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
