// What a search has found, for a terminal.
import type { RunStart, SearchResult, Solution, Statistics } from '../../engine/checkers/explicit/data/question.ts';
import type { Coverage } from '../../engine/execution/steps/coverage.ts';
import { counted, formatCount } from '../../engine/language/values/counts.ts';
import type { SearchOptions } from '../../engine/questions/search/options.ts';
import { isWorthSimulating } from '../../engine/questions/search/wording.ts';
import { type Explainer, explainerFor } from './failure-explainer.ts';
import { colour } from './output.ts';
import type { Display } from './question-report.ts';

const widestLine = 100;

export const startLines = ({ varied = [] }: RunStart): string[] =>
  varied.length > 0 ? [colour.dim(`From ${varied.join(', ')}`)] : [];

function solutionLines(solution: Solution, number: number, explain?: Explainer): string[] {
  const { steps, effects, error } = solution;
  const head = `${String(number).padStart(3)}. `;
  const indent = ' '.repeat(head.length);
  const inOne = steps.length ? steps.join('; ') : '(the start state)';
  const fitsOneLine = !effects && inOne.length <= widestLine && !steps.some((step) => step.startsWith('new '));
  const withEffect = (step: string, index: number): string =>
    effects?.[index] ? `${step}  ${colour.dim(`-- ${effects[index]}`)}` : step;
  const lines = [...startLines(solution), ...(fitsOneLine ? [inOne] : steps.map(withEffect))].map(
    (line, index) => (index ? indent : head) + line,
  );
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

export interface SearchFlags {
  /** Adds where the time went. */
  readonly stats?: boolean;
}

export const searchDisplay: Display<SearchOptions, SearchResult, SearchFlags> = {
  json: (result, { stats }) => ({ ...result, statistics: stats ? result.statistics : undefined }),
  body({ result }, { model }) {
    const { found, solutions, ignored } = result;
    const explain = model && explainerFor(model, ignored);
    const hidden = solutions.length > 0 ? found - solutions.length : 0;
    return [
      [
        ...solutions.flatMap((solution, index) => solutionLines(solution, index + 1, explain)),
        ...(hidden > 0 ? [colour.dim(`     and ${formatCount(hidden)} more; --show lists them`)] : []),
      ],
    ];
  },
  counts: ({ states, transitions }) => `${counted(states, 'state')}, ${counted(transitions, 'transition')}.`,
  remarks: (result) => [
    ...(result.complete && result.coverage ? coverageLines(result.coverage) : []),
    ...(isWorthSimulating(result) ? ['Random runs go deeper: ask the same of clew simulate.'] : []),
  ],
  appendix: ({ statistics }, { stats }) => (stats && statistics ? statisticsLines(statistics) : []),
};
