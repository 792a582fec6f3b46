import { answerQuery } from '../../../engine/execution/script/query.ts';
import { wholeOf } from '../../../engine/language/syntax/source.ts';
import { openInputs } from '../../store/open-inputs.ts';
import { answerJson, printAnswer } from '../answer-report.ts';
import { defineCommand, Exit } from '../command.ts';
import { printJson } from '../output.ts';
import { type StartOptions, withModelAndStart } from '../script-session.ts';

export default defineCommand<StartOptions & { readonly explain?: boolean }>({
  summary: 'Evaluate an OCL expression in a state',
  examples: [
    "clew eval marriage.use --from abc-single.soil 'Person.allInstances->select(gender = #male)'",
    "clew eval marriage.use --from abc-single.soil --explain 'Person.allInstances->forAll(gender = #male)'",
  ],
  configure: (command) =>
    withModelAndStart(command)
      .argument('<expression>', "OCL, which may name the state's objects")
      .option('--explain', 'show the value of each part of the expression'),
  async run({ args: [modelPath, text], options: { from, json, explain } }) {
    const { model, start } = await openInputs(modelPath, from);
    const range = wholeOf({ path: 'expression', text });
    const answer = answerQuery(model, start, range, { wanted: explain ? 'explanation' : 'value' });
    if (json) printJson(answerJson(answer));
    else printAnswer(answer);
    return answer.ok ? Exit.holds : Exit.fails;
  },
});
