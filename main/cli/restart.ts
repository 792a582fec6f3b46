import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import path from 'node:path';
import { builtPath, packageRoot } from '../paths.ts';

/** The binary that `bin/fetch-node.js` has fetched, or in a clone that of the `node` package. */
function packagedNode(): string | undefined {
  const folders = [builtPath('runtime/node_modules'), path.join(packageRoot, 'node_modules')];
  const name = process.platform === 'win32' ? 'node.exe' : 'node';
  return folders.map((folder) => path.join(folder, 'node', 'bin', name)).find((file) => existsSync(file));
}

/** Runs a program on this terminal and passes signals on to it. `wasStopped` says whether there was one. */
export async function runInForeground(program: string, args: readonly string[], options: SpawnOptions) {
  const child = spawn(program, args, { stdio: 'inherit', ...options });
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  let wasStopped = false;
  const forward = (signal: NodeJS.Signals) => {
    wasStopped = true;
    // Windows tells every process on the console by itself, and there `kill` would end the child on the spot.
    if (process.platform !== 'win32') child.kill(signal);
  };
  for (const signal of signals) process.on(signal, forward);
  const [status, fatal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals];
  for (const signal of signals) process.off(signal, forward);
  return { status: status ?? 128 + constants.signals[fatal], wasStopped };
}

/** Runs this same command line under the packaged Node. Gives nothing where there is none. */
export async function restartUnderPackagedNode(): Promise<number | undefined> {
  const node = packagedNode();
  if (!node || node === process.execPath) return undefined;
  // The channel carries nothing: its end tells the child that this process has been killed.
  const options: SpawnOptions = { stdio: [0, 1, 2, 'ipc'], env: { ...process.env, CLEW_RESTARTED: '1' } };
  return (await runInForeground(node, process.argv.slice(1), options)).status;
}
