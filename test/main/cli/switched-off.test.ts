import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot } from '../../../main/paths.ts';
import { scratchFolder } from '../../support/scratch.ts';

const cwd = scratchFolder();
const bin = path.join(packageRoot, 'main/bin/clew.js');

function clew(...args: string[]): string {
  fs.writeFileSync(
    path.join(cwd, 'lamp.use'),
    `model Lamps
    class Lamp attributes lit : Boolean init = false operations
      light() /* switched off: begin self.lit := false end */
        pre dark: true or (not lit) post lit: lit
      glows() : Boolean = lit pre known: true or (lit.isDefined)
    constraints inv dark: not lit
    end`,
  );
  return spawnSync(process.execPath, [bin, ...args], { cwd, encoding: 'utf8' }).stdout;
}

const ignoring = ['--ignore', 'Lamp::dark'];
const all = [
  /Switched off\W.*Lamp::dark/s,
  /Conditions switched off\W.*Lamp::light::dark, Lamp::glows::known/s,
  /Bodies switched off\W.*Lamp::light/s,
];

function expectAllIn(text: string): void {
  for (const line of all) expect(text).toMatch(line);
}

test('a body that is off does not run, and the verdict, its session and its report name all that is off', () => {
  const question = ['--new', 'Lamp=1', '--goal', 'Lamp.allInstances->exists(lit)', ...ignoring];
  const verdict = clew('search', 'lamp.use', ...question, '--save', 'lamp.clew', '--name', 'lit');
  expect(verdict).toContain('The goal can be reached');
  expectAllIn(verdict);
  expectAllIn(clew('sessions', 'lamp.clew', 'lit'));
  clew('report', 'lamp.clew', 'lit', '-o', 'lit.html');
  expectAllIn(fs.readFileSync(path.join(cwd, 'lit.html'), 'utf8'));
});

test.each([
  ['ltl', 'always {true}'],
  ['prove', '--scope', 'Lamp=1'],
])('%s names all that is off', (command, ...flags) => expectAllIn(clew(command, 'lamp.use', ...flags, ...ignoring)));

test('find names only what bears on a state', () => {
  expect(JSON.parse(clew('find', 'lamp.use', '--scope', 'Lamp=1', '--json', ...ignoring))).toMatchObject({
    ignored: ['Lamp::dark'],
    switchedOff: { conditions: ['Lamp::glows::known'], bodies: [] },
  });
});
