// Starting the desktop shell from the command line.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { packageRoot } from '../paths.ts';
import { hasDisplay } from '../web/browser.ts';
import { clearProgress, showProgress } from './output.ts';
import { runInForeground } from './restart.ts';

const downloadMilliseconds = 180_000;

function electronFolder(): string | undefined {
  try {
    return path.dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

/** Electron's binary, if its package has fetched it. Importing the package would start that download. */
export function electronBinary(): string | undefined {
  const folder = electronFolder();
  if (!folder || !existsSync(path.join(folder, 'path.txt'))) return undefined;
  const binary = path.join(folder, 'dist', readFileSync(path.join(folder, 'path.txt'), 'utf8'));
  return existsSync(binary) ? binary : undefined;
}

function downloadElectron(folder: string): string | undefined {
  showProgress('Downloading Electron, once. `clew --web` needs no download.');
  spawnSync(process.execPath, [path.join(folder, 'install.js')], { stdio: 'ignore', timeout: downloadMilliseconds });
  clearProgress();
  return electronBinary();
}

async function runElectron(binary: string, args: readonly string[]): Promise<string | undefined> {
  // The packed command sets this, as do editors built on Electron in their terminals.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const { status, wasStopped } = await runInForeground(binary, args, { env });
  return status === 0 || wasStopped ? undefined : `Electron ended with status ${status}`;
}

/** Runs the desktop application until it is closed. Where it cannot run, gives the reason. */
export async function runDesktop(file: string | undefined): Promise<string | undefined> {
  const files = file ? [file] : [];
  const isPacked = path.basename(packageRoot) === 'app.asar.unpacked';
  const folder = electronFolder();
  if (!folder && !isPacked) return 'Electron is not installed';
  if (!hasDisplay()) return 'Electron has no display to open a window on';
  if (isPacked || !folder) return runElectron(process.execPath, files);
  const binary = electronBinary() ?? downloadElectron(folder);
  return binary ? runElectron(binary, [packageRoot, ...files]) : "Electron's binary could not be downloaded";
}
