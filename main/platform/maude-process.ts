// Runs Maude, and hands over what it prints line by line.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import type { StopReason } from '../../engine/checkers/common/verdict.ts';
import { InputError } from '../../engine/language/syntax/source.ts';

export interface Monitor {
  /** A reason ends the run. */
  readonly onLine: (line: string) => StopReason | undefined;
  /** Asked a few times a second. `megabytes` is Maude's memory, where the system tells it. */
  readonly onTick: (megabytes: number | undefined) => StopReason | undefined;
}

export interface Ending {
  readonly stoppedBy?: StopReason;
  /** What Maude wrote to standard error, or the signal that ended it. */
  readonly complaint: string;
}

const flags = ['-no-banner', '-no-advise', '-no-wrap', '-no-ansi-color', '-no-tecla', '-batch'];
const tickMilliseconds = 100;
const longestComplaint = 2000;

const missing = (): InputError =>
  InputError.about(
    '--engine',
    'Maude is not on the PATH. Install Maude 3: with "sudo apt install maude" on Debian and Ubuntu, or else from ' +
      'https://github.com/maude-lang/Maude/releases, as a program named "maude".',
  );

function megabytesOf(pid: number | undefined): number | undefined {
  try {
    return Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) / 1024;
  } catch {
    return undefined;
  }
}

export function runMaude(input: string, { onLine, onTick }: Monitor): Promise<Ending> {
  return new Promise((resolve, reject) => {
    const maude = spawn('maude', flags, { windowsHide: true });
    let stoppedBy: StopReason | undefined;
    let complaint = '';
    const kill = (): boolean => maude.kill('SIGKILL');
    const stopFor = (reason: StopReason | undefined): void => {
      if (!reason || stoppedBy) return;
      stoppedBy = reason;
      kill();
    };
    const timer = setInterval(() => stopFor(onTick(megabytesOf(maude.pid))), tickMilliseconds);
    process.once('exit', kill);

    createInterface({ input: maude.stdout }).on('line', (line) => stoppedBy ?? stopFor(onLine(line)));
    maude.stderr.on('data', (chunk: Buffer) => (complaint = (complaint + chunk.toString()).slice(0, longestComplaint)));
    maude.on('error', (error: NodeJS.ErrnoException) => reject(error.code === 'ENOENT' ? missing() : error));
    maude.on('close', (_, signal) => {
      clearInterval(timer);
      process.off('exit', kill);
      resolve({ stoppedBy, complaint: complaint.trim() || (signal && !stoppedBy ? signal : '') });
    });
    // Maude may be gone before it has read everything, which `close` then reports.
    maude.stdin.on('error', () => undefined).end(input);
  });
}
