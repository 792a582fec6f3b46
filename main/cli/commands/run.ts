import { readSource } from '../../platform/source-files.ts';
import { openInputs } from '../../store/open-inputs.ts';
import { placeOf, printAnswer } from '../answer-report.ts';
import { defineCommand, Exit } from '../command.ts';
import { colour, print } from '../output.ts';
import { printResultJson, sessionOn, type StartOptions, withModelAndStart } from '../script-session.ts';

export default defineCommand<StartOptions & { check?: boolean }>({
  summary: 'Run a script of statements, queries and checks',
  examples: ['clew run marriage.use wedding.soil', 'clew run marriage.use wedding.soil --from abc-single.soil --json'],
  configure: (command) =>
    withModelAndStart(command)
      .argument('<script>', 'a .soil or .cmd file, or any other')
      .option('--check', 'hold the state to the invariants and multiplicities after each command'),
  async run({ args: [modelPath, scriptPath], options: { from, json, check } }) {
    const { start } = await openInputs(modelPath, from);
    let commands = 0;
    let failures = 0;
    for (const result of sessionOn(start, { invariants: check }).run(readSource(scriptPath))) {
      commands++;
      if (!result.ok) failures++;
      if (json) printResultJson(result);
      else {
        if (result.ok ? (result.type ?? result.invariants) : result.invariants) print(colour.dim(result.command));
        printAnswer(result, placeOf(result));
      }
    }
    const total = `${commands} ${commands === 1 ? 'command' : 'commands'}`;
    if (!json) print(failures > 0 ? colour.red(`${failures} of ${total} failed.`) : `${total}, none failed.`);
    return failures > 0 ? Exit.fails : Exit.holds;
  },
});
