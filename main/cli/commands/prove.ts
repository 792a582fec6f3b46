import { Option } from 'commander';
import type { ProveOptions, ProveResult } from '../../../engine/checkers/solver/data/question.ts';
import type { Model } from '../../../engine/language/model/model.ts';
import { repeatedFlag, shellLine } from '../../../engine/questions/common/command-line.ts';
import { describeProof } from '../../../engine/questions/prove/wording.ts';
import { answerProof } from '../../solve/answers.ts';
import { openInputs } from '../../store/open-inputs.ts';
import { defineCommand, Exit } from '../command.ts';
import { deliver } from '../deliver.ts';
import { explainerFor } from '../failure-explainer.ts';
import { oneCondition, repeatable } from '../options.ts';
import { printDiagnostics, printJson } from '../output.ts';
import { addSolveFlags, hooksFrom, type SolveFlags, solveOptionsFrom } from '../solve-flags.ts';
import { printAnswer, proofParagraphs } from '../solve-report.ts';

interface ProveFlags extends SolveFlags, Pick<ProveOptions, 'property' | 'independent'> {
  readonly op?: string[];
  readonly output?: string;
}

const explanationOf = (model: Model, { snapshot, call, error, ignored }: ProveResult): string[] =>
  snapshot === undefined || call === undefined || error?.kind === 'runtime'
    ? []
    : explainerFor(model, ignored)({ steps: [call], snapshot, error });

/** The search makes no objects by itself: one that did could simply write the state. */
function searchOffer(path: string, { from, output }: ProveFlags, ignored: readonly string[]): string[] {
  const search = shellLine([
    ...['clew', 'search', path, '--from', from ?? 'start.soil', '--goal-state', output ?? 'state.soil', '--any-names'],
    ...['--expect', 'none', ...repeatedFlag('--ignore', ignored)],
  ]);
  const start = from ?? "your system's start state (start.soil here)";
  return [
    `To see whether the model's calls lead from ${start} to objects like these${output === undefined ? ', write them with -o state.soil and run' : ''}:`,
    `  ${search}`,
  ];
}

export default defineCommand<ProveFlags>({
  summary: 'Prove that the operations keep the invariants, or that these imply a property',
  examples: [
    'clew prove marriage.use --scope Person=0..6',
    'clew prove marriage.use --scope Person=0..6 --property "Person.allInstances->forAll(p | p.wife->excludes(p))"',
    'clew prove marriage.use --scope Person=0..4 --independent',
  ],
  configure: (command) =>
    addSolveFlags(
      command
        .argument('<model>', 'a .use file or a .clew project')
        .addOption(
          new Option('--property <OCL>', 'prove that the invariants imply this')
            .argParser(oneCondition)
            .conflicts(['independent', 'op']),
        )
        .addOption(new Option('--independent', 'list the invariants that follow from the others').conflicts('op'))
        .option('--op <Class::name>', 'prove it for these operations only (repeatable)', repeatable)
        .option('--from <state>', 'the start state from which to search for a counterexample')
        .option('-o, --output <file>', "write the counterexample's state to this script"),
    ),
  async run({ args: [path], options: flags }) {
    const { property, independent, op, json, output } = flags;
    const { model, start, warnings } = await openInputs(path, flags.from);
    if (!json) printDiagnostics(warnings);
    const options: ProveOptions = { property, independent, operations: op, ...solveOptionsFrom(flags) };
    const { verdict, result } = await answerProof(start, options, hooksFrom(flags));
    const { snapshot } = result;
    const text = describeProof(options, result);
    if (output !== undefined && snapshot !== undefined) deliver(snapshot, flags, [path]);
    if (json) printJson(result);
    else {
      const offer = snapshot === undefined ? [] : searchOffer(path, flags, result.ignored);
      printAnswer(verdict, text, result, [...proofParagraphs(result, explanationOf(model, result)), offer]);
    }
    return Exit[verdict];
  },
});
