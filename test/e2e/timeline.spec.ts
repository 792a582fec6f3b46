import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { packageRoot } from '../../main/paths.ts';
import { Animator } from './animator.ts';
import { expect, test } from './fixture.ts';

test('calls are taken with a click, and the timeline marks, watches, plays and branches', async ({ page, clew }) => {
  const ui = await Animator.withExample(clew, 'marriage');
  const refused = page.getByRole('listbox', { name: 'Refused calls' });
  await refused.getByRole('option', { name: 'ada.marry(ada) needs differentGenders' }).click();
  await expect(page.getByRole('treeitem', { name: /gender <> aSpouse\.gender false/ })).toBeVisible();

  await ui.take('ada.marry(bob)');
  await expect(ui.slot('ada : Person', 'husband').locator('.o-piece-added')).toHaveText('bob');
  await expect(ui.figure('bob.wife → ada')).toHaveClass(/o-added/);
  await ui.button('Show only what changed').click();
  await expect(ui.figure('cyd : Person')).toHaveCount(0);
  await expect(ui.slot('ada : Person', 'gender')).toHaveCount(0);
  await ui.button('Show only what changed').click();
  await ui.take('bob.divorce()', 'cyd.marry(ada)');

  await page.getByRole('textbox', { name: 'New watch' }).click();
  await page.keyboard.insertText('ada.husband->notEmpty()');
  await page.keyboard.press('Enter');
  await expect(ui.steps.getByRole('option')).toHaveText([/false\s*$/, /true\s*$/, /false\s*$/, /true\s*$/]);

  await ui.button('Go to the start').click();
  await ui.button('Play').click();
  await ui.expectPosition('Step 3 of 3');
  await expect(ui.button('Play')).toBeVisible();

  await ui.steps.getByText('ada.marry(bob)').click();
  await ui.take('ada.divorce()');
  await ui.expectPosition('Step 2 of 2');
  expect(await clew.accessibilityFindings()).toEqual([]);
  await ui.steps.getByTitle('Switch to branch 1').click();
  await ui.expectPosition('Step 2 of 3');
  await ui.menu('Branch 1 of 2', /Branch 2: 2 steps, from step 2: ada\.divorce\(\)/);
  await ui.expectPosition('Step 2 of 2');

  await clew.window.killHost();
  await ui.take('ada.marry(cyd)');
  await expect(ui.figure('ada.husband → cyd')).toHaveCount(1);
});

test('nested calls are stepped into, in the timeline and in the sequence diagram', async ({ page, clew }) => {
  const ui = await Animator.withDepot(clew);
  await ui.button('Call with other arguments…').click();
  await page.getByRole('dialog').getByLabel('Object').selectOption('d');
  await page.getByLabel('weight : Integer').fill('7');
  await page.keyboard.press('Enter');
  await expect(ui.figure('Crate1 : Crate')).toContainText('new');

  await ui.steps.focus();
  for (const key of ['Home', 'ArrowDown', 'ArrowDown', 'ArrowDown']) await page.keyboard.press(key);
  await expect(ui.caption).toHaveText('d.receive(7) › Crate1.weigh(7) begins');
  await expect(ui.slot('Crate1 : Crate', 'weight')).toHaveText('weight = 0');
  await ui.button('Step into calls').click();
  await expect(ui.slot('Crate1 : Crate', 'weight')).toHaveText('weight = 0 → 7');
  await ui.button('Next step').click();

  await ui.type('!d.ship(Crate1)', '!d.receive(0)', '!d.ship(Crate1)');
  await ui.tab('Timeline');
  await expect(ui.figure('Crate1 : Crate')).toContainText('destroyed');
  await expect(page.getByRole('treeitem', { name: /total@pre before 0 now 0/ })).toBeVisible();
  const root = page.getByRole('treeitem', { name: /total < total@pre false/ });
  await root.press('ArrowLeft');
  await expect(page.getByRole('treeitem')).toHaveCount(1);
  await root.click();
  await expect(root).toHaveAttribute('aria-expanded', 'true');

  await ui.tab('Sequence');
  await expect(ui.sequence.locator('[data-message=fail]')).toHaveText('post lighter fails');
  await expect(ui.sequence.locator('[data-message=destroy]')).toHaveCount(2);
  await ui.sequence.press('1');
  await ui.sequence.press('+');
  await expect(page.getByText('125%').filter({ visible: true })).toBeVisible();
  await ui.sequence.press('0');
  await ui.sequence.press('Home');
  await ui.expectPosition('Step 0 of 4');
  await expect(ui.sequence.locator('[data-message=create]').first()).toContainText('Crate1 : Crate');
  await expect(ui.sequence.locator('[data-message=return]').nth(1)).toHaveText('Crate1');
  const message = ui.sequence.getByText('weigh(7)', { exact: true });
  await message.click();
  await expect(ui.caption).toHaveText('d.receive(7) › Crate1.weigh(7) begins');
  await ui.steps.press('ArrowUp');
  await ui.steps.press('ArrowDown');
  const [marked, label] = [await ui.centreOf(ui.sequence.locator('.selected-row')), await ui.centreOf(message)];
  expect(Math.abs(marked.y - label.y)).toBeLessThan(8);
  expect(await clew.accessibilityFindings()).toEqual([]);

  await ui.steps.press('End');
  await ui.steps.press('ArrowLeft');
  await ui.menu('More about the trace', 'Remove the steps after this one');
  await ui.expectPosition('Step 3 of 3');
  const script = await clew.exported(() => ui.menu('More about the trace', 'Export as script'));
  const replayed = clew.write('trace.soil', `${script}? d.weights\n`);
  const run = [path.join(packageRoot, 'main/bin/clew.js'), 'run', clew.path('model.use'), replayed];
  expect(execFileSync(process.execPath, run, { encoding: 'utf8' })).toContain('Sequence{7,0}');
});

test('along a random walk of thousands of steps, objects keep their places and little is drawn', async ({
  page,
  clew,
}) => {
  const ui = await Animator.withExample(clew, 'library');
  await ui.button('Random walk…').click();
  await page.keyboard.type('3000');
  await page.getByLabel('Seed').fill('1');
  await page.keyboard.press('Enter');
  await ui.expectPosition('Step 3,000 of 3,000');

  await ui.laidOut();
  const places = () =>
    Promise.all(['m1 : Member', 'b2 : Book'].map((label) => ui.centreOf(ui.figure(label).locator('.o-frame'))));
  const atEnd = await places();

  const slider = page.getByRole('slider', { name: 'Position in the trace' });
  await ui.drag(slider, await ui.centreOf(slider));
  await expect(slider).toHaveAttribute('aria-valuetext', /Step 1,[45]\d\d of 3,000/);
  expect(await places()).toEqual(atEnd);
  await expect(ui.steps.getByRole('option', { selected: true })).toBeInViewport();
  expect(await ui.steps.getByRole('option').count()).toBeLessThan(30);

  await ui.tab('Sequence');
  await expect(ui.sequence.locator('.selected-step')).toBeInViewport();
  expect(await ui.sequence.locator('[data-message]').count()).toBeLessThan(200);

  await ui.menu('More about the trace', 'Save trace…');
  await page.keyboard.press('Enter');
  await ui.button('library-4x3').click();
  await ui.expectPosition('Step 0 of 0');
  await ui.button('Trace').click();
  await ui.expectPosition('Step 0 of 3,000');
});

test('where a call without a body has several successors, the user picks one', async ({ page, clew }) => {
  await clew.openModel(`model Dice enum Face {one, two, three}
    class Die attributes face : Face init = #one operations roll() post moved: face <> face@pre end`);
  await clew.workspace('Animate');
  const ui = new Animator(page);
  await ui.button('New object').click();
  await page.keyboard.type('die\n');
  const roll = page.getByRole('option', { name: 'die.roll() 2 ways' });
  await roll.click();
  const effects = page.getByRole('listbox', { name: 'Effects' }).getByRole('option');
  await expect(effects).toHaveCount(2);
  await effects.getByText('die.face := Face::three').click();
  await ui.button('Take this step').click();
  await expect(ui.slot('die : Die', 'face')).toHaveText('face = #one → #three');

  await ui.button('Previous step').click();
  await roll.click();
  await effects.getByText('die.face := Face::two').dblclick();
  await expect(ui.slot('die : Die', 'face')).toHaveText('face = #one → #two');
  await expect(ui.button('Branch 2 of 2')).toBeVisible();
});

test('a trace that ends in a cycle comes from Verify with its loop and its rows', async ({ page, clew }) => {
  await clew.openExample('philosophers');
  await clew.workspace('Verify');
  await page.getByText('Nobody starves').click();
  await page.getByRole('button', { name: /^Run/ }).last().click();
  await page.getByRole('button', { name: /in Animate/ }).click();
  const ui = new Animator(page);
  const last = ui.steps.getByRole('option', { selected: true });
  await expect(last.getByRole('img', { name: 'repeats for ever' })).toBeInViewport();
  await expect(last).toContainText('#hungry}: true');
  await ui.tab('Sequence');
  await expect(ui.sequence).toContainText('for ever');

  await ui.menu('More about the trace', 'Save trace…');
  await page.keyboard.press('Enter');
  const project = await clew.saveAs('loop.clew');
  await clew.openExample('hanoi');
  await clew.openFile(project);
  await clew.workspace('Animate');
  await ui.button('Trace').click();
  await ui.button('Go to the end').click();
  await expect(last.getByRole('img', { name: 'repeats for ever' })).toBeInViewport();
});

test('the calls and a random walk use the values that are given', async ({ page, clew }) => {
  const ui = await Animator.withExample(clew, 'rooms');
  await page.getByRole('button', { name: 'Change the values to try' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Add values' }).click();
  const values = page.getByRole('textbox', { name: 'Values of Integer' });
  await values.fill("Set{'x'}");
  await ui.button('Apply').click();
  await expect(page.getByRole('dialog')).toContainText('Expected a collection of Integer');
  await values.fill('Set{3}');
  await ui.button('Apply').click();
  await expect(page.getByRole('listbox', { name: 'Enabled calls' }).getByRole('option')).toHaveText(['r1.book(3,3)']);
  await ui.button('Random walk…').click();
  await page.keyboard.type('1\n');
  await expect(ui.steps.getByRole('option', { selected: true })).toContainText('r1.book(3,3)');

  await ui.menu('More about the trace', 'Remove all steps');
  const project = await clew.saveAs('rooms.clew');
  await clew.openExample('hanoi');
  await clew.openFile(project);
  await clew.workspace('Animate');
  await expect(page.getByRole('listbox', { name: 'Enabled calls' }).getByRole('option')).toHaveText(['r1.book(3,3)']);
});

test('steps that are not saved follow a rename in the model, and its undo', async ({ page, clew }) => {
  const ui = await Animator.withExample(clew, 'marriage');
  await ui.take('ada.marry(bob)', 'bob.divorce()');
  await clew.workspace('Model');
  await page.locator('[data-key="operation:Person:marry"]').click();
  await page.getByRole('textbox', { name: 'Signature' }).fill('wed(aSpouse : Person)');
  await page.keyboard.press('Enter');
  await clew.workspace('Animate');
  await ui.take('ada.wed(cyd)');
  await expect(ui.steps.getByRole('option')).toHaveText([/Start/, /ada.wed\(bob\)/, /divorce/, /ada.wed\(cyd\)/]);
  await page.keyboard.press('ControlOrMeta+Z');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(ui.steps.getByRole('option')).toHaveText([/Start/, /ada.marry\(bob\)/, /divorce/]);
  await expect(ui.caption).toContainText('ada.husband loses bob');
});
