import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createProject, readProject } from '../../../main/store/documents.ts';
import { readBlock, storedCount } from '../../../main/store/graph-rows.ts';
import { readingProject } from '../../../main/store/project-file.ts';
import { documentWith, saveSearch, scratch } from './projects.ts';

async function countingProject() {
  const project = scratch();
  await saveSearch(project, 'grown');
  createProject(project, documentWith({ watches: ['0'] }));
  return project;
}

function startSaver(project: string, ...args: string[]) {
  const child = spawn(process.execPath, [path.join(import.meta.dirname, 'saver.ts'), project, ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { ...process.env, NODE_COMPILE_CACHE: path.join(path.dirname(project), 'cache') },
  });
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  return { child, acknowledged: once(child, 'close').then(() => output.trim().split('\n').map(Number)) };
}

/** Gives the count, which every part of the project must agree on. */
function wholeCount(project: string) {
  const { watches, snapshots } = readProject(project).data;
  const count = Number(watches[0]);
  expect(snapshots[0].name).toBe(watches[0]);
  readingProject(project, (database) => {
    expect(storedCount(database, 'blocks', 1)).toBe(272 + 1000 * count);
    expect(readBlock(database, 1, 271 + 1000 * count).words[0]).toBe(count);
  });
  return count;
}

function spinUntil(isDone: () => boolean, milliseconds: number) {
  const end = performance.now() + milliseconds;
  while (performance.now() < end && !isDone());
}

test('a project opens with every acknowledged save, whenever its writer is killed', { timeout: 180_000 }, async () => {
  const project = await countingProject();
  const isSaving = () => fs.existsSync(`${project}-journal`);
  let killedWithinASave = 0;
  for (const microseconds of fc.sample(fc.noBias(fc.nat(3000)), { seed: 11, numRuns: 20 })) {
    const { child, acknowledged } = startSaver(project);
    await once(child.stdout, 'data');
    spinUntil(isSaving, 200);
    spinUntil(() => false, microseconds / 1000);
    child.kill('SIGKILL');
    const last = (await acknowledged).at(-1)!;
    if (isSaving()) killedWithinASave++;
    expect([last, last + 1]).toContain(wholeCount(project));
  }
  expect(killedWithinASave).toBeGreaterThan(0);
});

test('two processes that save at once lose no edit', async () => {
  const project = await countingProject();
  const counts = await Promise.all([startSaver(project, '60').acknowledged, startSaver(project, '60').acknowledged]);
  expect(new Set(counts.flat()).size).toBe(120);
  expect(wholeCount(project)).toBe(120);
});
