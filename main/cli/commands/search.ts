import { Option } from 'commander';
import { openInputs } from '../../store/open-inputs.ts';
import { defineCommand } from '../command.ts';
import { requireSaveWithName } from '../options.ts';
import { printDiagnostics } from '../output.ts';
import { addQuestionFlags, type QuestionFlags, questionFrom } from '../question-flags.ts';
import { runSearch, type SearchRun } from '../question-run.ts';

interface SearchFlags extends QuestionFlags, Pick<SearchRun, 'engine'> {
  readonly stats?: boolean;
  readonly save?: string;
  readonly name?: string;
}

export default defineCommand<SearchFlags>({
  summary: 'Search the reachable states for a goal, an error or a deadlock',
  examples: [
    'clew search marriage.use --from abc-single.soil',
    'clew search marriage.use --from abc-single.soil --goal "bob.civstat = #divorced"',
    'clew search marriage.use --new Person=3 --error pre --traces --solutions 20',
    'clew search bank.use --from bank-4.soil --op Account::transfer --domain "Integer=Set{1..3}"',
    'clew search philosophers.use --from philosophers-7.soil --deadlock --save work.clew --name deadlock',
  ],
  configure: (command) =>
    addQuestionFlags(command.argument('<model>', 'a .use file or a .clew project'))
      .addOption(new Option('--engine <name>', 'what does the search').choices(['clew', 'maude']))
      .option('--save <project>', 'keep the search as a session in this project, which is created if need be')
      .option('--name <name>', 'the name of that session')
      .option('--stats', 'show where the time went, and what was left to the interpreter'),
  async run({ args: [path], options }) {
    const { from, save, name, engine } = options;
    requireSaveWithName(options);
    const { model, start, warnings, stateNamed } = await openInputs(path, from);
    if (!options.json) printDiagnostics(warnings);
    const world = { model, start, question: questionFrom(options, stateNamed) };
    const recording =
      save === undefined || name === undefined
        ? undefined
        : (await import('../../store/recording.ts')).beginSession(save, name, world, { snapshot: from });
    return runSearch({ ...world, recording, engine }, options);
  },
});
