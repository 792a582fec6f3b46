import { openInputs } from '../../store/open-inputs.ts';
import { printAnswer } from '../answer-report.ts';
import { defineCommand, Exit } from '../command.ts';
import { printDiagnostics, printError } from '../output.ts';
import { typedCommands } from '../prompt.ts';
import { printResultJson, sessionOn, type StartOptions, withModelAndStart } from '../script-session.ts';

export default defineCommand<StartOptions>({
  summary: 'Type statements, queries and checks at a prompt',
  examples: ['clew shell marriage.use --from abc-single.soil'],
  configure: withModelAndStart,
  async run({ args: [modelPath], options: { from, json } }) {
    const { model, start, warnings } = await openInputs(modelPath, from);
    const { isTTY } = process.stdin;
    if (isTTY) {
      printDiagnostics(warnings);
      printError(`${model.name}. Type help for the commands, Tab to complete, Ctrl-D to leave.`);
    }
    const session = sessionOn(start);
    let hasFailed = false;
    for await (const { text, line } of typedCommands(session)) {
      for (const result of session.run({ path: 'input', text })) {
        hasFailed ||= !result.ok;
        if (json) printResultJson({ ...result, line });
        else printAnswer(result);
      }
    }
    // A slip at the prompt is no failure of the session.
    return hasFailed && !isTTY ? Exit.fails : Exit.holds;
  },
});
