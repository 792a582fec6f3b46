import { expect, test } from './fixture.ts';
import { VerifyPage } from './verify-page.ts';

test('a small graph is drawn whole with the solution marked, and is walked, folded, asked and exported', async ({
  page,
  clew,
}) => {
  const verify = await VerifyPage.ofExample(clew, 'marriage');
  await verify.choose('10,000 ways to a couple');
  await verify.form.getByRole('textbox', { name: 'Solutions to find' }).fill('500');
  await verify.run('Found 500 traces');
  await verify.tab('State graph');
  await expect(verify.graph.locator('.sg-node')).toHaveCount(8);
  await expect(verify.graph.locator('.sg-goal')).toHaveCount(4);
  await expect(verify.graph.locator('.sg-trace > .sg-edge')).toHaveCount(1);
  expect(await clew.accessibilityFindings()).toEqual([]);

  await verify.node('State 7').click();
  await expect(verify.timeline).toContainText('Step 4 of 4');
  await expect(verify.graph.locator('.sg-trace > .sg-edge')).toHaveCount(4);
  await page.keyboard.press('ArrowUp');
  await expect(verify.state).toContainText('State after step 3');

  await verify.type('New goal', 'bob.civstat = #divorced and cyd.civstat = #single');
  await page.keyboard.press('Enter');
  await expect(verify.graph.locator('.sg-goal')).toHaveCount(1);
  await expect(verify.timeline).toContainText('Step 2 of 2');

  await verify.type('Fold by', 'ada.husband->size()');
  await page.keyboard.press('Enter');
  await expect(verify.graph.locator('.sg-node')).toHaveCount(2);
  await expect(verify.node('1')).toContainText('4 states');

  const svg = await clew.exported(async () => {
    await page.getByRole('tabpanel', { name: 'State graph' }).getByRole('button', { name: 'Export' }).click();
    await page.getByRole('menuitem', { name: 'SVG' }).click();
  });
  expect(svg.toString()).toContain('>4 states</text>');
});

test('a large graph opens around a state and grows on demand', async ({ page, clew }) => {
  const verify = await VerifyPage.ofExample(clew, 'marriage');
  await verify.choose('Invariants hold');
  await verify.pick('Start from', 'marriage-3x3');
  await verify.unfold('Advanced');
  await verify.form.getByRole('checkbox', { name: 'Treat interchangeable objects alike' }).uncheck();
  await verify.run('The search is complete');
  const nodes = verify.graph.locator('.sg-node');
  await expect(nodes).toHaveCount(7);
  await verify.node('State 0').getByText('+ 3 more').click();
  await expect(nodes).toHaveCount(10);
  await page.keyboard.press('ArrowDown');
  await expect(verify.timeline).toContainText('Step 1 of 1');
  await page.keyboard.press('Enter');
  await expect(nodes).toHaveCount(15);
});

test('deadlocks and errors are marked, and lead to their traces', async ({ page, clew }) => {
  await clew.openModel(`model Lamps class Lamp attributes watts : Integer init = 0 isBroken : Boolean init = false
    operations
      brighten() begin self.watts := self.watts + 1 end pre whole: not isBroken
      drop() begin self.isBroken := true end pre dark: watts = 0 and not isBroken
    constraints inv cool: watts < 2 end`);
  await clew.workspace('Verify');
  const verify = new VerifyPage(page);
  await verify.pick('Look for', 'A deadlock');
  await verify.form.getByRole('checkbox', { name: 'All' }).check();
  await verify.unfold('Steps');
  await verify.button('Add class to create').click();
  await verify.run('A deadlock can occur');
  await expect(verify.verdict).toContainText('1 step broke an invariant');
  await verify.tab('State graph');
  await expect(verify.graph.locator('.sg-current > .sg-deadlock')).toContainText('isBroken true');
  await verify.graph.locator('.sg-error').click();
  await expect(verify.timeline).toContainText('Step 3 of 3');
  await expect(verify.state.getByRole('region', { name: 'Why did it fail?' })).toContainText('cool');
});

test('the picture follows the timeline along a long trace, and says when its graph is lost', async ({ page, clew }) => {
  const verify = await VerifyPage.ofExample(clew, 'hanoi');
  await verify.run('31 steps');
  await verify.tab('State graph');
  const current = verify.graph.locator('.sg-current');
  await expect(current).toContainText('goal');
  await expect(verify.node('State 0')).toHaveCount(0);
  await verify.button('Go to the start').click();
  await expect(current).toContainText('State 0');

  await clew.window.killHost();
  await expect(page.getByText('Run the question again to browse it.')).toBeVisible();
  await verify.run('31 steps');
  await expect(current).toContainText('goal');
});
