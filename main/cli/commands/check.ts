import { constraintsOf } from '../../../engine/execution/runtime/constraints.ts';
import { checkState } from '../../../engine/execution/script/check-state.ts';
import type { Model } from '../../../engine/language/model/model.ts';
import { openInputs } from '../../store/open-inputs.ts';
import { printStateReport } from '../answer-report.ts';
import { defineCommand, Exit } from '../command.ts';
import { diagnosticsJson, print, printDiagnostics, printJson } from '../output.ts';
import { type StartOptions, withModelAndStart } from '../script-session.ts';

const counted = (count: number, one: string, many: string): string => `${count} ${count === 1 ? one : many}`;

const summaryOf = ({ name, classes, associations, invariants }: Model): string =>
  `The model ${name} has no errors: ${counted(classes.size, 'class', 'classes')}, ` +
  `${counted(associations.size, 'association', 'associations')}, ${counted(invariants.length, 'invariant', 'invariants')}.`;

export default defineCommand<StartOptions>({
  summary: 'Check a model for errors, and a state against its constraints',
  examples: ['clew check marriage.use', 'clew check marriage.use --from abc-single.soil'],
  configure: withModelAndStart,
  async run({ args: [modelPath], options: { from, json } }) {
    const { model, start, warnings } = await openInputs(modelPath, from);
    const report = from === undefined ? undefined : checkState(start, constraintsOf(model));
    if (json) {
      const { invariants, structure, violations } = report ?? {};
      printJson({ diagnostics: diagnosticsJson(warnings), invariants, structure, violations });
    } else {
      printDiagnostics(warnings);
      print(summaryOf(model));
      if (report) printStateReport(report);
    }
    return report?.ok === false ? Exit.fails : Exit.holds;
  },
});
