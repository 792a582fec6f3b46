import { readProject } from '../../main/store/documents.ts';
import type { Driver } from '../support/driver.ts';
import { Animator } from './animator.ts';
import { expect, test } from './fixture.ts';

const coins = `model Coins
class Coin
attributes
  n : Integer init = 0
  heads : Boolean init = false
  worth : Integer init = 0
operations
  count() begin self.n := self.n + 1 end
  toss() post: heads or not heads
  twice() begin self.toss(); self.n := self.n + 1 end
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
