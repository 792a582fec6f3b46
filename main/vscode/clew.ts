// Runs the `clew` that the user has installed. The extension holds no checker of its own.
import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { spawn } from 'cross-spawn';
import * as vscode from 'vscode';

export function startClew(args: readonly string[], options: SpawnOptions = {}): Promise<ChildProcess> {
  const [program = 'clew', ...own] = vscode.workspace.getConfiguration('clew').get<string[]>('command') ?? [];
  // The editor sets this for its own helpers, and it would keep the workbench's window from opening.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(program, [...own, ...args], { env, ...options });
  return new Promise((resolve, reject) => {
    child.once('spawn', () => resolve(child));
    child.once('error', () =>
      reject(new Error(`'${program}' could not be started. Install Clew, or set clew.command.`)),
    );
  });
}
