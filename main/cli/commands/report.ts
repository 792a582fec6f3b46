import { InputError } from '../../../engine/syntax/source.ts';
import { writeText } from '../../files/source-files.ts';
import { isSameFile } from '../../store/disk.ts';
import { defineCommand, Exit } from '../command.ts';
import { print, printJson } from '../output.ts';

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
    if (output !== undefined) {
      if (isSameFile(path, output)) throw InputError.about(output, 'The report would replace the project.');
      writeText(output, html);
    }
    if (json) printJson(output === undefined ? { html } : { file: output });
    else if (output === undefined) print(html.trimEnd());
    return Exit.holds;
  },
});
