import { Option } from 'commander';
import { defineCommand, Exit } from '../command.ts';

export default defineCommand({
  summary: 'Run the language server, for an editor',
  examples: ['clew lsp --stdio'],
  configure: (command) =>
    command
      .option('--stdio', 'talk over standard input and output, which is the only way')
      .addOption(new Option('--clientProcessId <id>').hideHelp()),
  async run() {
    const [{ createConnection }, { serve }] = await Promise.all([
      import('vscode-languageserver/node'),
      import('../../lsp/server.ts'),
    ]);
    serve(createConnection(process.stdin, process.stdout));
    return Exit.holds;
  },
});
