// The same search under Node and under Electron's V8, which compresses its pointers. Build first.
import assert from 'node:assert/strict';
import { electronBinary } from '../../main/cli/desktop.ts';
import { builtPath } from '../../main/paths.ts';
import { inTurn, ratio, shown, timed, world } from './processes.ts';

const electron = electronBinary();
const question = ['search', ...world('marriage', 'marriage-7x7'), '--json'];

const searchUnder = (program: string, threads: string) => () => {
  const run = timed('env', [
    'ELECTRON_RUN_AS_NODE=1',
    program,
    builtPath('node/cli.js'),
    ...question,
    '--threads',
    threads,
  ]);
  assert.equal(JSON.parse(run.stdout).states, 5_876_082);
  return run;
};

if (!electron) console.log("Skipped: Electron's binary is not installed (npx install-electron).");
else {
  for (const threads of ['1', '2']) {
    const [node, desktop] = inTurn(3, searchUnder(process.execPath, threads), searchUnder(electron, threads));
    console.log(`marriage-7x7 with --threads ${threads}: Node ${shown(node)}; Electron ${shown(desktop)}`);
    ratio('time, Electron / Node', desktop.seconds / node.seconds);
    ratio('memory, Electron / Node', desktop.megabytes / node.megabytes);
  }
}
