import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import path from 'node:path';

/** The binary of the `node` package. Its install script puts it there, and npm may not have run that. */
function packagedNode(): string | undefined {
  const folders = createRequire(import.meta.url).resolve.paths('node') ?? [];
  const name = process.platform === 'win32' ? 'node.exe' : 'node';
  return folders.map((folder) => path.join(folder, 'node', 'bin', name)).find((file) => existsSync(file));
}

/** Runs a program on this terminal, passes signals on to it, and gives its exit status. */
export async function runInForeground(program: string, args: readonly string[], env = process.env): Promise<number> {
  const child = spawn(program, args, { stdio: 'inherit', env });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.removeAllListeners(signal).on(signal, () => child.kill(signal));
  }
  const [status, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals];
  return status ?? 128 + constants.signals[signal];
}

/** Runs this same command line under the packaged Node. Gives nothing where there is none. */
export async function restartUnderPackagedNode(): Promise<number | undefined> {
  const node = packagedNode();
  if (!node || node === process.execPath) return undefined;
  return runInForeground(node, process.argv.slice(1), { ...process.env, CLEW_LAUNCHER: String(process.pid) });
}
