import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { diagnosticAt, InputError } from '../../../engine/language/syntax/source.ts';
import { electronBinary } from '../../../main/cli/desktop.ts';
import { formatDiagnostic } from '../../../main/cli/output.ts';
import { packageRoot } from '../../../main/paths.ts';
import { version } from '../../../package.json';
import { scratchFolder } from '../../support/scratch.ts';
import { serve } from '../../support/served.ts';

const cwd = scratchFolder();
const bin = path.join(packageRoot, 'main/bin/clew.js');
const clew = (...args: string[]) => spawnSync(process.execPath, [bin, ...args], { cwd, encoding: 'utf8' });
const commands = fs.readdirSync(path.join(packageRoot, 'main/cli/commands')).map((file) => path.basename(file, '.ts'));

describe('help', () => {
  test('lists every command', () => {
    const { status, stdout } = clew('--help');
    expect(status).toBe(0);
    expect(commands.filter((name) => !stdout.includes(`\n  ${name} `))).toEqual([]);
  });

  test.each(commands)('of %s shows examples', (name) => {
    expect(clew(name, '--help')).toMatchObject({ status: 0, stdout: expect.stringMatching(/Examples:\n {2}.*clew/) });
  });

  test('gives the version', () => expect(clew('--version')).toMatchObject({ status: 0, stdout: `${version}\n` }));
});

describe('a mistake in the command line', () => {
  test.each([
    [['search', 'm.use', 'start.soil'], 'as --from start.soil'],
    [['search', 'm.use', '--goal', 'a', '--goal', 'b'], 'given twice'],
    [['serch'], 'Did you mean search?'],
    [['search'], "missing required argument 'model'"],
    [['examples', '--colour'], "unknown option '--colour'"],
    [['--port', 'eighty'], 'Expected a whole number, from 0 to 65535.'],
    [['missing.use'], 'missing.use: error: There is no such file.'],
    [['examples', 'mariage'], "Did you mean 'marriage'?"],
  ])('%j exits 2 and says why', (args, message) => {
    expect(clew(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });

  test('is a diagnostic under --json', () => {
    const { status, stdout } = clew('examples', '--colour', '--json');
    expect(status).toBe(2);
    expect(JSON.parse(stdout).diagnostics).toMatchObject([
      { line: 1, column: 1, message: "unknown option '--colour'" },
    ]);
  });
});

test.each([
  [['examples'], 0],
  [['search', 'empty.use', '--goal', 'false'], 1],
])('a closed pipe ends %j quietly, with its own status', async (args, expected) => {
  fs.writeFileSync(path.join(cwd, 'empty.use'), 'model M');
  const child = spawn(process.execPath, [bin, ...args], { cwd });
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
  expect({ status, stderr }).toEqual({ status: expected, stderr: [] });
});

test('Ctrl-C ends a search with the results so far', async () => {
  const endless = 'model M class C attributes n : Integer init = 0 operations up() begin self.n := self.n + 1 end end';
  fs.writeFileSync(path.join(cwd, 'endless.use'), endless);
  const args = [
    'search',
    'endless.use',
    '--new',
    'C=3',
    '--timeout',
    '50',
    '--save',
    'p.clew',
    '--name',
    'cut',
    '--json',
  ];
  const child = spawn(process.execPath, [bin, ...args], { cwd });
  const ended = Promise.all([child.stdout.toArray(), once(child, 'exit')]);
  // A stored checkpoint shows that the search is under way.
  await vi.waitUntil(() => /"states":[1-9]/.test(clew('sessions', 'p.clew', '--json').stdout), { timeout: 50_000 });
  child.kill('SIGINT');
  const [output, [status]] = await ended;
  expect({ status, ...JSON.parse(output.join('')) }).toMatchObject({
    status: 3,
    complete: false,
    stoppedBy: 'interrupt',
  });
});

describe('a diagnostic', () => {
  const at = (text: string, word: string) => {
    const start = text.indexOf(word);
    return formatDiagnostic(diagnosticAt({ file: { path: 'm.use', text }, start, end: start + word.length }, 'Bad.'));
  };

  test('shows its line, with the marks under the place', () => {
    expect(at('model M\n\tclass Oops end', 'Oops')).toBe(
      'm.use:2:8: error: Bad.\n  2 | \tclass Oops end\n    | \t      ^^^^',
    );
  });

  test('cuts a long line to the part around the place', () => {
    const [, line, marks] = at(`${'x'.repeat(5000)} Oops ${'y'.repeat(5000)}`, 'Oops').split('\n');
    expect(line.length).toBeLessThan(130);
    expect(marks.indexOf('^^^^')).toBe(line.indexOf('Oops'));
  });

  test("passes on no escape code from the user's text", () => expect(at('Oops \x1b[2J', 'Oops')).not.toContain('\x1b'));

  test('about a whole file names no line', () => {
    expect(formatDiagnostic(InputError.about('m.use', 'Gone.').diagnostics[0])).toBe('m.use: error: Gone.');
  });
});

describe('examples', () => {
  test('copies a model that checks, and replaces no file of the user', () => {
    expect(clew('examples', 'hanoi').status).toBe(0);
    expect(clew('check', 'hanoi/hanoi.use', '--from', 'hanoi/hanoi-5.soil').status).toBe(0);
    fs.writeFileSync(path.join(cwd, 'hanoi/hanoi.use'), 'model Mine');
    expect(clew('examples', 'hanoi').status).toBe(2);
    expect(fs.readFileSync(path.join(cwd, 'hanoi/hanoi.use'), 'utf8')).toBe('model Mine');
  });
});

describe('the workbench', () => {
  test('is served until it is told to stop', async () => {
    const served = await serve([process.execPath, bin], { cwd });
    expect(await (await fetch(served.address)).text()).toContain('<title>Clew</title>');
    expect(await served.stop()).toBe(0);
  });

  test('says that a port is taken', async () => {
    const other = createServer().listen(0, '127.0.0.1');
    await once(other, 'listening');
    const result = clew('--port', String((other.address() as AddressInfo).port));
    other.close();
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('is in use') });
  });

  test.runIf(process.platform === 'linux' && !electronBinary()).each([
    ['', 'Electron has no display to open a window on'],
    [':0', "Electron's binary could not be downloaded"],
  ])('with DISPLAY=%s says in one line why it is not in Electron, and serves the browser', async (display, reason) => {
    const emptyMirror = createServer((_, response) => response.writeHead(404).end()).listen(0, '127.0.0.1');
    await once(emptyMirror, 'listening');
    const mirror = `http://127.0.0.1:${(emptyMirror.address() as AddressInfo).port}/`;
    // Without a PATH, no browser is opened.
    const child = spawn(process.execPath, [bin], {
      cwd,
      env: { PATH: cwd, HOME: cwd, DISPLAY: display, ELECTRON_MIRROR: mirror },
    });
    const [printed] = await once(child.stdout, 'data');
    child.kill();
    emptyMirror.close();
    expect(String(printed)).toMatch(/http:\/\/127\.0\.0\.1:\d+\/\w{32}\//);
    expect((await child.stderr.toArray()).join('')).toBe(`${reason}, so the workbench is served to your browser.\n`);
  });
});
