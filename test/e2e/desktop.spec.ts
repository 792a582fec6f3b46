// What only Electron can show.
import { spawnSync } from 'node:child_process';
import { electronBinary } from '../../main/cli/desktop.ts';
import { packageRoot } from '../../main/paths.ts';
import { expect, test, textView, usesDesktop } from './fixture.ts';

test.use(textView);

test.skip(!usesDesktop, "Electron's binary is not installed");

test('the page has no Node and opens no window', async ({ page }) => {
  await expect(page.getByRole('heading', { name: 'Examples' })).toBeVisible();
  expect(page.url()).toBe('clew://app/');
  expect(await page.evaluate(() => ['require', 'process'].filter((name) => name in window))).toEqual([]);
  expect(await page.evaluate(() => window.open('about:blank'))).toBeNull();
});

test('a native menu runs its command', async ({ page, clew }) => {
  await expect(page.getByRole('heading', { name: 'Examples' })).toBeVisible();
  await clew.window.app!.evaluate(({ Menu }) => Menu.getApplicationMenu()!.getMenuItemById('file.new')!.click());
  await expect(page).toHaveTitle('untitled.use – Clew');
});

test('closing the window asks before it loses work', async ({ page, clew }) => {
  await clew.newModel();
  await clew.typeInModel('class A end');
  await expect(page).toHaveTitle(/^●/);
  await clew.window.app!.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
  await expect(page.getByRole('dialog', { name: 'Save the changes to untitled.use?' })).toBeVisible();
});

test('a second instance hands its file to the first', async ({ page, clew }) => {
  await expect(page.getByRole('heading', { name: 'Examples' })).toBeVisible();
  const env = { ...process.env, CLEW_HOME: clew.path('.settings') };
  const args = ['--no-sandbox', packageRoot, clew.write('second.use', 'model Second')];
  expect(spawnSync(electronBinary()!, args, { env, timeout: 60_000 }).status).toBe(0);
  await expect(page).toHaveTitle('second.use – Clew');
});
