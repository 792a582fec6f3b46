import { checkTemporal } from '../../../engine/temporal/check.ts';
import type { TemporalQuestion } from '../../../engine/temporal/question.ts';
import { openInputs } from '../../files/inputs.ts';
import { nodePlatform } from '../../platform/platform.ts';
import { defineCommand } from '../command.ts';
import { interruptSignal } from '../interrupt.ts';
import { wholeNumber } from '../options.ts';
import { printDiagnostics } from '../output.ts';
import {
  addLimitFlags,
  addStepFlags,
  type EffortFlags,
  limitsFrom,
  type StepFlags,
  stepOptionsFrom,
} from '../question-flags.ts';
import { showSearchProgress } from '../question-report.ts';
import { reportTemporal } from '../temporal-report.ts';

export default defineCommand<StepFlags & EffortFlags & { fair?: boolean }>({
  summary: 'Check a temporal property on every run',
  examples: [
    'clew ltl marriage.use --from abc-single.soil "always eventually {ada.civstat = #divorced}"',
    'clew ltl marriage.use --from abc-single.soil "always (called(Person::marry) implies next called(Person::divorce))"',
  ],
  configure: (command) =>
    addLimitFlags(
      addStepFlags(
        command
          .argument('<model>', 'a .use file or a .clew project')
          .argument('<formula>', 'in linear temporal logic, with OCL in braces'),
      ),
    )
      .option('--fair', 'count only the runs that are weakly fair to each operation on each object')
      .option(
        '--threads <N>',
        'explore with N threads (default: all cores, once the search is large)',
        wholeNumber(1, 256),
      ),
  async run({ args: [path, formula], options }) {
    const { model, start, warnings } = await openInputs(path, options.from);
    if (!options.json) printDiagnostics(warnings);
    const question: TemporalQuestion = {
      formula,
      fair: options.fair,
      threads: options.threads,
      ...stepOptionsFrom(options),
      ...limitsFrom(options),
    };
    const hooks = { signal: interruptSignal(), platform: nodePlatform(), onProgress: showSearchProgress };
    return reportTemporal(question, (await checkTemporal(model, start, question, hooks)).result, options);
  },
});
