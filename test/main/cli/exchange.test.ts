import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot } from '../../../main/paths.ts';
import { scratchFolder } from '../../support/scratch.ts';

const cwd = scratchFolder();
for (const file of ['models/library.use', 'models/library-3x2.soil', 'engine/tools/interchange/fixtures/library.ocl']) {
  fs.copyFileSync(path.join(packageRoot, 'test', file), path.join(cwd, path.basename(file)));
}

function clew(args: string[], env = process.env) {
  const argv = [path.join(packageRoot, 'main/bin/clew.js'), ...args, '--json'];
  const { status, stdout } = spawnSync(process.execPath, argv, { cwd, env, encoding: 'utf8' });
  return { status, ...JSON.parse(stdout) };
}

const refused = (message: RegExp) => ({ status: 2, diagnostics: [{ message: expect.stringMatching(message) }] });
const library = ['library.use', '--from', 'library-3x2.soil'];

test('an export never replaces its own input', () => {
  expect(clew(['export', 'xmi', 'library.use', '-o', './library.use'])).toMatchObject(refused(/would be lost/));
  expect(fs.readFileSync(path.join(cwd, 'library.use'), 'utf8')).toContain('model Library');
});

test('an option that has no say in the format is refused', () =>
  expect(clew(['export', 'xmi', 'library.use', '--goal', 'true'])).toMatchObject(refused(/no meaning for XMI/)));

test("a sequence diagram draws the question's first solution, if there is one", () => {
  const draw = (goal: string) => clew(['export', 'plantuml', ...library, '--goal', goal]);
  expect(draw('m1.blocked')).toMatchObject({ status: 0, text: expect.stringContaining('p0 -> p1 : block()') });
  expect(draw('false')).toMatchObject({ status: 1, notes: [expect.stringContaining('no trace')] });
});

test('a state graph that is cut off says so in its exit status', () =>
  expect(clew(['export', 'dot', ...library, '--max-states', '30', '-o', 'cut.dot'])).toMatchObject({
    status: 3,
    file: 'cut.dot',
  }));

test('--strict makes what an import leaves out a failure', () =>
  expect(clew(['import', 'library.use', 'library.ocl', '--strict'])).toMatchObject({
    status: 1,
    omitted: [{ file: 'library.ocl', line: 8 }, { line: 13 }, { line: 19 }],
    text: expect.stringContaining('inv light'),
  }));

test('without Maude, the message says how to install it', () =>
  expect(clew(['search', ...library, '--engine', 'maude'], { PATH: '' })).toMatchObject(refused(/apt install maude/)));
