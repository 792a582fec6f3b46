import { expect, test } from './fixture.ts';

test('the About dialog shows the licences of the libraries', async ({ page, clew }) => {
  await clew.menu('Help', 'About Clew');
  await page.getByRole('button', { name: 'Licences of the libraries…' }).click();
  await expect(page.getByRole('textbox', { name: 'Licences of the libraries' })).toContainText('@codemirror/');
});
