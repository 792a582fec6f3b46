import { readProject } from '../../main/store/documents.ts';
import { expect, test, textView, usesDesktop } from './fixture.ts';

test.use(textView);

test('a model is saved as it was written, and closing asks before it loses an edit', async ({ page, clew }) => {
  await clew.openModel('-- notes\r\nmodel M\r\n');
  await clew.typeInModel('class A end\n');
  await expect(page).toHaveTitle('● model.use – Clew');
  await clew.command('Close');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await clew.command('Close');
  await page.getByRole('dialog').getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page).toHaveTitle('Clew');
  expect(clew.read('model.use')).toBe('-- notes\r\nmodel M\r\nclass A end\r\n');
});

test("another editor's changes are loaded, and never overwrite the user's", async ({ page, clew }) => {
  clew.write('lib.use', 'model Lib class A end');
  await clew.openModel('import A from "lib.use"\nmodel M\n');
  clew.write('model.use', 'import A from "lib.use"\nmodel Theirs\n');
  await expect(clew.modelText).toContainText('model Theirs');
  await expect(page.getByRole('contentinfo')).toContainText('Model is valid');
  await page.getByRole('option', { name: 'A', exact: true }).click();
  await expect(page.getByRole('region', { name: 'Properties' })).toContainText('Imported from lib.use');
  clew.write('lib.use', 'model Lib class Other end');
  await expect(page.getByRole('contentinfo')).toContainText('1 error');

  await clew.typeInModel('class Mine end');
  clew.write('model.use', 'model Again\n');
  await page.getByRole('dialog').waitFor();
  await page.keyboard.type('still typing\n');
  await page.getByRole('button', { name: 'Load theirs' }).click();
  await expect(clew.modelText).toHaveText('model Again');
  await clew.command('Undo');
  await expect(clew.modelText).toContainText('class Mine end');

  clew.write('model.use', 'model OnceMore\n');
  await page.getByRole('button', { name: 'Keep mine' }).click();
  await clew.command('Save');
  await expect.poll(() => clew.read('model.use')).toContain('class Mine end');
});

test('a project is saved as edits are made, also across a restart of the host', async ({ page, clew }) => {
  await clew.openExample('rooms');
  const project = await clew.saveAs('rooms.clew');
  const storedText = () => expect.poll(() => readProject(project).data.model.text);
  await clew.typeInModel('-- first\n');
  await storedText().toContain('-- first');
  await clew.window.killHost();
  await clew.typeInModel('-- second\n');
  await storedText().toContain('-- first\n-- second');

  await clew.command('Close');
  await page.getByRole('list', { name: 'Recent files' }).getByText('rooms.clew').click();
  await clew.workspace('Verify');
  await expect(page.getByText('Broken promise').first()).toBeVisible();
});

test('a file that cannot be opened is reported, and the document stays', async ({ page, clew }) => {
  await clew.openModel('model Kept');
  await clew.window.choosePath(clew.write('broken.clew', 'no database'), () => clew.command('Open…'));
  await expect(page.getByRole('alert')).toContainText('broken.clew');
  await expect(clew.modelText).toHaveText('model Kept');
});

test("the browser's file dialog walks through folders, and asks before replacing", async ({ page, clew }) => {
  test.skip(usesDesktop, 'The dialogs are native');
  clew.write('course/week 1.use', 'model First');
  clew.write('course/week 2.use', 'model Second');
  clew.write('course/notes.txt', '');
  await page.getByRole('button', { name: 'Open…' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('option', { name: 'course' }).dblclick();
  await expect(dialog.getByRole('option')).toHaveText(['week 1.use', 'week 2.use']);
  expect(await clew.accessibilityFindings()).toEqual([]);
  await dialog.getByRole('option', { name: 'week 1.use' }).dblclick();
  await expect(clew.modelText).toHaveText('model First');

  await clew.window.choosePath('week 2', () => clew.command('Save as…'));
  await page.getByRole('button', { name: 'Replace' }).click();
  await expect(page).toHaveTitle('week 2.use – Clew');
  expect(clew.read('course/week 2.use')).toBe('model First');
  await page.reload();
  await expect(page).toHaveTitle('week 2.use – Clew');
});

test('a model that is dropped on the browser opens', async ({ page, clew }) => {
  test.skip(usesDesktop, 'A made-up file has no path');
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['model Dropped'], 'dropped.use'));
    return transfer;
  });
  await page.getByRole('heading', { name: 'Examples' }).dispatchEvent('drop', { dataTransfer });
  await expect(clew.modelText).toHaveText('model Dropped');
});
