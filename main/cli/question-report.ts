// The answer to a question of any kind, for people and for programs.
import type { Progress } from '../../engine/checkers/common/verdict.ts';
import type { Model } from '../../engine/language/model/model.ts';
import { counted, formatCount } from '../../engine/language/values/counts.ts';
import type { Answer } from '../../engine/questions/common/answer.ts';
import { toneOf } from '../../engine/questions/common/comparison-wording.ts';
import type { QuestionKind } from '../../engine/questions/common/kind.ts';
import { Exit, type ExitCode } from './command.ts';
import { colour, print, printJson, showProgress } from './output.ts';

const marks = {
  holds: (text: string) => colour.green(`✓ ${text}`),
  warning: (text: string) => colour.yellow(`! ${text}`),
  fails: (text: string) => colour.red(`✗ ${text}`),
  inconclusive: (text: string) => colour.yellow(`? Inconclusive. ${text}`),
};

export interface Printing<Flags> {
  readonly flags: Flags & { readonly json?: boolean };
  /** Without it, no condition is explained. */
  readonly model?: Model;
  /** Of the model or the project, as it was given. */
  readonly path: string;
}

/** What a kind prints besides the sentences that it has everywhere. */
export interface Display<Options, Result, Flags = object> {
  /** The result itself, unless given. */
  json?(result: Result, flags: Flags): unknown;
  /** The paragraphs under the headline. */
  body(answer: Answer<Options, Result>, printing: Printing<Flags>): readonly (readonly string[])[];
  /** These stand before and after the bounds. */
  counts?(result: Result): string;
  remarks?(result: Result): readonly string[];
  appendix?(result: Result, flags: Flags): readonly string[];
}

/** Prints the answer, and gives the exit status. */
export function reportAnswer<Options extends object, Result, Flags>(
  kind: QuestionKind<Options, Result>,
  display: Display<Options, Result, Flags>,
  answer: Answer<Options, Result>,
  printing: Printing<Flags>,
): ExitCode {
  const { options, result } = answer;
  const { flags } = printing;
  if (flags.json) printJson(display.json?.(result, flags) ?? result);
  else {
    const { headline, detail, bounds, warnings, notes } = kind.describe(options, result);
    const paragraphs = [
      [colour.bold(marks[toneOf(answer)](headline)), detail],
      ...display.body(answer, printing),
      [
        display.counts?.(result) ?? '',
        ...bounds.flatMap(({ label, code }) => (code === undefined ? [] : `${label}: ${code}`)),
        ...(display.remarks?.(result) ?? []),
        ...[...warnings, ...notes].map(colour.yellow),
      ],
      display.appendix?.(result, flags) ?? [],
    ];
    print(
      paragraphs
        .map((lines) => lines.filter(Boolean).join('\n'))
        .filter(Boolean)
        .join('\n\n'),
    );
  }
  return Exit[answer.verdict];
}

export function showSearchProgress({ states, transitions, found, depth, seconds }: Progress): void {
  if (!process.stderr.isTTY) return;
  const rate = formatCount(Math.round(states / seconds));
  showProgress(
    `${counted(states, 'state')}, ${counted(transitions, 'transition')}, depth ${depth}, ${formatCount(found)} found; ${rate} states/s, ${seconds.toFixed(0)} s`,
  );
}
