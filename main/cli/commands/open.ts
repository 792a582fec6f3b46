import { once } from 'node:events';
import { statSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../../../engine/language/syntax/source.ts';
import { insideArchive } from '../../desktop/file-names.ts';
import { requireRecentNode } from '../../node-version.ts';
import { builtPath } from '../../paths.ts';
import { hasDisplay, openInBrowser } from '../../web/browser.ts';
import { defineCommand, Exit } from '../command.ts';
import { interruptSignal } from '../interrupt.ts';
import { wholeNumber } from '../options.ts';
import { colour, print, printError, printJson } from '../output.ts';

interface Options {
  readonly web?: boolean;
  readonly port?: number;
  readonly open: boolean;
  readonly json?: boolean;
}

async function listen(port: number) {
  const { startWebShell } = await import('../../web/server.ts');
  try {
    return await startWebShell({
      port,
      rendererFolder: insideArchive(builtPath('renderer')),
      hostEntry: builtPath('node/host.js'),
    });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    throw InputError.about('--port', `Port ${port} is in use. Leave the option out to get a free one.`);
  }
}

async function serve(file: string | undefined, { port = 0, open, json }: Options): Promise<void> {
  const shell = await listen(port);
  const stopped = once(interruptSignal(), 'abort');
  const address = file ? `${shell.address}?${new URLSearchParams({ open: file })}` : shell.address;
  if (json) printJson({ address });
  else print(`Clew is running at ${colour.cyan(address)}\n${colour.dim('Press Ctrl-C to stop it.')}`);
  if (open && hasDisplay()) openInBrowser(address);
  await stopped;
  shell.close();
}

export default defineCommand<Options>({
  summary: 'Open the workbench (the default command)',
  examples: ['clew', 'clew library.use', 'clew --web --port 8080 --no-open thesis.clew'],
  configure: (command) =>
    command
      .argument('[file]', 'a model (.use) or a project (.clew)')
      .option('--web', 'use the browser, even where Electron can be had')
      .option('--port <number>', 'the port to serve the browser on (default: a free one)', wholeNumber(0, 65535))
      .option('--no-open', 'only print the address for the browser'),
  async run({ args: [given], options }) {
    requireRecentNode();
    if (given !== undefined && !statSync(given, { throwIfNoEntry: false })?.isFile()) {
      throw InputError.about(given, 'There is no such file.');
    }
    const file = given && path.resolve(given);
    if (!options.web && options.open && options.port === undefined && !options.json) {
      const { runDesktop } = await import('../desktop.ts');
      const obstacle = await runDesktop(file);
      if (!obstacle) return Exit.holds;
      printError(`${obstacle}, so the workbench is served to your browser.`);
    }
    await serve(file, options);
    return Exit.holds;
  },
});
