// On a Node without Node-API 10, projects and the workbench run in a second process, under the packaged Node.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { packageRoot } from '../../../main/paths.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { serve } from '../../support/served.ts';

const cwd = scratchFolder();
const model = path.join(packageRoot, 'test/models/marriage.use');

// The flag is not passed on, so only the first process takes itself for an old Node at another place.
function underOldNode(root: string, platform = process.platform) {
  const pretence = `
    Object.defineProperties(process.versions, { node: { value: '22.13.0' }, napi: { value: '9' } });
    process.execPath = 'old';`;
  // Only once the child is running, as this system could not start one by the rules of another.
  const system = `process.on('newListener', (name) => name === 'SIGHUP' && Object.defineProperty(process, 'platform', { value: '${platform}' }));`;
  return [
    '--import',
    `data:text/javascript,${encodeURIComponent(pretence + system)}`,
    path.join(root, 'main/bin/clew.js'),
  ];
}

const clew = (root: string, ...args: string[]) =>
  spawnSync(process.execPath, [...underOldNode(root), ...args], { cwd, encoding: 'utf8' });

test('a command that needs SQLite answers once, with its own status', () => {
  const saveTo = (project: string) => {
    const { status, stdout } = clew(
      packageRoot,
      'search',
      model,
      '--goal',
      'false',
      '--save',
      project,
      '--name',
      project,
      '--json',
    );
    return [status, JSON.parse(stdout).states];
  };
  expect(saveTo('kept.clew')).toEqual([1, 1]);
  // Under this name, the need shows only when the project is opened.
  fs.renameSync(path.join(cwd, 'kept.clew'), path.join(cwd, 'kept'));
  expect(saveTo('kept')).toEqual([1, 1]);
});

test('without the packaged Node, only what needs it is refused', () => {
  const bare = path.join(cwd, 'bare');
  for (const part of ['main/bin', 'dist/node', 'package.json']) {
    fs.cpSync(path.join(packageRoot, part), path.join(bare, part), { recursive: true });
  }
  expect(clew(bare, 'search', model).status).toBe(0);
  expect(clew(bare, 'sessions', 'p.clew')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('npm rebuild clew-workbench'),
  });
});

test.each(['SIGINT', 'SIGKILL'] as const)('%s to the first process ends the second', async (signal) => {
  const { address, pid } = await serve([process.execPath, ...underOldNode(packageRoot)], { cwd });
  expect((await fetch(address)).status).toBe(200);
  process.kill(pid, signal);
  await vi.waitFor(() => expect(fetch(address)).rejects.toThrow(), { timeout: 30_000 });
});

test.skipIf(process.platform === 'win32')(
  'as on Windows, Ctrl-C is left to the console, and the results are kept',
  async () => {
    const start = path.join(packageRoot, 'test/models/marriage-20x20.soil');
    const search = ['search', model, '--from', start, '--save', 'stopped.clew', '--name', 'all', '--json'];
    const first = spawn(process.execPath, [...underOldNode(packageRoot, 'win32'), ...search], { cwd, detached: true });
    onTestFinished(() => void first.kill('SIGKILL'));
    const [printed, exited] = [text(first.stdout), once(first, 'exit')];
    await vi.waitFor(() => fs.statSync(path.join(cwd, 'stopped.clew')), { timeout: 30_000 });

    // Windows would turn a signal that is passed on into a kill.
    first.kill('SIGINT');
    expect(await Promise.race([exited, sleep(1000, 'running')])).toBe('running');
    process.kill(-first.pid!, 'SIGINT');
    expect(await exited).toEqual([3, null]);
    expect(JSON.parse(await printed)).toMatchObject({ verdict: 'inconclusive', stoppedBy: 'interrupt' });
  },
);
