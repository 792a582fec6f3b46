// What only Electron can show.
import { spawnSync } from 'node:child_process';
import { electronBinary } from '../../main/cli/desktop.ts';
import { packageRoot } from '../../main/paths.ts';
import { readDetail } from '../../main/sessions/detail.ts';
import { createProject } from '../../main/store/documents.ts';
import { readExample } from '../../main/folder/examples.ts';
import { listSessions } from '../../main/store/sessions.ts';
import type { Driver } from '../support/driver.ts';
import { expect, test, textView, usesDesktop } from './fixture.ts';
import { VerifyPage } from './verify-page.ts';

test.use(textView);

test.skip(!usesDesktop, 'The browser is under test');

const closeWindow = (clew: Driver) =>
  clew.window.app!.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());

async function openProject(clew: Driver, data: ReturnType<typeof readExample>) {
  const project = clew.path('p.clew');
  createProject(project, data);
  await clew.openFile(project);
  await clew.workspace('Verify');
  return project;
}

test('the page has no Node and opens no window', async ({ page }) => {
  await expect(page.getByRole('heading', { name: 'Examples' })).toBeVisible();
  expect(page.url()).toBe('clew://app/');
  expect(await page.evaluate(() => ['require', 'process'].filter((name) => name in window))).toEqual([]);
  expect(await page.evaluate(() => window.open('about:blank'))).toBeNull();
});

test('the native menus follow the document, and the native dialogs name its files', async ({ page, clew }) => {
  const canSave = () =>
    clew.window.app!.evaluate(({ Menu }) => Menu.getApplicationMenu()?.getMenuItemById('file.save')?.enabled);
  await expect.poll(canSave).toBe(false);
  await clew.menu('File', 'New model');
  await expect.poll(canSave).toBe(true);
  await clew.window.choosePath('named', () => clew.menu('File', 'Save as project…'));
  await expect(page).toHaveTitle('named.clew – Clew');

  await clew.menu('File', 'Export', 'Model as XMI…');
  const save = () => page.getByRole('dialog').getByRole('button', { name: 'Save…' }).click();
  await clew.window.choosePath('missing/model', save);
  await expect(page.getByRole('alert')).toContainText('There is no such file or folder.');
});

test('closing the window asks before it loses work, and saves it', async ({ page, clew }) => {
  await clew.openModel('model M\n');
  await clew.typeInModel('class A end');
  await expect(page).toHaveTitle(/^●/);
  const question = page.getByRole('dialog', { name: 'Save the changes to model.use?' });
  await closeWindow(clew);
  await question.getByRole('button', { name: 'Cancel' }).click();
  await closeWindow(clew);
  const ended = clew.window.app!.waitForEvent('close');
  await question.getByRole('button', { name: 'Save', exact: true }).dispatchEvent('click');
  await ended;
  expect(clew.read('model.use')).toBe('model M\nclass A end');
});

test('a Windows session that ends is held up by unsaved work alone', async ({ page, clew }) => {
  const isHeldUp = () =>
    clew.window.app!.evaluate(({ BrowserWindow }) => {
      let isPrevented = false;
      BrowserWindow.getAllWindows()[0].emit('query-session-end', { preventDefault: () => (isPrevented = true) });
      return isPrevented;
    });
  await clew.openModel('model M\n');
  expect(await isHeldUp()).toBe(false);
  await clew.typeInModel('class A end');
  await expect.poll(isHeldUp).toBe(true);
  await expect(page.getByRole('dialog', { name: 'Save the changes to model.use?' })).toBeVisible();
});

test('a second instance hands its file to the first, and so does the Finder', async ({ page, clew }) => {
  await expect(page.getByRole('heading', { name: 'Examples' })).toBeVisible();
  const env = { ...process.env, CLEW_HOME: clew.path('.settings') };
  clew.write('course/second.use', 'model Second');
  const args = ['--no-sandbox', packageRoot, 'second.use'];
  expect(spawnSync(electronBinary()!, args, { cwd: clew.path('course'), env, timeout: 60_000 }).status).toBe(0);
  await expect(page).toHaveTitle('second.use – Clew');

  const third = clew.write('third.use', 'model Third');
  await clew.window.app!.evaluate(({ app }, file) => app.emit('open-file', { preventDefault() {} }, file), third);
  await expect(page).toHaveTitle('third.use – Clew');
});

test('the utility process searches on two threads, solves, and keeps both in SQLite', async ({ page, clew }) => {
  const questions = [
    { kind: 'search', name: 'All', snapshot: 'marriage-6x6', options: { threads: 2, symmetry: false } },
    { kind: 'find', name: 'Any', options: { scopes: ['Person=2'] } },
  ];
  const project = await openProject(clew, { ...readExample('marriage'), questions });
  const verify = new VerifyPage(page);
  await verify.choose('All');
  await verify.run('414,034 states');
  await verify.choose('Any');
  await verify.run('A snapshot meets all constraints');
  await expect.poll(() => listSessions(project)).toHaveLength(2);
  expect(readDetail(project, 'All').result).toMatchObject({ complete: true, statistics: { threads: 2 } });
});

test('a search that runs when the window closes keeps its results', async ({ page, clew }) => {
  const text = 'model M class C attributes n : Integer init = 0 operations up() begin self.n := self.n + 1 end end';
  const project = await openProject(clew, {
    ...readExample('marriage'),
    model: { path: 'm.use', text, imports: [] },
    snapshots: [{ name: 'one', script: "!new C('c')" }],
    questions: [{ kind: 'search', name: 'Endless', snapshot: 'one', options: {} }],
    watches: [],
  });
  await new VerifyPage(page).button('Run').click();
  await expect.poll(() => listSessions(project)).toHaveLength(1);
  await Promise.all([clew.window.app!.waitForEvent('close'), closeWindow(clew)]);
  expect(readDetail(project, 'Endless').result).toMatchObject({ verdict: 'inconclusive', stoppedBy: 'interrupt' });
});
