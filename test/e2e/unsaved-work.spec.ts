import fs from 'node:fs';
import type { Page } from '@playwright/test';
import { readProject } from '../../main/store/documents.ts';
import { expect, test, textView } from './fixture.ts';
import { ModelPage } from './model-page.ts';

const shop = `model Shop
class Till
attributes
  cash : Integer
operations
  ring() begin self.cash := 1 end
constraints
  inv solvent: cash >= 0 -- no debts
end
class Door
end
`;

const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const saveState = (page: Page) => page.getByRole('contentinfo').locator('> span').last();
const select = (page: Page, name: string) =>
  page.getByRole('listbox', { name: 'Elements' }).getByRole('option', { name, exact: true }).click();

async function retype(page: Page, name: string, text: string): Promise<void> {
  await field(page, name).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

test('what is typed in a field is saved, kept and undone with the document', async ({ page, clew }) => {
  const model = await ModelPage.of(clew, shop);
  const body = field(page, 'Body of ring');
  const showBody = () => model.properties.getByRole('button', { name: 'ring()' }).click();
  async function expectSavedWith(text: string): Promise<void> {
    await expect(saveState(page)).toHaveText('Unsaved changes');
    await page.keyboard.press('ControlOrMeta+s');
    await expect(saveState(page)).toHaveText('Saved');
    expect(clew.read('model.use')).toContain(text);
  }

  await test.step('Ctrl+S with the cursor still in the field', async () => {
    await model.title('Door').dblclick();
    await field(page, 'Edit class name').fill('Gate');
    await expectSavedWith('class Gate');
    await select(page, 'Till');
    await expect(field(page, 'Invariant solvent')).toHaveText('cash >= 0 -- no debts');
    await retype(page, 'Invariant solvent', 'cash >= 5');
    await expectSavedWith('cash >= 5');
    await retype(page, 'Name', 'Desk');
    await expectSavedWith('class Desk');
  });

  await test.step('Ctrl+Z in the Name field takes back the field and the model', async () => {
    await page.keyboard.press('ControlOrMeta+z');
    await expect(model.title('Till')).toBeVisible();
    await expect(field(page, 'Name')).toHaveValue('Till');
  });

  await showBody();
  await retype(page, 'Body of ring', 'self.cash := 7');
  await expectSavedWith('self.cash := 7');

  await test.step('a body with a slip outlives its field, a rename and Escape', async () => {
    await retype(page, 'Body of ring', 'self.cash := := 8');
    await select(page, 'Gate');
    await expect(page.getByRole('contentinfo')).toContainText('1 draft not in the model');
    await select(page, 'Till');
    await field(page, 'Name').fill('Counter');
    await page.keyboard.press('Enter');
    await expect(model.title('Counter')).toBeVisible();
    await showBody();
    await body.press('Escape');
    await expect(body).toContainText('self.cash := 7');
    await page.keyboard.press('ControlOrMeta+z');
    await expect(body).toHaveText('self.cash := := 8');
  });

  await page.keyboard.press('ControlOrMeta+s');
  await expect(page.getByText('The body of operation Counter::ring is not saved.')).toBeVisible();
  await expect(saveState(page)).toHaveText('Unsaved changes');
  await clew.command('Close');
  await expect(page.getByRole('dialog')).toContainText('The body of operation Counter::ring');
  await button(page, 'Save').click();
  await expect(page).toHaveTitle('Clew');
  expect(clew.read('model.use')).toContain('-- self.cash := := 8');
});

test.describe(() => {
  test.use(textView);

  test('the file and the window are kept true to each other', async ({ page, clew }) => {
    await test.step('lines that were not edited keep their bytes, also in a copy', async () => {
      const old = Buffer.from('-- \x93caf\xe9\x94\rmodel M\n-- mixed\r\n', 'latin1');
      await clew.openFile(clew.write('old.use', old));
      await clew.typeInModel('-- 5 €\n');
      await clew.command('Save');
      const wanted = Buffer.concat([old, Buffer.from('-- 5 \x80\r\n', 'latin1')]);
      await expect.poll(() => fs.readFileSync(clew.path('old.use'))).toEqual(wanted);
      expect(fs.readFileSync(await clew.saveAs('model.use'))).toEqual(wanted);
    });

    await test.step('"Load theirs" loads what the file holds by then', async () => {
      await clew.typeInModel('-- mine');
      clew.write('model.use', 'model First');
      await button(page, 'Load theirs').waitFor();
      clew.write('model.use', 'model Second');
      await button(page, 'Load theirs').click();
      await expect(clew.modelText).toHaveText('model Second');
      await expect(saveState(page)).toHaveText('Saved');
    });

    for (const name of ['model.use', 'project.clew']) {
      await test.step(`${name} is deleted`, async () => {
        if (name.endsWith('.clew')) await clew.saveAs(name);
        fs.rmSync(clew.path(name));
        await expect(saveState(page)).toHaveText('The file is gone from the disk');
        await clew.command('Close');
        await expect(page.getByRole('dialog')).toContainText('last copy');
        await button(page, 'Cancel').click();
        await page.keyboard.press('ControlOrMeta+s');
        await expect(saveState(page)).toHaveText('Saved');
      });
    }
    expect(clew.read('model.use')).toBe('model Second');
    expect(readProject(clew.path('project.clew')).data.model.text).toBe('model Second');
  });
});

test('closing asks about an import, a watch and an unticked invariant', async ({ page, clew }) => {
  const file = clew.write('drawn.puml', '@startuml\nclass Drawn\n@enduml\n');
  await clew.imported(file, () => clew.command('Import PlantUML'));
  await expect(page).toHaveTitle('● drawn.use – Clew');
  await clew.command('Close');
  await button(page, "Don't save").click();

  await clew.openModel(shop);
  await page.getByRole('checkbox', { name: 'solvent is switched on' }).uncheck();
  await clew.workspace('Animate');
  await retype(page, 'New watch', '1 + 1');
  await page.keyboard.press('Enter');
  await expect(saveState(page)).not.toHaveText('Saved');
  await clew.command('Close');
  await button(page, 'Save').click();
  await expect(page).toHaveTitle('Clew');
  expect(clew.read('model.questions.yaml')).toContain('ignore:\n  - Till::solvent');
  expect(clew.read('model.workbench.yaml')).toBe('watches:\n  - 1 + 1\n');
});

test('an edit that would spoil other work is refused, or asked about', async ({ page, clew }) => {
  await clew.openExample('library');
  await clew.workspace('Animate');
  await retype(page, 'New watch', 'Member.allInstances->exists(member | Book.allInstances->exists(borrower = member))');
  await page.keyboard.press('Enter');
  await clew.workspace('Model');
  await select(page, 'Loan');
  await field(page, 'Role').first().fill('member');
  await page.keyboard.press('Enter');
  await expect(page.getByText('would change its meaning')).toBeVisible();

  await select(page, 'Member');
  await page.getByRole('checkbox', { name: 'Abstract' }).click();
  await expect(page.getByRole('dialog')).toContainText("Snapshot 'library-3x2'");
  await button(page, 'Cancel').click();
  await expect(page.getByRole('checkbox', { name: 'Abstract' })).not.toBeChecked();
});
