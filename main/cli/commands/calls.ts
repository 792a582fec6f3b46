import type { Limits } from '../../../engine/checkers/common/verdict.ts';
import { describeCall, type ListedCall } from '../../../engine/execution/steps/calls.ts';
import { candidatesIn } from '../../../engine/execution/steps/candidates.ts';
import { planSteps } from '../../../engine/execution/steps/plan.ts';
import { sourcesOf } from '../../../engine/execution/steps/sources.ts';
import { rowsOf } from '../../../engine/questions/common/options.ts';
import { limitOptions, stepOptions } from '../../../engine/questions/common/shared-options.ts';
import { argumentBounds } from '../../../engine/questions/common/wording.ts';
import { openInputs } from '../../store/open-inputs.ts';
import { defineCommand, Exit } from '../command.ts';
import { colour, print, printDiagnostics, printJson } from '../output.ts';
import { addFlags, addStartFlag, optionsFrom } from '../question-flags.ts';

function remarkOn({ enabled, failed, message, excludedBy, choices = [], cutShort }: ListedCall): string {
  if (!enabled) return failed.join(', ');
  if (message !== undefined) return colour.red(`ends in an error. ${message}`);
  if (excludedBy) return `ruled out by --${excludedBy}`;
  return cutShort ?? (choices.length > 1 ? `${choices.length} successors` : '');
}

function printGroup(title: string, calls: readonly ListedCall[]): void {
  const width = calls.reduce((widest, { call }) => Math.max(widest, call.length), 0);
  print(colour.bold(`${title} (${calls.length})`));
  for (const listed of calls) print(`  ${listed.call.padEnd(width)}  ${remarkOn(listed)}`.trimEnd());
}

export default defineCommand<Limits & { from?: string }>({
  summary: 'List the calls that a state allows, and why it refuses the others',
  examples: [
    'clew calls marriage.use --from abc-single.soil',
    'clew calls bank.use --from bank-4.soil --op Account::withdraw --domain "Integer=Set{1..3}"',
  ],
  configure: (command) =>
    addFlags(addStartFlag(command.argument('<model>', 'a .use file or a .clew project')), [
      ...rowsOf(stepOptions),
      ...rowsOf(limitOptions),
    ]),
  async run({ args: [path], options }) {
    const { model, start, warnings } = await openInputs(path, options.from);
    const plan = planSteps(model, start, optionsFrom(stepOptions, { flags: options }));
    const marks = new Set<string>();
    const candidates = candidatesIn(plan, start, { alsoRefused: true, marks });
    const deadline = performance.now() + 1000 * (options.timeout ?? Infinity);
    const calls: ListedCall[] = [];
    for (const step of candidates) if (performance.now() < deadline) calls.push(describeCall(plan, start, step));
    const complete = calls.length === candidates.length;
    const { domains, parameters, isGuessed, warnings: emptyHere } = sourcesOf(plan, marks);
    const notes = [...new Set(plan.scope.warnings), ...emptyHere];
    if (options.json) printJson({ calls, complete, domains, parameters, caveats: isGuessed ? ['guessed'] : [], notes });
    else {
      printDiagnostics(warnings);
      printGroup(
        'Enabled',
        calls.filter(({ enabled }) => enabled),
      );
      printGroup(
        'Refused',
        calls.filter(({ enabled }) => !enabled),
      );
      if (options.from === undefined && calls.length === 0)
        print('There are no objects. Give a start state with --from.');
      for (const { label, code } of argumentBounds({ parameters, domains })) print(`${label}: ${code}`);
      if (isGuessed) print(colour.yellow('Values that were not guessed may enable more calls.'));
      for (const note of notes) print(colour.yellow(note));
      if (!complete) print(colour.yellow(`The time ran out with ${candidates.length - calls.length} calls untried.`));
    }
    return complete ? Exit.holds : Exit.inconclusive;
  },
});
