import { constraintsOf } from '../../../engine/execution/runtime/constraints.ts';
import { checkState } from '../../../engine/execution/script/check-state.ts';
import type { Model } from '../../../engine/language/model/model.ts';
import { InputError } from '../../../engine/language/syntax/source.ts';
import { openInputs } from '../../store/open-inputs.ts';
import { printStateReport } from '../answer-report.ts';
import { defineCommand, Exit, type ExitCode } from '../command.ts';
import { diagnosticsJson, print, printDiagnostics, printJson } from '../output.ts';
import { type StartOptions, withModelAndStart } from '../script-session.ts';

const counted = (count: number, one: string, many: string): string => `${count} ${count === 1 ? one : many}`;

const summaryOf = ({ name, classes, associations, invariants }: Model): string =>
  `The model ${name} has no errors: ${counted(classes.size, 'class', 'classes')}, ` +
  `${counted(associations.size, 'association', 'associations')}, ${counted(invariants.length, 'invariant', 'invariants')}.`;

/** The fields of a file's JSON. */
async function check(path: string, { from, json }: StartOptions & { json?: boolean }, label = '') {
  const { model, start, warnings } = await openInputs(path, from);
  const report = from === undefined ? undefined : checkState(start, constraintsOf(model));
  if (!json) {
    printDiagnostics(warnings);
    print(label + summaryOf(model));
    if (report) printStateReport(report);
  }
  const { invariants, structure, violations } = report ?? {};
  const exit: ExitCode = report?.ok === false ? Exit.fails : Exit.holds;
  return { exit, diagnostics: diagnosticsJson(warnings), invariants, structure, violations };
}

/** A file with errors is no reason to leave out the others. */
async function checkAll(paths: readonly string[], options: StartOptions & { json?: boolean }): Promise<ExitCode> {
  const files = [];
  for (const file of paths) {
    try {
      files.push({ file, ...(await check(file, options, `${file}: `)) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!options.json) printDiagnostics(error.diagnostics);
      files.push({ file, exit: Exit.badInput, diagnostics: diagnosticsJson(error.diagnostics) });
    }
  }
  const exits = files.map(({ exit }) => exit);
  const count = (exit: ExitCode): number => exits.filter((each) => each === exit).length;
  const broken = options.from === undefined ? '' : `, ${count(Exit.fails)} that the state does not satisfy`;
  if (options.json) printJson({ diagnostics: files.flatMap(({ diagnostics }) => diagnostics), files });
  else print(`\n${paths.length} files: ${count(Exit.badInput)} with errors${broken}.`);
  return Math.max(...exits) as ExitCode;
}

export default defineCommand<StartOptions>({
  summary: 'Check models for errors, and a state against their constraints',
  examples: ['clew check marriage.use', 'clew check marriage.use --from abc-single.soil', 'clew check handed-in/*.use'],
  configure: (command) => withModelAndStart(command).argument('[others...]', 'more models, each checked by itself'),
  async run({ args, options }) {
    const script = args.slice(1).find((path) => /\.(soil|cmd)$/i.test(path));
    if (script) throw InputError.about(script, `This is no model. Give a start state as --from ${script}.`);
    if (args.length > 1) return checkAll(args, options);
    const { exit, ...checked } = await check(args[0], options);
    if (options.json) printJson(checked);
    return exit;
  },
});
