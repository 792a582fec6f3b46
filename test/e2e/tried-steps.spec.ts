import { readProject } from '../../main/store/documents.ts';
import type { Driver } from '../support/driver.ts';
import { Animator } from './animator.ts';
import { expect, test } from './fixture.ts';

const coins = `model Coins
class Coin
attributes
  n : Integer init = 0
  heads : Boolean
  worth : Integer init = 0
operations
  count() begin self.n := self.n + 1 end
  toss() post: heads = true or heads = false
  twice() begin self.toss(); self.n := self.n + 1 end
  price() post: worth * worth > 1 and worth * worth < 2000
end
`;

async function withCoin(clew: Driver): Promise<Animator> {
  await clew.openModel(coins);
  await clew.workspace('Animate');
  const ui = new Animator(clew.page);
  await ui.type("!new Coin('c')");
  await ui.tab('Timeline');
  return ui;
}

test('steps stay with their snapshot or trace, are undone, and are asked about', async ({ page, clew }) => {
  const ui = await withCoin(clew);
  const project = await clew.saveAs('coins.clew');
  const undo = () => page.keyboard.press('ControlOrMeta+z');
  const savedLengths = () => readProject(project).data.traces.map(({ name, trace }) => [name, trace.steps.length]);
  async function count(length: number): Promise<void> {
    await ui.take('c.count()');
    await ui.expectPosition(`Step ${length} of ${length}`);
  }
  async function saveTrace(): Promise<void> {
    await ui.menu('More about the trace', 'Save trace…');
    await page.keyboard.press('Enter');
  }

  await test.step('undo takes back a call, and the removal of steps', async () => {
    await count(1);
    await count(2);
    await undo();
    await ui.expectPosition('Step 1 of 1');
    await ui.menu('More about the trace', 'Remove all steps');
    await ui.expectPosition('Step 0 of 0');
    await undo();
    await ui.expectPosition('Step 1 of 1');
    await expect(page.getByRole('contentinfo')).toContainText('Unsaved steps in Animate');
  });

  await test.step('a saved trace keeps further steps, and is saved under its own name', async () => {
    await saveTrace();
    await ui.button('Trace').click();
    await ui.expectPosition('Step 0 of 1');
    await ui.button('Go to the end').click();
    await count(2);
    await count(3);
    await ui.button('Snapshot').click();
    await ui.expectPosition('Step 1 of 1');
    await ui.button('Trace').click();
    await ui.expectPosition('Step 3 of 3');
    await saveTrace();
    await expect.poll(savedLengths).toEqual([['Trace', 3]]);
    await expect(page.getByRole('contentinfo')).toContainText(/Saved$/);
  });

  await test.step('a snapshot keeps its steps through a rename, and a delete that is undone', async () => {
    await ui.button('Snapshot').press('F2');
    await page.getByRole('dialog').getByRole('textbox').fill('First');
    await page.keyboard.press('Enter');
    await ui.button('First').click();
    await ui.expectPosition('Step 1 of 1');
    await ui.button('First').press('Delete');
    await ui.expectPosition('Step 0 of 0');
    await undo();
    await ui.expectPosition('Step 1 of 1');
  });

  await ui.button('Go to the start').click();
  await ui.type('!c.n := 5');
  await clew.command('Close');
  await expect(page.getByRole('dialog')).toContainText('Steps from First');
  await ui.button('Save').click();
  await expect(page).toHaveTitle('Clew');
  expect(savedLengths()).toContainEqual(['Steps from First', 1]);
});

test('a step keeps the choice that was made, and the console speaks of the state that is shown', async ({
  page,
  clew,
}) => {
  const ui = await withCoin(clew);
  const effects = page.getByRole('listbox', { name: 'Effects' }).getByRole('option');
  const answer = page.getByRole('log').locator('.answer').last();
  async function enter(line: string): Promise<void> {
    await ui.type();
    await page.keyboard.insertText(line);
    await page.keyboard.press('Enter');
  }

  await test.step('the body is run anew from another start', async () => {
    await enter('!c.twice()');
    await effects.filter({ hasText: 'c.toss(): c.heads := true' }).dblclick();
    await expect(answer).toHaveText('Step 1.');
    await page.keyboard.press('Shift+F9');
    await ui.type('!c.n := 10');
    await page.keyboard.press('F9');
    await expect(ui.slot('c : Coin', 'n')).toHaveText('n = 10 → 11');
    await expect(ui.slot('c : Coin', 'heads')).toHaveText('heads = null → true');
    await ui.tab('Sequence');
    await expect(ui.sequence).toContainText('toss()');
    await ui.tab('Objects');
  });

  await test.step('within the call, after the toss', async () => {
    await page.keyboard.press('Shift+F9');
    for (let event = 0; event < 3; event++) await page.keyboard.press('ControlOrMeta+F9');
    await ui.type('Sequence{c.heads, c.n}');
    await expect(answer).toContainText('Sequence{true,10}');
    await ui.type('!c.n := 77');
    await expect(answer).toContainText('Step 1 is under way');
  });

  await test.step('Enter after a finished word runs the line', async () => {
    await page.keyboard.type('c.heads');
    await page.getByRole('listbox', { name: 'Completions' }).waitFor();
    // The list takes no keys in its first moments.
    await page.waitForTimeout(150);
    await page.keyboard.press('Enter');
    await expect(answer).toHaveText('true : Boolean');
  });

  await test.step('the context menu and the form offer the values to try', async () => {
    await ui.tab('Timeline');
    await ui.button('Go to the end').click();
    await page.getByRole('button', { name: 'Change the values to try' }).click();
    await ui.button('Add values').click();
    await page.getByRole('dialog').getByRole('combobox').last().selectOption('Coin::worth');
    await page.getByRole('dialog').getByRole('textbox').last().fill('Set{37, 38}');
    await page.getByRole('dialog').locator('[type=submit]').click();
    await ui.figure('c : Coin').locator('.o-title').click({ button: 'right' });
    await ui.pick('Call');
    await ui.pick('price');
    await expect(effects).toHaveText(['c.worth := 37', 'c.worth := 38']);
    await page.keyboard.press('Escape');
    await ui.button('Call with other arguments…').click();
    await page.getByRole('combobox', { name: 'Operation' }).selectOption('price');
    await ui.button('Call').click();
    await effects.last().dblclick();
    await expect(ui.slot('c : Coin', 'worth')).toHaveText('worth = 0 → 38');
  });

  await ui.button('Random walk…').click();
  await page.getByRole('spinbutton', { name: 'Seed' }).fill('42');
  await ui.button('Walk').click();
  await expect(page.getByText('Random walk, seed 42')).toBeVisible();
});
