// `clew shell` on a real terminal, which the `script` of util-linux provides. Each key waits for the last one's answer.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { packageRoot } from '../../../main/paths.ts';
import { scratchFolder } from '../../support/scratch.ts';

const hasTerminals = spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout?.includes('util-linux');
const home = scratchFolder();
const keys = { up: '\x1b[A', tab: '\t', enter: '\r', interrupt: '\x03', leave: '\x04' };

async function openShell() {
  const command = '"$NODE" main/bin/clew.js shell test/models/marriage.use --from test/models/abc-single.soil';
  const env = {
    ...process.env,
    NODE: process.execPath,
    SHELL: '/bin/sh',
    TERM: 'xterm',
    CLEW_HOME: path.join(home, 'settings'),
  };
  const terminal = spawn('script', ['--quiet', '--return', '--command', command, '/dev/null'], {
    cwd: packageRoot,
    env,
  });
  onTestFinished(() => void terminal.kill());
  let screen = '';
  terminal.stdout.setEncoding('utf8').on('data', (text: string) => (screen += text));
  async function press(typed: string, answer: RegExp): Promise<void> {
    screen = '';
    terminal.stdin.write(typed);
    await expect.poll(() => stripVTControlCharacters(screen), { timeout: 20_000, interval: 10 }).toMatch(answer);
  }
  async function leave(): Promise<unknown> {
    terminal.stdin.write(keys.leave);
    return (await once(terminal, 'exit'))[0];
  }
  await press('', /clew> $/);
  return { press, leave };
}

test.runIf(hasTerminals)(
  'the shell completes names, and keeps its history for the next time',
  async () => {
    const first = await openShell();
    await first.press('? ada.civ', /civ$/);
    await first.press(keys.tab, /stat$/);
    await first.press(keys.enter, /CivilStatus::single[^]*clew> $/);
    await first.press('? dropped', /dropped$/);
    await first.press(keys.interrupt, /clew> $/);
    await first.press(`? nobody${keys.enter}`, /no variable or object 'nobody'[^]*clew> $/);
    expect(await first.leave()).toBe(0);

    const second = await openShell();
    await second.press(keys.up, /\? nobody$/);
    await second.press(keys.up, /\? ada\.civstat$/);
    await second.press(keys.enter, /CivilStatus::single[^]*clew> $/);
    expect(await second.leave()).toBe(0);
  },
  60_000,
);
