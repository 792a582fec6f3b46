import { defineCommand, Exit } from '../command.ts';
import { deliver } from '../deliver.ts';
import { printJson } from '../output.ts';

export default defineCommand<{ output?: string }>({
  summary: 'Write a session, with its diagrams, as one HTML page',
  examples: ['clew report marriage.clew first -o first.html'],
  configure: (command) =>
    command
      .argument('<project>', 'a .clew file')
      .argument('<name>', 'a session')
      .option('-o, --output <file>', 'write to this file in place of standard output'),

  async run({ args: [path, name], options: { output, json } }) {
    const { sessionReport } = await import('../../report/session-report.ts');
    const html = await sessionReport(path, name);
    deliver(`${html.trimEnd()}\n`, { output, json }, [path]);
    if (json) printJson(output === undefined ? { html } : { file: output });
    return Exit.holds;
  },
});
