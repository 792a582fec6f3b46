// The command of a kind of question. Its flags, its run and its sentences come from the kind.
import type { Command } from 'commander';
import { InputError } from '../../engine/language/syntax/source.ts';
import type { Answer } from '../../engine/questions/common/answer.ts';
import type { QuestionKind } from '../../engine/questions/common/kind.ts';
import { rowsOf } from '../../engine/questions/common/options.ts';
import { type AskHooks, askQuestion, type SessionPlace } from '../questions/ask.ts';
import { openInputs } from '../store/open-inputs.ts';
import type { CliCommand, ExitCode } from './command.ts';
import { interruptSignal } from './interrupt.ts';
import { printDiagnostics, showProgress } from './output.ts';
import { addFlags, addStartFlag, optionsFrom } from './question-flags.ts';
import { type Display, type Printing, reportAnswer, showSearchProgress } from './question-report.ts';

export interface QuestionFlags {
  readonly from?: string;
  readonly save?: string;
  readonly name?: string;
  readonly json?: boolean;
}

export interface Asking<Flags> {
  readonly path: string;
  /** Those after the model. */
  readonly args: readonly string[];
  readonly flags: Flags & QuestionFlags;
  readonly session?: SessionPlace;
}

interface Definition<Options, Result, Flags> extends Pick<CliCommand, 'summary' | 'examples'> {
  readonly display: Display<Options, Result, Flags & QuestionFlags>;
  /** The help of `--from`, where it is not the usual. */
  readonly startHelp?: string;
  /** Flags that are no part of the question. */
  configure?(command: Command): unknown;
  /** Gives an answer where the flags ask for one that is not a run on the model. */
  answerOtherwise?(asking: Asking<Flags>): Promise<Answer<Options, Result>> | undefined;
  /** Runs before the answer is printed. */
  deliver?(result: Result, asking: Asking<Flags>): void;
}

export interface QuestionCommand<Flags = object> extends CliCommand<Flags & QuestionFlags> {
  /** Prints an answer of its kind that came about in another way. */
  report(answer: Answer, printing: Printing<Flags>): ExitCode;
}

/** With a progress line, and stopped by Ctrl-C. */
export const terminalHooks = (): AskHooks => ({
  signal: interruptSignal(),
  input: () => process.stdin,
  onProgress: showSearchProgress,
  onSeconds: (seconds, stage = 'Solving') => showProgress(`${stage}, ${seconds.toFixed(0)} s`),
});

function sessionFor({ save, name, from }: QuestionFlags): SessionPlace | undefined {
  if (save !== undefined && name !== undefined) return { projectPath: save, name, origin: { snapshot: from } };
  if (save !== name) throw InputError.about('clew', 'Give --save PROJECT and --name NAME together.');
  return undefined;
}

export function questionCommand<Options extends object, Result, Flags extends object = object>(
  kind: QuestionKind<Options, Result>,
  definition: Definition<Options, Result, Flags>,
): QuestionCommand<Flags> {
  const { summary, examples, display } = definition;
  return {
    summary,
    examples,

    configure(command) {
      addStartFlag(command.argument('<model>', 'a .use file or a .clew project'), definition.startHelp);
      addFlags(command, rowsOf(kind.options))
        .option('--save <project>', 'keep the answer as a session in this project, which is created if need be')
        .option('--name <name>', 'the name of that session');
      definition.configure?.(command);
    },

    async run({ args: [path, ...args], options: flags }) {
      const asking: Asking<Flags> = { path, args, flags, session: sessionFor(flags) };
      const other = await definition.answerOtherwise?.(asking);
      if (other) return reportAnswer(kind, display, other, { path, flags });
      const { model, start, warnings, stateNamed } = await openInputs(path, flags.from);
      if (!flags.json) printDiagnostics(warnings);
      const options = optionsFrom(kind.options, { flags, args, stateNamed });
      const answer = await askQuestion(kind, { model, start }, options, {
        ...terminalHooks(),
        session: asking.session,
      });
      definition.deliver?.(answer.result, asking);
      return reportAnswer(kind, display, answer, { path, flags, model });
    },

    report: (answer, printing) => reportAnswer(kind, display, answer as Answer<Options, Result>, printing),
  };
}
