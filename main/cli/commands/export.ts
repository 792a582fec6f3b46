import { Argument, Option } from 'commander';
import { rowsOf } from '../../../engine/questions/common/options.ts';
import { questionOptions } from '../../../engine/questions/search/options.ts';
import { diagramKinds, type ExportFormat, exportFormats } from '../../../engine/tools/interchange/formats.ts';
import { openInputs } from '../../store/open-inputs.ts';
import { defineCommand, Exit } from '../command.ts';
import { deliver } from '../deliver.ts';
import { checkFlags, exported, type ExportFlags } from '../exports.ts';
import { repeatable } from '../options.ts';
import { printDiagnostics, printError, printJson } from '../output.ts';
import { addFlags, addStartFlag } from '../question-flags.ts';

export default defineCommand<ExportFlags & { readonly output?: string }>({
  summary: 'Write a model, a state, a trace or a state graph for another tool',
  examples: [
    'clew export maude marriage.use --from abc-single.soil --error inv -o marriage.maude',
    'clew export maude marriage.use --from abc-single.soil --ltl "always eventually {ada.civstat = #divorced}"',
    'clew export xmi library.use -o library.uml',
    'clew export plantuml library.use -o library.puml',
    'clew export mermaid library.use --diagram object --from library-3x2.soil',
    'clew export plantuml bank.use --from bank-4.soil --call "a1.transfer(a2,3)"',
    'clew export dot marriage.use --from abc-single.soil -o states.dot',
  ],
  configure: (command) =>
    addFlags(
      addStartFlag(command)
        .addArgument(new Argument('<format>', 'what to write').choices(exportFormats))
        .argument('<model>', 'a .use file or a .clew project')
        .option('-o, --output <file>', 'write to this file (default: standard output)')
        .addOption(
          new Option(
            '--diagram <kind>',
            'for plantuml and mermaid (default: sequence with calls or a question, object with --from, else class)',
          ).choices(diagramKinds),
        )
        .option('--call <step>', 'the next step of the sequence diagram (repeatable)', repeatable)
        .option('--ltl <formula>', 'for maude: a modelCheck command in place of the search (repeatable)', repeatable)
        .option('--fair', 'check the formulas under weak fairness'),
      rowsOf(questionOptions),
    ),
  async run({ args: [name, path], options }) {
    const { json, output, ...flags } = options;
    const format = name as ExportFormat;
    checkFlags(format, flags);
    const inputs = await openInputs(path, flags.from);
    if (!json) printDiagnostics(inputs.warnings);
    const { text, note, exit = Exit.holds } = await exported(format, inputs, flags);
    const delivered = text === undefined ? {} : deliver(text, { output, json }, [path, flags.from]);
    if (json) printJson({ ...delivered, notes: note === undefined ? [] : [note] });
    else if (note !== undefined) printError(note);
    return exit;
  },
});
