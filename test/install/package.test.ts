// The npm package, installed outside the checkout as a user would.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { packageRoot } from '../../main/paths.ts';
import { launchChromium } from '../support/chromium.ts';
import { scratchFolder } from '../support/scratch.ts';
import { serve } from '../support/served.ts';
import { copySources, run, userEnvironment } from './support.ts';

const scratch = scratchFolder();

function packedFile(): string {
  const name = run(packageRoot, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim().split('\n').at(-1);
  return path.join(scratch, name!);
}

function gitUrl(): string {
  const repository = path.join(scratch, 'repository');
  copySources(repository);
  run(repository, 'git', 'init', '--quiet');
  run(repository, 'git', 'add', '--all');
  run(repository, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@localhost', 'commit', '--quiet', '-m', 'All');
  return `git+${pathToFileURL(repository)}`;
}

const program = `import { loadModel, loadSnapshot, search, type SearchResult } from 'clew-workbench';
import { find, prove } from 'clew-workbench/solve';

const text = 'model M class Lamp attributes lit : Boolean init = false operations flip() begin self.lit := not self.lit end end';
const { model } = loadModel({ path: 'm.use', text });
if (!model) throw new Error('No model');
const start = loadSnapshot(model, { path: 's.soil', text: "!new Lamp('a')\\n!new Lamp('b')" });
const result: SearchResult = await search(start);
// @ts-expect-error: this fails to fail if the types have decayed to any.
result.states satisfies string;
const found = await find(start, { goal: 'Lamp.allInstances->size() = 3' });
const proof = await prove(model, { property: 'Lamp.allInstances->forAll(lit)' });
// @ts-expect-error: as above.
found.verdict satisfies number;
console.log(result.states, found.verdict, proof.verdict);
`;

describe.each([
  { name: 'packed file', source: packedFile },
  { name: 'git URL', source: gitUrl },
])('installed from a $name', ({ name, source }) => {
  const home = path.join(scratch, name);
  const installed = path.join(home, 'node_modules/clew-workbench');
  const clew = path.join(home, 'node_modules/.bin/clew');

  beforeAll(() => {
    fs.mkdirSync(home);
    fs.writeFileSync(path.join(home, 'package.json'), '{ "private": true, "type": "module" }');
    run(home, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source());
  });

  test('it holds no sources, tests or build tools', () => {
    expect(fs.readdirSync(installed).filter((entry) => !/^[A-Z]/.test(entry))).toEqual([
      'dist',
      'main',
      'package.json',
      'resources',
    ]);
    expect(fs.readdirSync(path.join(installed, 'main'))).toEqual(['bin']);
    expect(fs.readFileSync(path.join(installed, 'dist/NOTICES.txt'), 'utf8')).toMatch(/@joint\/core [^]*\nelkjs /);
    const tools = ['vite', 'typescript', 'svelte', 'electron'];
    expect(tools.filter((tool) => fs.existsSync(path.join(home, 'node_modules', tool)))).toEqual([]);
  });

  test("it leaves the project's own Node alone, and brings one only where that is too old", () => {
    const node = (expression: string) => run(home, 'node', '-p', expression);
    expect(run(home, 'npm', 'exec', '--call', 'node -p process.execPath')).toBe(node('process.execPath'));
    expect(fs.readdirSync(path.join(home, 'node_modules/.bin'))).toEqual(['clew']);
    expect(fs.existsSync(path.join(installed, 'dist/runtime'))).toBe(Number(node('process.versions.napi')) < 10);
  });

  test('it searches on two threads, and keeps the session', () => {
    run(home, clew, 'examples', 'marriage');
    const question = ['marriage/marriage.use', '--from', 'marriage/marriage-6x6.soil', '--threads', '2', '--stats'];
    const result = JSON.parse(run(home, clew, 'search', ...question, '--save', 'p.clew', '--name', 'all', '--json'));
    expect(result).toMatchObject({ complete: true, states: 414_034, statistics: { threads: 2 } });
    expect(JSON.parse(run(home, clew, 'sessions', 'p.clew', '--json')).sessions).toMatchObject([{ states: 414_034 }]);
  });

  test('its workbench finds a trace for a newcomer', async () => {
    const served = await serve([clew], { cwd: home, env: { ...userEnvironment, CLEW_HOME: 'settings' } });
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      await page.goto(served.address);
      await page.getByRole('button', { name: 'Find a trace' }).click();
      await page
        .getByRole('option', { name: /bob\.divorce\(\)/ })
        .first()
        .waitFor();
    } finally {
      await browser.close();
      expect(await served.stop()).toBe(0);
    }
  });

  test('its engine can be imported, with types', () => {
    fs.writeFileSync(path.join(home, 'program.ts'), program);
    const compiler = path.join(packageRoot, 'node_modules/typescript/bin/tsc');
    run(
      home,
      process.execPath,
      compiler,
      '--strict',
      '--skipDefaultLibCheck',
      '--module',
      'nodenext',
      '--target',
      'es2023',
      'program.ts',
    );
    expect(run(home, 'node', 'program.js')).toBe('4 found fails\n');
  });
});
