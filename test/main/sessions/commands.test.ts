// What only whole processes can show. The commands' everyday output is tested through docs/sessions.md.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot } from '../../../main/paths.ts';
import { listSessions, noteSession } from '../../../main/store/sessions.ts';
import { saveSearch, scratch } from '../store/projects.ts';

const bin = path.join(packageRoot, 'main/bin/clew.js');
const cwd = path.join(packageRoot, 'test/models');
const clew = (...args: string[]) => spawnSync(process.execPath, [bin, ...args], { cwd, encoding: 'utf8' });
const json = (...args: string[]) => JSON.parse(clew(...args, '--json').stdout);
const searchOf = (start: string, project: string) => [
  'search',
  'marriage.use',
  '--from',
  start,
  '--threads',
  '1',
  '--save',
  project,
  '--name',
  'cut',
];
const hasSignals = process.platform !== 'win32';

test.runIf(hasSignals)('a killed search has kept a checkpoint, and frees its session', async () => {
  const project = scratch();
  const child = spawn(process.execPath, [bin, ...searchOf('marriage-8x8.soil', project)], { cwd, stdio: 'ignore' });
  const ended = once(child, 'exit');
  try {
    await expect.poll(() => listSessions(project)[0].states, { timeout: 50_000 }).toBeGreaterThan(1);
    expect(clew('resume', project, 'cut')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/being searched/),
    });
  } finally {
    child.kill('SIGKILL');
    await ended;
  }
  const killed = json('sessions', project, 'cut');
  expect(killed).toMatchObject({ running: false, complete: false, stoppedBy: 'interrupt', verdict: 'inconclusive' });
  const resumed = json('resume', project, 'cut', '--max-states', String(killed.states + 1000));
  expect(resumed.stoppedBy).toBe('states');
  expect(resumed.states).toBeGreaterThan(killed.states);
  expect(fs.readdirSync(path.dirname(project))).toEqual(['p.clew']);
});

test.runIf(hasSignals)('a search that runs out of disk is resumed to the full counts', () => {
  const project = scratch();
  const limited = ['-c', 'ulimit -f 300; exec "$@"', 'sh', process.execPath, bin];
  const cut = spawnSync('sh', [...limited, ...searchOf('marriage-5x5.soil', project)], { cwd, encoding: 'utf8' });
  expect(cut).toMatchObject({ status: 2, stderr: expect.stringMatching(/disk.*full/) });
  expect(json('resume', project, 'cut')).toMatchObject({ complete: true, states: 32_282, transitions: 706_900 });
});

test("a project's text cannot steer the terminal", async () => {
  const project = scratch();
  await saveSearch(project, 'a\x1b[2Jb');
  noteSession(project, 'a\x1b[2Jb', '\x1b]0;title\x07');
  const { stdout } = clew('sessions', project);
  expect(stdout).toContain('a?[2Jb');
  expect(stdout).not.toContain('\x1b');
});

test('a report replaces no project', async () => {
  const projects = [scratch(), scratch()];
  for (const project of projects) {
    await saveSearch(project, 'first');
    expect(clew('report', projects[0], 'first', '-o', project).status).toBe(2);
    expect(listSessions(project)).toHaveLength(1);
  }
});

test('no project is made under a name that would be taken for a model', async () => {
  await expect(saveSearch(scratch('work'), 'first')).rejects.toThrow(/must end in .clew/);
});
