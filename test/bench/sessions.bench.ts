// What it costs to keep a large search, and to come back to it. It times whole processes, so build first.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { SearchResult } from '../../engine/checkers/explicit/data/question.ts';
import { openSessionGraph } from '../../main/sessions/graphs.ts';

const root = path.join(import.meta.dirname, '../..');
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'clew-bench-'));
process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));

const rounds = 2;
const states = 5_876_082;
const search = ['search', 'test/models/marriage.use', '--from', 'test/models/marriage-7x7.soil'];

function timed<T>(work: () => T): { seconds: number; value: T } {
  const began = performance.now();
  const value = work();
  return { seconds: (performance.now() - began) / 1000, value };
}

function clew(...args: string[]) {
  const { seconds, value } = timed(() =>
    spawnSync(process.execPath, ['main/bin/clew.js', ...args, '--json'], { cwd: root, encoding: 'utf8' }),
  );
  assert.equal(value.status, 0, value.stderr);
  return { seconds, result: JSON.parse(value.stdout) as SearchResult };
}

function report(what: string, value: number, unit: string, most?: number): void {
  const target = most === undefined ? '' : `  ${value <= most ? 'meets' : 'MISSES'} the target of ${most}`;
  console.log(`${what.padEnd(44)}${value.toFixed(2).padStart(8)} ${unit.padEnd(6)}${target}`.trimEnd());
}

const project = path.join(folder, 'bench.clew');
const runs = Array.from({ length: rounds }, () => {
  fs.rmSync(project, { force: true });
  return { plain: clew(...search), saved: clew(...search, '--stats', '--save', project, '--name', 'all') };
});
for (const { plain, saved } of runs) assert.deepEqual([plain.result.states, saved.result.states], [states, states]);
const [plain, saved] = (['plain', 'saved'] as const).map((kind) => Math.min(...runs.map((run) => run[kind].seconds)));
const saving = Math.min(...runs.map((run) => run.saved.result.statistics?.phases.save ?? NaN));

const trace = timed(() => {
  const { graph, close } = openSessionGraph(project, 'all');
  assert.ok(graph.traceTo(states - 1).length > 0);
  close();
});

console.log(`marriage-7x7, ${states} states, the best of ${rounds} runs`);
report('Search', plain, 's');
report('Search with --save', saved, 's');
report('Saving, as the difference', (100 * (saved - plain)) / plain, '%', 25);
report('Saving, as the time spent in checkpoints', (100 * saving) / plain, '%', 25);
report('Size of the project, for each state', fs.statSync(project).size / states, 'bytes', 32);
report('clew sessions PROJECT NAME', clew('sessions', project, 'all').seconds, 's', 1);
report('Reopening, and the trace to the last state', trace.seconds, 's', 1);
report('clew compare of the session with itself', clew('compare', project, 'all', 'all').seconds, 's');
