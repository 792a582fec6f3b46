import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { packageRoot } from '../main/paths.ts';
import { scratchFolder } from './support/scratch.ts';
import { exchangesIn, fitsTranscript } from './support/transcript.ts';

const scratch = scratchFolder();
const pages = fs.globSync(['*.md', 'docs/**/*.md'], { cwd: packageRoot }).sort();
const read = (page: string) => fs.readFileSync(path.join(packageRoot, page), 'utf8');

/** Stands for the project's root, so that the files which a page makes do not stay. */
function folderFor(page: string): string {
  const cwd = path.join(scratch, page);
  for (const part of ['resources', 'test/models']) {
    fs.cpSync(path.join(packageRoot, part), path.join(cwd, part), { recursive: true });
  }
  return cwd;
}

describe.each(pages)('%s', (page) => {
  const exchanges = exchangesIn(read(page));

  if (exchanges.length > 0) {
    test('its commands print what it shows', { timeout: 300_000 }, () => {
      const options = { cwd: folderFor(page), input: '', encoding: 'utf8' } as const;
      const env = { ...process.env, NODE: process.execPath, CLEW: path.join(packageRoot, 'main/bin/clew.js') };
      let lastStatus = 0;
      for (const { command, output } of exchanges) {
        const script = `exec 2>&1; clew() { "$NODE" "$CLEW" "$@"; }; (exit ${lastStatus}); ${command}`;
        const { stdout, status } = spawnSync('sh', ['-c', script], { ...options, env });
        lastStatus = status ?? 1;
        expect.soft(fitsTranscript(stdout, output) ? output : stdout, command).toBe(output);
      }
    });
  }

  test('its links lead to files', () => {
    const prose = read(page).replace(/```.*?```|`.*?`/gs, '');
    const targets = [...prose.matchAll(/\]\((?!\w+:)([^)#]+)[^)]*\)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !fs.existsSync(path.join(packageRoot, path.dirname(page), target)))).toEqual([]);
  });
});

describe('a transcript', () => {
  test('is split into commands, which may continue on the next line', () => {
    expect(exchangesIn('```console\n$ a \\\n  b\nout\n$ c\n```\n```sh\n$ d\n```\n')).toEqual([
      { command: 'a \\\n  b', output: 'out\n' },
      { command: 'c', output: '' },
    ]);
  });

  test.each([
    ['8 states in 0.31 s\n', '8 states in 12 ms\n', true],
    ['9 states in 0.31 s\n', '8 states in 0.31 s\n', false],
    ['a\nb\nc\nd\n', 'a\n...\nd\n', true],
    ['a\nb\nc\n', 'a\n...\nd\n', false],
    ['a (b) c\n', 'a (...) c\n', true],
    ['a\nb\n', 'a\n', false],
    ['a\n', '', false],
  ])('%j against %j fits: %s', (printed, shown, fits) => expect(fitsTranscript(printed, shown)).toBe(fits));
});
