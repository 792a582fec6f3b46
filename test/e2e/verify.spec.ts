import { execFileSync, spawnSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from './fixture.ts';
import { VerifyPage } from './verify-page.ts';

test('three given messages reach a couple in three ways, and the longest is stepped through', async ({
  page,
  clew,
}) => {
  const verify = await VerifyPage.ofExample(clew, 'marriage');
  await verify.choose('Three messages');
  await verify.run('The goal can be reached');
  await expect(verify.verdict).toContainText('Found 3 traces');
  await expect(verify.verdict).toContainText('The search is complete');
  await expect(verify.verdict).toContainText('each at most once: cyd.marry(ada), ada.marry(bob), bob.divorce()');
  await expect(verify.solutions).toHaveCount(3);

  await verify.solutions.last().click();
  await expect(verify.timeline).toContainText('Step 3 of 3');
  await verify.button('Go to the start').click();
  await expect(verify.state).toContainText('Start state');
  const steps = [
    ['ada.marry(bob)', 'ada.husband gains bob'],
    ['bob.divorce()', 'ada.husband loses bob'],
    ['cyd.marry(ada)', 'ada.husband gains cyd'],
  ];
  for (const [index, [call, change]] of steps.entries()) {
    await verify.button('Next step').click();
    await expect(verify.timeline.getByRole('option', { selected: true })).toContainText(call);
    await expect(verify.timeline.getByRole('status')).toContainText(change);
    await expect(verify.state).toContainText(`State after step ${index + 1}`);
  }
  await expect(verify.state.getByRole('application')).toContainText('Set{cyd}');
  expect(await clew.accessibilityFindings()).toEqual([]);

  await verify.button('Open in Animate').click();
  await expect(page.getByRole('tab', { name: 'Animate', selected: true })).toBeVisible();
  await expect(verify.timeline).toContainText('Step 3 of 3');
});

test('10,000 traces are a virtual list that the keyboard walks', async ({ page, clew }) => {
  const verify = await VerifyPage.ofExample(clew, 'marriage');
  await verify.choose('10,000 ways to a couple');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(verify.verdict).toContainText('Found 10,000 traces');
  expect(await verify.solutions.count()).toBeLessThan(40);
  await verify.solutions.first().click();
  await page.keyboard.press('End');
  await expect(verify.solutions.last()).toContainText('10,000');
  await expect(verify.timeline).toContainText('Step 9 of 9');
});

test('a question built in the form gives the answer of the command that it shows', async ({ page, clew }) => {
  const verify = await VerifyPage.ofExample(clew, 'bank');
  const project = await clew.saveAs('bank.clew');
  await verify.button('New question').click();
  await page.getByRole('menuitem', { name: 'Search' }).click();
  await verify.pick('Look for', 'A state that meets a goal');
  await verify.type('Goal', 'a1.balance = 0');
  await verify.form.getByRole('checkbox', { name: 'All' }).check();
  await verify.unfold('Steps');
  await verify.button('Add operation').click();
  await verify.button('Add values').click();
  await verify.type('Values of Integer', 'Set{1,2}');
  await verify.unfold('Restrictions');
  await verify.type('Allowed states', 'a2.balance > 0');
  await verify.type('Allowed steps', 'a1.balance <= a1.balance@pre');
  await verify.button('Add constraint to switch off').click();
  await verify.pick('Switched off 1', 'Account::conserved');
  await verify.unfold('Limits');
  await verify.type('Steps in a trace', '4');
  await verify.type('States', '100,000');
  await verify.unfold('Advanced');
  await verify.form.getByRole('checkbox', { name: 'Treat interchangeable objects alike' }).uncheck();
  await verify.type('Threads', '1');
  await verify.run('Kept as the session ‘Search’');
  await expect(verify.verdict).toContainText('Switched off: Account::conserved');
  expect(await clew.accessibilityFindings()).toEqual([]);

  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await verify.button('Copy the command').click();
  const command = await page.evaluate(() => navigator.clipboard.readText());
  expect(command).toContain(`clew search ${project} --from `);
  expect(command).toContain(
    '--goal "a1.balance = 0" --op Account::transfer --domain "Integer=Set{1,2}" --within "a2.balance > 0" ' +
      '--step "a1.balance <= a1.balance@pre" --ignore Account::conserved --solutions all --show 10000 --depth 4 ' +
      '--max-states 100000 --threads 1',
  );
  const script = `clew() { "$0" "${path.resolve('main/bin/clew.js')}" "$@"; }; ${command} --json`;
  const { found, states } = JSON.parse(execFileSync('sh', ['-c', script, process.execPath], { encoding: 'utf8' }));
  await expect(verify.verdict).toContainText(`Found ${found} such states`);
  await expect(verify.verdict).toContainText(`after ${states} states`);
});

test('a long search shows its progress, and is inconclusive when stopped', async ({ page, clew }) => {
  await clew.openModel(`model Endless class Counter attributes n : Integer init = 0
    operations up() begin self.n := self.n + 1 end end`);
  await clew.workspace('Verify');
  const verify = new VerifyPage(page);
  await verify.unfold('Steps');
  await verify.button('Add class to create').click();
  await verify.type('Most new objects of Counter', '3');
  await verify.button('Run').click();
  const progress = page.getByRole('group', { name: 'Progress' });
  await expect(progress).toContainText(/States a second\s*[1-9]/);
  await verify.button('Stop').click();
  await expect(verify.verdict).toContainText('Inconclusive');
  await expect(verify.verdict).toContainText('when it was stopped. Nothing is shown about the rest.');
  await expect(verify.verdict).toContainText('New objects, at most: Counter=3');
});

test('coverage lists what never happened, and an answer says when it is out of date', async ({ page, clew }) => {
  const verify = await VerifyPage.ofExample(clew, 'marriage');
  await verify.choose('Invariants hold');
  await verify.run('No invariant or multiplicity can break');
  await expect(verify.verdict).toContainText('As expected');

  await verify.unfold('Steps');
  await verify.button('Add call').click();
  await page.keyboard.type('ada.divorce()');
  await expect(page.getByText('The question has changed since this answer.')).toBeVisible();
  await verify.button('Run again').click();
  await expect(verify.verdict).toContainText('No step was possible');
  await verify.tab('Coverage');
  await expect(page.getByRole('region', { name: 'Operations that never ran' })).toContainText('Person::divorce');
  await expect(page.getByRole('region', { name: 'Preconditions that were never true' })).toContainText(
    'Person::divorce::isMarried',
  );
  expect(await clew.accessibilityFindings()).toEqual([]);
});

test('a mistake is named by its field, and names and strings stay text', async ({ page, clew }) => {
  const html = '<img src=x onerror=alert(1)>';
  await clew.openModel(`model M class Page attributes text : String init = ''
    operations write() begin self.text := '${html}' end
    constraints inv blank: text <> '${html}' end`);
  await clew.workspace('Verify');
  const verify = new VerifyPage(page);
  await verify.button('Actions for this question').click();
  await page.getByRole('menuitem', { name: 'Rename…' }).click();
  await verify.type('Name', html);
  await page.keyboard.press('Enter');
  await verify.choose(html);

  await verify.unfold('Restrictions');
  await verify.type('Allowed states', 'Pag.allInstances->isEmpty()');
  await verify.button('Run').click();
  await expect(page.getByRole('alert')).toContainText(/Allowed states: .*Did you mean 'Page'/);
  await verify.type('Allowed states', `'${html}' <> ''`);
  await verify.unfold('Steps');
  await verify.button('Add class to create').click();
  await verify.run('A step can end in an error');
  await expect(verify.verdict).toContainText('Not as expected');
  await expect(verify.verdict).toContainText(html);
  await expect(verify.solutions).toContainText(['Page::blank']);
  await expect(verify.state.getByRole('region', { name: 'Why did it fail?' })).toContainText(html);

  await verify.tab('State graph');
  await verify.type('Fold by', `'${html}'`);
  await page.keyboard.press('Enter');
  await expect(verify.graph).toContainText(html);
  await expect(page.locator('img[src="x"]')).toHaveCount(0);
});

test('a verdict names the conditions that are switched off, and can take the whole width', async ({ page, clew }) => {
  await clew.openExample('library');
  await page.locator('[data-key="operation:Member:borrow"]').click();
  await page.getByRole('checkbox', { name: 'myTurn is switched on' }).click();
  await expect(page.getByRole('group', { name: 'myTurn' })).toContainText('off');
  await clew.workspace('Verify');
  const verify = new VerifyPage(page);
  await verify.run('Conditions switched off: Member::borrow::myTurn');
  await verify.button('Use the whole width').click();
  await expect(verify.form).toHaveCount(0);
  await verify.button('Show the side panes again').click();
  await expect(verify.state).toContainText('State after step 3');
});

test('Maude finds the deadlock, and its trace plays in the timeline', async ({ clew }) => {
  test.skip(spawnSync('maude', ['--version']).error !== undefined, 'Maude is not installed');
  const verify = await VerifyPage.ofExample(clew, 'philosophers');
  await verify.unfold('Advanced');
  await verify.pick('Engine', 'Maude, on the translated model');
  await verify.run('A deadlock can occur');
  await expect(verify.verdict).toContainText('searched by Maude');
  await expect(verify.timeline).toContainText('Step 3 of 3');
  await expect(verify.state.getByText('#hungry', { exact: true })).toHaveCount(3);
});
