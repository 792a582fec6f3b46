import type { Page } from '@playwright/test';
import { expect, test } from './fixture.ts';
import { VerifyPage } from './verify-page.ts';

const repeatedSteps = (page: Page) =>
  page
    .getByRole('listbox', { name: 'Steps' })
    .getByRole('option')
    .filter({ has: page.getByRole('img', { name: 'repeats for ever' }) });

const valuesOf = (page: Page, subformula: string) =>
  page
    .getByRole('row')
    .filter({ has: page.getByRole('rowheader', { name: subformula, exact: true }) })
    .getByRole('img')
    .evaluateAll((marks) => marks.map((mark) => mark.getAttribute('aria-label')));

async function addProperty({ page }: VerifyPage) {
  await page.getByRole('button', { name: 'New question' }).click();
  await page.getByRole('menuitem', { name: 'Temporal property' }).click();
}

test('a response pattern is filled in, fails with a lasso in every view, and holds on the fair runs', async ({
  page,
  clew,
}) => {
  const verify = await VerifyPage.ofExample(clew, 'marriage');
  await addProperty(verify);
  await verify.button('Run').click();
  await expect(page.getByRole('alert')).toContainText('Fill in ‘Whenever’');

  await verify.pick('Start from', 'marriage-3x3');
  await verify.pick('About', 'Each Person');
  await verify.type('Whenever', 'p.civ');
  await page.getByRole('listbox', { name: 'Completions' }).getByText('civstat').click();
  await page.keyboard.type(' = #married');
  await verify.type('Then sooner or later', 'p.civstat = #divorced');
  await verify.run('For p = f1, a run breaks it: after 2 steps it repeats a loop of 2 steps for ever.');
  await expect(repeatedSteps(page)).toHaveText([
    /f2.divorce\(\).*#married}: true/s,
    /f2.marry\(m2\).*#divorced}: false/s,
  ]);
  await expect(page.getByRole('application', { name: 'Sequence diagram' })).toContainText('loop for ever');

  await verify.tab('Subformulas');
  expect(await valuesOf(page, '{p.civstat = #married}')).toEqual(['false', 'true', 'true', 'true', 'true']);
  await page.getByRole('button', { name: 'Step 1: f1.marry(m1)' }).click();
  await expect(verify.timeline).toContainText('Step 1 of 4');
  expect(await clew.accessibilityFindings()).toEqual([]);

  await verify.tab('State graph');
  await expect(verify.graph.locator('.sg-loop > .sg-edge')).toHaveCount(2);
  await verify.graph.press('0');
  await verify.node('State 40').click();
  await verify.tab('Counterexample');
  await verify.button('Back to the counterexample').click();
  await expect(repeatedSteps(page)).toHaveCount(2);

  await verify.form.getByRole('checkbox', { name: 'Only fair runs' }).check();
  await verify.run('The property holds on every fair run');
  await verify.unfold('Command line');
  await expect(verify.form).toContainText(
    '"forAll p : Person | always ({p.civstat = #married} implies eventually {p.civstat = #divorced})" --fair',
  );

  await verify.type('Whenever', 'p.wife->size() > 1');
  await verify.run('{p.wife->size() > 1} never occurs');
});

test('a formula is checked while it is typed, and runs over calls without a body', async ({ page, clew }) => {
  await clew.openModel(`model Dice enum Face {one, two, three}
    class Die attributes face : Face init = #one operations
      roll() post moved: face <> face@pre
      cheat() pre: face = #two post: face = #one and face = #three
    end`);
  await clew.workspace('Verify');
  const verify = new VerifyPage(page);
  await addProperty(verify);
  await verify.unfold('Steps');
  await verify.button('Add class to create').click();
  await verify.pick('Pattern', 'A formula of my own');
  await expect(verify.field('Formula')).toHaveText('always ({} implies eventually {})');
  await verify.type('Formula', 'eventualy {Die1.face = #two}');
  await expect(verify.form).toContainText("Did you mean 'eventually'?");
  await verify.type('Formula', 'eventually {Die1.face = #two}');
  await verify.run('it repeats a loop of 2 steps');
  await expect(verify.verdict).toContainText('The model can end in errors');
  await expect(repeatedSteps(page).last()).toContainText('Die1.roll()');

  await verify.pick('Pattern', 'Never');
  await expect(verify.field('It never happens that')).toHaveText('Die1.face = #two');
});

test("an answer is kept as a session, and a property is checked on a session's graph", async ({ page, clew }) => {
  const verify = await VerifyPage.ofExample(clew, 'philosophers');
  await clew.saveAs('table.clew');
  await verify.choose('Nobody starves');
  await verify.run('a fair run breaks it');
  await verify.choose('Neighbours take turns');
  await verify.pick('Start from', 'philosophers-3');
  await verify.run('Kept as the session');

  await clew.workspace('Sessions');
  const sessions = page.getByRole('listbox', { name: 'Sessions' });
  await sessions.getByRole('option', { name: 'Nobody starves' }).click();
  await page.getByRole('tab', { name: 'Traces' }).click();
  await expect(repeatedSteps(page)).toHaveText([/p2.takeLeft/, /p2.takeRight/, /p2.putDown.*#hungry}: true/s]);

  await sessions.getByRole('option', { name: 'Neighbours take turns' }).click();
  await page.getByRole('tab', { name: 'Temporal' }).click();
  await page.getByRole('combobox', { name: 'Pattern' }).selectOption({ label: 'Precedence' });
  await verify.type('This happens', 'p1.phase = #eating');
  await verify.type('Only after', 'p1.phase = #hungry');
  // The property outlives its tab.
  await page.getByRole('tab', { name: 'Summary' }).click();
  await page.getByRole('tab', { name: 'Temporal' }).click();
  await verify.button('Check').click();
  await expect(verify.verdict).toContainText('The property holds on every run');
  await verify.type('Only after', 'p2.phase = #hungry');
  await verify.button('Check').click();
  await expect(verify.verdict).toContainText('The property does not hold');
  await page.getByRole('tab', { name: 'Subformulas' }).click();
  expect((await valuesOf(page, '{p2.phase = #hungry}')).slice(0, 3)).toEqual(['false', 'false', 'false']);
  expect(await clew.accessibilityFindings()).toEqual([]);
});
