// On Node 20, projects and the workbench run in a second process, under the packaged Node.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test, vi } from 'vitest';
import { packageRoot } from '../../../main/paths.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { serve } from '../../support/served.ts';

const cwd = scratchFolder();
const model = path.join(packageRoot, 'test/models/marriage.use');

// The flag is not passed on, so only the first process takes itself for an old Node at another place.
const pretence = path.join(cwd, 'old-node.mjs');
fs.writeFileSync(
  pretence,
  "Object.defineProperty(process.versions, 'node', { value: '20.19.0' }); process.execPath = 'old';",
);
const underOldNode = (root: string) => ['--import', pathToFileURL(pretence).href, path.join(root, 'main/bin/clew.js')];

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
    stderr: expect.stringContaining('npm rebuild node'),
  });
});

test.each(['SIGINT', 'SIGKILL'] as const)('%s to the first process ends the second', async (signal) => {
  const { address, pid } = await serve([process.execPath, ...underOldNode(packageRoot)], { cwd });
  expect((await fetch(address)).status).toBe(200);
  process.kill(pid, signal);
  await vi.waitFor(() => expect(fetch(address)).rejects.toThrow(), { timeout: 30_000 });
});
