// Times whole processes with GNU time.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { SearchResult } from '../../engine/checkers/explicit/data/question.ts';

const root = path.join(import.meta.dirname, '../..');
export const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'clew-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

export interface Timing {
  seconds: number;
  megabytes: number;
  stdout: string;
}

export function timed(command: string, args: string[], input = ''): Timing {
  const report = path.join(scratch, 'peak');
  const began = performance.now();
  const { stdout, stderr, status, error } = spawnSync('/usr/bin/time', ['-o', report, '-f', '%M', command, ...args], {
    cwd: scratch,
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - began) / 1000;
  assert.ok(
    !error && status !== 127,
    `The benchmark needs ${error ? 'GNU time' : command}: apt-get install time spin rumur gcc maude`,
  );
  assert.ok(stdout || status === 0, stderr);
  return { seconds, megabytes: Number(fs.readFileSync(report, 'utf8').trim().split('\n').at(-1)) / 1024, stdout };
}

export const world = (model: string, start?: string) => [
  path.join(root, `test/models/${model}.use`),
  ...(start ? ['--from', path.join(root, `test/models/${start}.soil`)] : []),
];

export function clewSearch(args: string[]) {
  const timing = timed(process.execPath, [path.join(root, 'main/bin/clew.js'), 'search', ...args, '--json', '--stats']);
  return { ...timing, result: JSON.parse(timing.stdout) as SearchResult };
}

/** A run of a whole search, which checks its counts. */
export const counting = (args: string[], states: number, transitions?: number) => () => {
  const run = clewSearch(args);
  assert.deepEqual(
    [run.result.complete, run.result.states, run.result.transitions],
    [true, states, transitions ?? run.result.transitions],
  );
  return run;
};

/** Runs them in turn, so that a change in the machine's speed meets all alike, and gives each one's best. */
export function inTurn<Runs extends (() => Timing)[]>(rounds: number, ...runs: Runs) {
  const timings = Array.from({ length: rounds }, () => runs.map((run) => run()));
  const best = runs.map((_, index) =>
    timings.map((round) => round[index]).reduce((a, b) => (b.seconds < a.seconds ? b : a)),
  );
  return best as { [Index in keyof Runs]: ReturnType<Runs[Index]> };
}

export const shown = ({ seconds, megabytes }: Timing) => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;

export function ratio(what: string, value: number, target?: { most: number } | { least: number }): void {
  const isMet = target && ('most' in target ? value <= target.most : value >= target.least);
  const verdict = target
    ? `${isMet ? 'meets' : 'MISSES'} ${'most' in target ? `at most ${target.most}` : `at least ${target.least}`}`
    : '';
  console.log(`  ${what.padEnd(52)}${value.toFixed(2).padStart(8)}  ${verdict}`.trimEnd());
}
