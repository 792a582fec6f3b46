import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, test, vi } from 'vitest';
import { clewEntry, folderWithFiles, gateFiles } from '../../support/folders.ts';
import { scratchFolder } from '../../support/scratch.ts';

const scratch = scratchFolder();
const broken = gateFiles['gate.use'].replace('passed < 2', 'passed < 3');

describe('test', () => {
  test('passes a folder, and fails another model with a trace and a report', () => {
    const { clew, read } = folderWithFiles(scratch, { ...gateFiles, 'broken.use': broken });
    expect(clew('test')).toMatchObject({ status: 0, stdout: expect.stringContaining('3 questions: 3 passed.') });
    const { status, stdout } = clew(
      'test',
      'gate.use',
      '--model',
      'broken.use',
      '--filter',
      'ERRORS',
      '--junit',
      'r.xml',
    );
    expect([status, stdout]).toEqual([1, expect.stringMatching(/✗ no errors[^]*6\. north\.pass\(\)[^]*Gate::few/)]);
    expect(read('r.xml')).toMatch(/tests="1" failures="1"[^]*line="7"[^]*<failure[^]*north\.pass/);
  });

  test('gives mistakes in OCL and in scripts their places, and asks the other questions', () => {
    const { clew, write } = folderWithFiles(scratch, { ...gateFiles, 'bad.soil': '\n!new Gaet' });
    const more =
      '  - {name: a, kind: search, from: bad.soil}\n  - name: b\n    kind: search\n    goal: north.position = #open\n';
    write('gate.questions.yaml', gateFiles['gate.questions.yaml'].replace('north.passed', 'north.pased') + more);
    const { status, stdout } = clew('test', '--json');
    const { questions, diagnostics } = JSON.parse(stdout);
    expect([status, questions.map(({ passed }) => passed)]).toEqual([2, [true, false, true, false, false]]);
    expect(diagnostics).toMatchObject([
      { file: 'gate.questions.yaml', line: 14, column: 17 },
      { file: 'bad.soil', line: 2, column: 6 },
      { line: 24, message: expect.stringContaining('start of a comment') },
    ]);
  });

  test('does not pass what rests on a guess', () => {
    const { clew } = folderWithFiles(scratch, {
      'm.use':
        'model M class C attributes n : Integer init: 0 operations set(s : String) begin self.n := s.size() end end',
      's.soil': '!new C',
      'm.questions.yaml': 'from: s.soil\nquestions: [{name: a, kind: search}]',
    });
    expect(clew('test').status).toBe(3);
  });

  test('asks again when a file changes', async () => {
    const { folder, write } = folderWithFiles(scratch);
    const child = spawn(process.execPath, [clewEntry, 'test', '--watch'], { cwd: folder });
    let printed = '';
    child.stdout.on('data', (data) => (printed += data));
    try {
      await vi.waitFor(() => expect(printed).toContain('3 passed'), 20_000);
      write('gate.use', broken);
      await vi.waitFor(() => expect(printed).toContain('1 failed'), 20_000);
    } finally {
      child.kill();
      await once(child, 'exit');
    }
  });
});

test('a questions file comes out of a project as it went in', () => {
  const { clew, read } = folderWithFiles(scratch);
  expect(clew('project', 'pack', 'p.CLEW', 'gate.questions.yaml').stdout).toContain('1 snapshot and 3 questions');
  expect(clew('project', 'pack', 'q.clew', 'p.CLEW').stderr).toContain('Give the project first');
  expect(clew('test', 'p.CLEW').status).toBe(0);
  clew('project', 'unpack', 'p.CLEW', 'out');
  for (const [name, text] of Object.entries(gateFiles)) expect(read(`out/${name}`)).toBe(text);
});

test('check and diff go on after a file with errors', () => {
  const { clew } = folderWithFiles(scratch, { ...gateFiles, 'bad.use': 'model M class', 'more.use': broken });
  expect(clew('check', 'bad.use', 'gate.use')).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/gate.use: The model[^]*1 with errors/),
  });
  const { status, stdout } = clew('diff', 'gate.use', 'bad.use', 'more.use', 'gate.use');
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/bad.use +Has errors +1:.*\nmore.use +Weaker +Gate::lift.*\ngate.use +Same/),
  ]);
});
