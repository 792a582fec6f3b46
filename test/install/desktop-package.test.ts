// The desktop application as a user gets it: packed, unpacked elsewhere, and started on a machine with no Node.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from '@playwright/test';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { electronBinary } from '../../main/cli/desktop.ts';
import { packageRoot } from '../../main/paths.ts';
import { ensureDisplay } from '../support/display.ts';
import { scratchFolder } from '../support/scratch.ts';
import { serve } from '../support/served.ts';
import { run } from './support.ts';

const scratch = scratchFolder();
const application = path.join(scratch, 'my programs');
const tools = path.join(scratch, 'bin');

/** Its PATH has the command, by a link, and no Node. */
const bare = () => ({
  cwd: scratch,
  env: {
    PATH: tools,
    HOME: scratch,
    CLEW_HOME: path.join(scratch, 'settings'),
    DISPLAY: process.env.DISPLAY,
    XAUTHORITY: process.env.XAUTHORITY,
    // Chromium's sandbox refuses root, and needs rights that containers lack.
    ELECTRON_DISABLE_SANDBOX: '1',
  },
});

function clew(...args: string[]) {
  const { status, stdout, stderr } = spawnSync('clew', [...args, '--json'], { ...bare(), encoding: 'utf8' });
  expect(stdout, stderr).not.toBe('');
  return { status, ...JSON.parse(stdout) };
}

const world = (name: string, start = name) => [
  path.join(packageRoot, `test/models/${name}.use`),
  ...['--from', path.join(packageRoot, `test/models/${start}.soil`)],
];

// CLEW_SHELL=desktop makes a missing Electron a failure.
const isWanted = process.platform === 'linux' && (electronBinary() || process.env.CLEW_SHELL === 'desktop');

describe.runIf(isWanted)('the packed application', () => {
  let endDisplay: (() => void) | undefined;
  afterAll(() => endDisplay?.());

  beforeAll(async () => {
    const builder = path.join(packageRoot, 'main/build/pack-folder.ts');
    const archive = run(scratch, process.execPath, builder, 'release').trim().split('\n').at(-1)!;
    for (const folder of [application, tools]) fs.mkdirSync(folder);
    run(application, 'tar', '-xzf', archive, '--strip-components=1');
    fs.symlinkSync(path.join(application, 'bin/clew'), path.join(tools, 'clew'));
    for (const tool of ['dirname', 'readlink']) {
      fs.symlinkSync(run(scratch, 'sh', '-c', `command -v ${tool}`).trim(), path.join(tools, tool));
    }
    endDisplay = await ensureDisplay();
  });

  test('has its fuses set', () => {
    const marker = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX';
    const binary = fs.readFileSync(path.join(application, 'clew'));
    // After the marker come a version, a count, and a digit for each fuse.
    const first = binary.indexOf(marker) + marker.length + 2;
    expect(binary.toString('latin1', first, first + 8)).toBe('10001100');
  });

  test("holds its notices as a plain file, no second Node, and no other system's SQLite", () => {
    expect(fs.readFileSync(path.join(application, 'resources/NOTICES.txt'), 'utf8')).toContain('@joint/core');
    const modules = path.join(application, 'resources/app.asar.unpacked/node_modules');
    expect(fs.readdirSync(modules)).not.toContain('node');
    const binaries = fs.readdirSync(path.join(modules, 'better-sqlite3/prebuilds'));
    expect(binaries.filter((name) => !name.startsWith('linux-'))).toEqual([]);
  });

  test('has a command that searches on two threads, solves and saves', () => {
    const saving = ['--save', 'p.clew', '--name', 'all'];
    const searched = clew('search', ...world('marriage', 'marriage-6x6'), '--threads', '2', '--stats', ...saving);
    expect(searched).toMatchObject({ status: 0, states: 414_034, statistics: { threads: 2 } });
    expect(clew('sessions', 'p.clew').sessions).toMatchObject([{ complete: true, states: 414_034 }]);
    expect(clew('find', world('marriage')[0])).toMatchObject({ status: 0, verdict: 'found' });
  });

  test('ends a search as inconclusive when its threads fill the heap that they share', { timeout: 300_000 }, () => {
    const result = clew('search', ...world('growing-log'), '--threads', '8', '--max-memory', '16000');
    expect(result).toMatchObject({ status: 3, verdict: 'inconclusive', stoppedBy: 'memory' });
    expect(result.states).toBeGreaterThan(1000);
  });

  test('serves the workbench to a browser', async () => {
    const served = await serve(['clew'], bare());
    onTestFinished(async () => void (await served.stop()));
    expect(await (await fetch(served.address)).text()).toContain('<title>Clew</title>');
  });

  test('opens its window from the command', async () => {
    const file = path.join(scratch, 'mine.use');
    fs.writeFileSync(file, 'model Mine');
    const command = spawn('clew', [file], { ...bare(), stdio: 'ignore' });
    onTestFinished(() => void command.kill());
    const recent = path.join(scratch, 'settings/recent.json');
    await expect.poll(() => fs.readFileSync(recent, 'utf8'), { timeout: 60_000 }).toContain('mine.use');
    command.kill();
    expect(await once(command, 'exit')).toEqual([0, null]);
  });

  test('opens a project by its path, and answers a question in it', async () => {
    clew('examples', 'marriage');
    expect(clew('search', 'marriage/marriage.use', '--save', 'window.clew', '--name', 'first').status).toBe(0);
    // The fuses shut out Playwright's own way into Electron.
    const app = spawn(path.join(application, 'clew'), ['--remote-debugging-port=0', 'window.clew'], bare());
    onTestFinished(() => void app.kill('SIGKILL'));
    let address = '';
    for await (const line of createInterface(app.stderr)) if ((address = /ws:\/\/\S+/.exec(line)?.[0] ?? '')) break;
    app.stderr.resume();
    const [context] = (await chromium.connectOverCDP(address)).contexts();
    const page = context.pages().at(0) ?? (await context.waitForEvent('page'));

    await page.getByRole('heading', { level: 1, name: 'window.clew' }).waitFor();
    await page.getByRole('tab', { name: 'Verify' }).click();
    await page.getByRole('button', { name: 'Run', exact: true }).click();
    await expect.poll(() => clew('sessions', 'window.clew').sessions, { timeout: 60_000 }).toHaveLength(2);
    app.kill();
    expect(await once(app, 'exit')).toEqual([0, null]);
  });
});
