import type { FindOptions } from '../../../engine/checkers/solver/data/question.ts';
import { snapshotScript } from '../../../engine/execution/script/write-snapshot.ts';
import { describeFind } from '../../../engine/questions/prove/wording.ts';
import { answerFind } from '../../solve/answers.ts';
import { openInputs } from '../../store/open-inputs.ts';
import { defineCommand, Exit } from '../command.ts';
import { deliver } from '../deliver.ts';
import { oneCondition, repeatable, wholeNumber } from '../options.ts';
import { printDiagnostics, printJson } from '../output.ts';
import { addSolveFlags, hooksFrom, type SolveFlags, solveOptionsFrom } from '../solve-flags.ts';
import { printAnswer, scriptLines } from '../solve-report.ts';

interface FindFlags extends SolveFlags, Pick<FindOptions, 'goal' | 'solutions'> {
  readonly unlike?: string[];
  readonly output?: string;
}

export default defineCommand<FindFlags>({
  summary: 'Find a snapshot that meets all constraints, or the constraints that clash',
  examples: [
    'clew find marriage.use --scope Person=4 --goal "Person.allInstances->exists(wife->notEmpty())"',
    'clew find philosophers.use --scope Philosopher=3 --scope Fork=4..5',
    'clew find marriage.use --from abc-single.soil --scope Person=5 -o five.soil',
    'clew find marriage.use --from abc-single.soil --scope Person=5 --unlike five.soil',
  ],
  configure: (command) =>
    addSolveFlags(
      command
        .argument('<model>', 'a .use file or a .clew project')
        .option('--goal <OCL>', 'what must hold besides the constraints', oneCondition)
        .option('--from <state>', "a script or a project's snapshot to complete")
        .option('--solutions <N>', 'find N different snapshots (default: 1)', wholeNumber(1))
        .option('--unlike <state>', 'find a snapshot other than this one (repeatable)', repeatable)
        .option('-o, --output <file>', 'write the first snapshot to this script'),
    ),
  async run({ args: [path], options: flags }) {
    const { goal, solutions, json, output } = flags;
    const { start, warnings, stateNamed } = await openInputs(path, flags.from);
    if (!json) printDiagnostics(warnings);
    const unlike = flags.unlike?.map((label) => ({ label, script: snapshotScript(stateNamed(label)) }));
    const options: FindOptions = { goal, solutions, unlike, ...solveOptionsFrom(flags) };
    const { verdict, result } = await answerFind(start, options, hooksFrom(flags));
    const { snapshot, snapshots } = result;
    if (output !== undefined && snapshot !== undefined)
      deliver(snapshot, flags, [path, flags.from, ...(flags.unlike ?? [])]);
    const numbered = (script: string, index: number) => [
      ...(snapshots.length > 1 ? [`${index + 1}.`] : []),
      ...scriptLines(script),
    ];
    if (json) printJson(result);
    else printAnswer(verdict, describeFind(options, result), result, snapshots.map(numbered));
    return Exit[verdict];
  },
});
