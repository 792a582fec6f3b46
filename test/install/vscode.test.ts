// The packed extension in a real editor. CLEW_CODE_SERVER is the path of the `code-server` program.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect as eventually, type Locator } from '@playwright/test';
import { expect, onTestFinished, test, vi } from 'vitest';
import { packageRoot } from '../../main/paths.ts';
import { launchChromium } from '../support/chromium.ts';
import { clewEntry, folderWithFiles, gateFiles } from '../support/folders.ts';
import { scratchFolder } from '../support/scratch.ts';
import { run } from './support.ts';

const editor = process.env.CLEW_CODE_SERVER ?? '';
const scratch = scratchFolder();

async function startEditor(command: string[]): Promise<string> {
  const own = [
    '--user-data-dir',
    scratch,
    '--extensions-dir',
    path.join(scratch, 'extensions'),
    '--config',
    path.join(scratch, 'config.yaml'),
  ];
  run(packageRoot, process.execPath, 'main/build/build.ts', 'vscode');
  run(scratch, editor, ...own, '--install-extension', path.join(packageRoot, 'release/clew.vsix'));
  const settings = { 'clew.command': command, 'workbench.startupEditor': 'none', 'chat.disableAIFeatures': true };
  for (const owner of ['User', 'Machine']) {
    fs.mkdirSync(path.join(scratch, owner), { recursive: true });
    fs.writeFileSync(path.join(scratch, owner, 'settings.json'), JSON.stringify(settings));
  }
  const quiet = ['--disable-telemetry', '--disable-update-check', '--disable-workspace-trust'];
  // It needs the Node that came with it: under another, its extensions hang.
  const PATH = [path.dirname(editor), process.env.PATH].join(path.delimiter);
  const env = { ...process.env, PATH, EXTENSIONS_GALLERY: '{}' };
  const server = spawn(editor, [...own, ...quiet, '--auth', 'none', '--bind-addr', '127.0.0.1:0'], {
    detached: true,
    env,
  });
  onTestFinished(() => void process.kill(-Number(server.pid)));
  let printed = '';
  server.stdout.on('data', (data: Buffer) => (printed += String(data)));
  return vi.waitUntil(() => /http:\/\/127\.0\.0\.1:\d+/.exec(printed)?.[0], 60_000);
}

test.skipIf(!editor)('the extension marks mistakes, runs questions, and opens Clew', { timeout: 300_000 }, async () => {
  const { folder, at, read } = folderWithFiles(scratch, {
    ...gateFiles,
    'gate.use': gateFiles['gate.use'].replace('passed < 2', 'passed < 3'),
    'wrong.soil': '!new Gaet',
    'noting.cjs': `if (process.argv[2] === 'open') require('fs').writeFileSync(__dirname + '/opened', process.argv[3]);
      else import(${JSON.stringify(clewEntry)});`,
  });
  const address = await startEditor([process.execPath, at('noting.cjs')]);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(60_000);
  const sees = (locator: Locator) => eventually(locator.first()).toBeVisible({ timeout: 90_000 });
  await page.goto(`${address}/?folder=${folder}`);

  await page.getByRole('treeitem', { name: 'wrong.soil' }).click();
  await sees(page.locator('.squiggly-error'));

  await page.getByRole('treeitem', { name: 'gate.use' }).click();
  await page.getByRole('button', { name: 'Open in Clew' }).click();
  await vi.waitFor(() => expect(read('opened')).toBe(at('gate.use')), 60_000);

  await page.getByRole('tab', { name: /^Testing/ }).click();
  await sees(page.getByRole('treeitem', { name: /gate\.questions\.yaml/ }));
  await page
    .getByRole('button', { name: /^Run Tests/ })
    .first()
    .click();
  // The broken invariant fails one question, and leaves the temporal one inconclusive.
  await sees(page.getByText('1/3'));
});
