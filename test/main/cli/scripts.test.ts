import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot } from '../../../main/paths.ts';
import { scratchFolder } from '../../support/scratch.ts';

const cwd = scratchFolder();
const [model, start] = ['marriage.use', 'abc-single.soil'].map((name) => path.join(packageRoot, 'test/models', name));

function clew(command: string, args: string[], input = '') {
  const argv = [path.join(packageRoot, 'main/bin/clew.js'), command, model, '--from', start, '--json', ...args];
  const { status, stdout } = spawnSync(process.execPath, argv, { cwd, input, encoding: 'utf8' });
  return {
    status,
    lines: stdout
      .trim()
      .split('\n')
      .map((line): unknown => JSON.parse(line)),
  };
}

const script = [
  '!ada.marry(bob)',
  '!cyd.marry(ada)',
  '',
  '\\',
  '? ada',
  '  .husband',
  '.',
  '!ada.wife := Set{cyd}',
  'check',
  'quit',
  '? 1',
].join('\n');

test('run and shell give one line for each command, and go on after a failure', () => {
  fs.writeFileSync(path.join(cwd, 'wedding.soil'), script);
  const expected = {
    status: 1,
    lines: [
      { line: 1, ok: true },
      { line: 2, ok: false, kind: 'pre', failed: ['aSpouseUnmarried'] },
      { line: 4, ok: true, value: 'Set{bob}', type: 'Set(Person)' },
      { line: 8, ok: true },
      {
        line: 9,
        ok: false,
        invariants: { 'Person::femaleHasNoWife': false, 'Person::atMostOneWife': true },
        structure: true,
      },
      { line: 10, ok: true },
    ],
  };
  expect(clew('run', ['wedding.soil'])).toMatchObject(expected);
  expect(clew('shell', [], script)).toMatchObject(expected);
});

test.each([
  ['ada.wife->notEmpty()', 0, { value: 'false', explanation: { children: [{ text: 'ada.wife', value: 'Set{}' }] } }],
  ['9007199254740991 + 1', 1, { ok: false, message: expect.stringContaining('overflow') }],
  ['ada.wive', 2, { diagnostics: [{ line: 1, column: 5 }] }],
])('eval of %s exits with %d', (expression, status, line) => {
  expect(clew('eval', ['--explain', expression])).toMatchObject({ status, lines: [line] });
});
