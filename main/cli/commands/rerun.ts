import { InputError } from '../../../engine/language/syntax/source.ts';
import { counted } from '../../../engine/language/values/counts.ts';
import { verdictLabel, verdictWords } from '../../../engine/questions/common/comparison-wording.ts';
import type { Rerun } from '../../sessions/rerun.ts';
import { defineCommand, Exit, type ExitCode } from '../command.ts';
import { interruptSignal } from '../interrupt.ts';
import { print, printJson, withClock } from '../output.ts';
import { printable, printTable } from '../session-output.ts';

function exitFor(answers: readonly Rerun[], questions: number): ExitCode {
  const verdicts = new Set(answers.map(({ verdict }) => verdict));
  if (verdicts.has('error')) return Exit.badInput;
  if (verdicts.has('fails')) return Exit.fails;
  return verdicts.has('inconclusive') || answers.length < questions ? Exit.inconclusive : Exit.holds;
}

function since({ verdict, previous, changed }: Rerun): string {
  if (!previous) return 'First run';
  if (previous.verdict === verdict) return 'The same';
  return `Was: ${verdictWords[previous.verdict].toLowerCase()}${changed ? '' : '; now cut short'}`;
}

function printAnswers(answers: readonly Rerun[], questions: number, wasStopped: boolean): void {
  const rows = answers.map((answer) => [answer.name, verdictLabel(answer), since(answer), answer.summary]);
  printTable([['Question', 'Verdict', 'Since its last session', 'Result'], ...rows]);
  const asked = wasStopped
    ? `Stopped: ${answers.length} of ${counted(questions, 'question')}`
    : counted(questions, 'question');
  print(`\n${asked} asked; ${counted(answers.filter(({ changed }) => changed).length, 'verdict')} changed.`);
}

export default defineCommand<{ model?: string; save?: boolean }>({
  summary: "Ask all of a project's saved questions again, and show which verdicts changed",
  examples: ['clew rerun marriage.clew', 'clew rerun marriage.clew --model marriage.use --save'],
  configure: (command) =>
    command
      .argument('<project>', 'a .clew file')
      .option('--model <file>', "ask them of this model in place of the project's")
      .option('--save', 'keep each run as a session, for the next run to be held against'),

  async run({ args: [path], options }) {
    const [{ readProject }, { loadStoredModel }, { withProject }, { openInputs }, { rerunAll }] = await Promise.all([
      import('../../store/documents.ts'),
      import('../../platform/stored-model.ts'),
      import('../../store/project-file.ts'),
      import('../../store/open-inputs.ts'),
      import('../../sessions/rerun.ts'),
    ]);
    const { save = false } = options;
    if (save) withProject(path, 'write', () => undefined);
    const { data } = readProject(path);
    const questions = data.questions.length;
    if (questions === 0) throw InputError.about(path, 'This project has no saved questions.');
    const { model } = options.model === undefined ? loadStoredModel(data.model) : await openInputs(options.model);
    const signal = interruptSignal();
    let label = '';
    const answers = await withClock(
      () => label,
      () =>
        rerunAll({
          ...{ ...data, path, model, save, signal },
          onProgress: ({ done, current }) => (label = `${done.length + 1} of ${questions}: ${printable(current)}`),
        }),
    );
    if (options.json) printJson({ questions: answers });
    else printAnswers(answers, questions, signal.aborted);
    return exitFor(answers, questions);
  },
});
