import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { packageRoot } from '../../main/paths.ts';
import { writeText } from '../../main/platform/source-files.ts';
import { scratchFolder } from '../support/scratch.ts';

const scratch = scratchFolder();
const isUnix = process.platform !== 'win32';

function oldFile(name = 'out.txt') {
  const file = path.join(fs.mkdtempSync(path.join(scratch, 'case-')), name);
  fs.writeFileSync(file, 'old');
  return file;
}

function expectAlone(file: string, content: string) {
  expect(fs.readFileSync(file, 'utf8')).toBe(content);
  expect(fs.readdirSync(path.dirname(file))).toEqual([path.basename(file)]);
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

describe.runIf(isUnix)('a command', () => {
  const model = path.join(packageRoot, 'test/models/marriage.use');
  const clew = (line: string, ...args: string[]) =>
    spawnSync('sh', ['-c', line, 'sh', process.execPath, path.join(packageRoot, 'main/bin/clew.js'), ...args], {
      cwd: scratch,
      encoding: 'utf8',
    });

  // To the writer, a limit on the size of files is a disk that fills half way.
  test.each([
    ['export', ['xmi', model]],
    ['report', ['p.clew', 'all']],
  ])('%s keeps the old file when the disk fills', (command, args) => {
    if (command === 'report') clew('"$@"', 'search', model, '--save', 'p.clew', '--name', 'all');
    const file = oldFile();
    const refused = clew('ulimit -f 1; "$@"', command, ...args, '-o', file);
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('larger than this system allows') });
    expectAlone(file, 'old');
  });

  test('can write to a pipe', () => {
    expect(clew('"$@" | cat', 'export', 'xmi', model, '-o', '/dev/stdout').stdout).toContain('uml:Class');
  });
});

test.runIf(isUnix)('a file keeps its mode, and a link stays a link', () => {
  const file = oldFile();
  fs.chmodSync(file, 0o640);
  for (const target of [file, `${file}.new`]) {
    fs.symlinkSync(path.basename(target), `${target}.link`);
    writeText(`${target}.link`, 'new');
    expect([fs.readFileSync(target, 'utf8'), fs.lstatSync(`${target}.link`).isSymbolicLink()]).toEqual(['new', true]);
  }
  expect(fs.statSync(file).mode & 0o777).toBe(0o640);
});

test('a name may be as long as the system allows', () => {
  const file = oldFile('n'.repeat(255));
  writeText(file, 'new');
  expectAlone(file, 'new');
});

describe('on Windows, a file that another program holds', () => {
  function holdFor(tries: number, code: string) {
    vi.stubGlobal('process', { ...process, platform: 'win32' });
    const { renameSync } = fs;
    vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
      if (tries-- > 0) throw Object.assign(new Error(code), { code });
      renameSync(from, to);
    });
  }

  test.each(['EPERM', 'EBUSY'])('for a moment is replaced after %s', (code) => {
    const file = oldFile();
    holdFor(3, code);
    writeText(file, 'new');
    expectAlone(file, 'new');
  });

  test('for good is left as it was', () => {
    const file = oldFile();
    holdFor(Infinity, 'EBUSY');
    expect(() => writeText(file, 'new')).toThrow('Another program is using this file.');
    expectAlone(file, 'old');
  });
});
