import { Animator } from './animator.ts';
import { expect, test } from './fixture.ts';
import { ModelPage } from './model-page.ts';

test('a state machine is built with the mouse, in step with the text and its history', async ({ page, clew }) => {
  const model = await ModelPage.of(
    clew,
    'model M\n\nclass Door\nattributes\n  uses : Integer\noperations\n  push()\nend\n',
  );
  await model.title('Door').click();
  await model.button('Add state machine').click();
  const machine = page.getByRole('application', { name: /^State machine Door::/ });
  const state = (name: string) => machine.locator(`[data-name="${name}"]`);
  const label = (text: string) => machine.getByText(text, { exact: true });
  const join = async (from: string, to: string, operation: string) => {
    await state(from).click();
    await model.drag(page.getByTitle('Drag to a state to add a transition'), state(to));
    await page.getByRole('menuitem', { name: operation }).click();
  };

  const ready = await model.centreOf(state('ready'));
  await page.mouse.dblclick(ready.x + 220, ready.y);
  await model.enter('Edit state name', 'ajar');
  await expect.poll(async () => Math.round((await model.centreOf(state('ajar'))).x - ready.x)).toBeCloseTo(220, -1);
  await model.button('Final state').click();
  await page.mouse.click(ready.x + 220, ready.y + 150);
  await join('ready', 'ajar', 'push()');
  await model.properties.getByRole('textbox', { name: 'Guard' }).click();
  await page.keyboard.insertText('uses < 9 ');
  await page.keyboard.press('Enter');
  await expect(label('[uses < 9] push()')).toBeVisible();
  await model.properties.getByRole('textbox', { name: 'Postcondition' }).fill('uses@pre');
  await expect(model.properties).toContainText(/Boolean/);
  await model.properties.getByRole('textbox', { name: 'Postcondition' }).fill('');

  await join('ajar', 'ready', 'New operation…');
  await page.getByRole('dialog').getByRole('textbox').fill('scrap');
  await page.keyboard.press('Enter');
  await label('scrap()').click();
  await model.drag(page.locator('[data-end="to"]'), state('done'));
  await expect(model.properties.getByRole('combobox', { name: 'To' })).toHaveValue('done');

  await model.drag(state('ready'), { x: ready.x - 160, y: ready.y + 60 });
  const moved = await model.centreOf(state('ready'));
  expect(moved.x).toBeLessThan(ready.x - 150);
  await state('ready').dblclick();
  await model.enter('Edit state name', 'shut');
  expect(await model.centreOf(state('shut'))).toEqual(moved);
  await page.keyboard.press('Delete');
  await expect(page.getByText("New objects start in 'shut'.")).toBeVisible();

  await page.keyboard.press('Escape');
  await model.properties.getByRole('textbox', { name: 'Name' }).fill('Use');
  await page.keyboard.press('Enter');
  await expect(machine).toHaveAccessibleName('State machine Door::Use');
  expect(await model.centreOf(state('shut'))).toEqual(moved);
  expect(await clew.accessibilityFindings()).toEqual([]);

  await state('ajar').click();
  await page.keyboard.press('Delete');
  await expect(page.getByRole('dialog')).toContainText('The transition from ajar to done on scrap');
  await model.button('Delete all').click();
  await expect(state('ajar')).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(label('scrap()')).toBeVisible();
  await expect
    .poll(async () => (await model.source()).replace(/\s+/g, ' '))
    .toContain(
      'operations push() scrap() statemachines psm Use states start : initial shut ajar done : final transitions ' +
        'start -> shut { create } shut -> ajar { [uses < 9] push() } ajar -> done { scrap() } end end',
    );
});

test('Animate marks the current state and the enabled transitions, and a click takes one', async ({ page, clew }) => {
  clew.write('one.soil', "!new Door('d')\n");
  await clew.openModel(`model M class Door attributes uses : Integer init = 0
    operations push() begin self.uses := uses + 1 end  close() begin end  lock() begin end pre: uses > 5  scrap() begin end
    statemachines psm Life states start : initial  shut  ajar  locked  gone : final
    transitions start -> shut {create}  shut -> ajar {[uses < 1] push()}  ajar -> shut {close()}
      shut -> locked {lock()}  shut -> gone {[uses > 0] scrap()} end end`);
  await clew.workspace('Animate');
  const ui = new Animator(page);
  await ui.button('one').click();
  await page.getByRole('tab', { name: 'States' }).click();
  const machine = page.getByRole('application', { name: 'State machine Door::Life' });
  const [current, enabled] = [machine.locator('.m-current'), machine.locator('.m-transition.m-enabled')];

  for (const [state, transition] of [
    ['shut', '[uses < 1] push()'],
    ['ajar', 'close()'],
    ['shut', '[uses > 0] scrap()'],
  ]) {
    await expect(current).toHaveAttribute('data-name', state);
    await expect(enabled).toHaveText([transition]);
    await enabled.click();
  }
  await expect(current).toHaveAttribute('data-name', 'gone');
  await expect(page.getByText('No transition is enabled.')).toBeVisible();
  expect(await clew.accessibilityFindings()).toEqual([]);
  await ui.steps.getByRole('option', { name: /d\.push\(\)/ }).click();
  await expect(current).toHaveAttribute('data-name', 'ajar');
});
