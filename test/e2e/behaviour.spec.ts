import { readFileSync } from 'node:fs';
import { expect, test } from './fixture.ts';
import { VerifyPage } from './verify-page.ts';

test('a solution among many starts opens on its own start, also in the graph', async ({ clew }) => {
  const verify = await VerifyPage.ofExample(clew, 'ring');
  await verify.choose('Equal numbers');
  await verify.run('An invariant or multiplicity can break');
  await expect(verify.solutions.first()).toContainText(/From n1.id = \d, n2.id/);
  await expect(verify.state).toContainText('highestLeads');
  await verify.tab('State graph');
  await expect(verify.graph).toContainText('highestLeads');
  await verify.type('Allowed starts', 'Node.allInstances->isUnique(id)');
  await verify.run('No invariant or multiplicity can break');
  await expect(verify.verdict).toContainText(/start states.*, varying: Node::id/);
});

test('fairness is a table of operations, and a counterexample says why it is fair', async ({ page, clew }) => {
  const verify = await VerifyPage.ofExample(clew, 'alternating-bit');
  await verify.choose('Weak fairness is not enough');
  await verify.run('The property does not hold');
  await verify.tab('Fairness');
  await expect(page.getByRole('listbox', { name: 'Why the run is fair' })).toContainText(
    'line.receiveAck is not enabled all the time',
  );
  expect(await clew.accessibilityFindings()).toEqual([]);
  await verify.pick('Fairness of Line::receiveAck', 'Strong');
  await verify.run('The property holds on every fair run');
});

test('a failed refinement shows the trace beside the abstract states', async ({ page, clew }) => {
  const verify = await VerifyPage.ofExample(clew, 'two-phase');
  await verify.choose('It is a commit protocol');
  await verify.pick('Start from', 'two-phase-3');
  await verify.run('The model implements Commit');
  const commit = readFileSync(new URL('../models/commit.use', import.meta.url), 'utf8');
  await verify
    .field('Abstract model')
    .fill(commit.replace('phase = Phase::working or phase = Phase::prepared', 'phase = Phase::working'));
  await verify.run('The model does not implement Commit');
  const table = page.getByRole('table', { name: 'The trace in both models' });
  await expect(table).toContainText('r1.abort() would make this change, but the precondition undecided does not hold.');
  const image = page.getByRole('region', { name: 'Abstract state' });
  await expect(image).toContainText('aborted');
  expect(await clew.accessibilityFindings()).toEqual([]);
  await table.getByRole('button', { name: 'The start state' }).click();
  await expect(image).not.toContainText('aborted');
});

test('a search that is cut short offers a simulation', async ({ page, clew }) => {
  const verify = await VerifyPage.ofExample(clew, 'shop');
  await verify.choose('An order is shipped');
  await verify.unfold('Limits');
  await verify.form.getByLabel('States', { exact: true }).fill('5');
  await page.keyboard.press('Tab');
  await verify.run('was not reached in the part that was searched');
  await verify.button('Simulate').click();
  await expect(verify.verdict).toContainText('The goal can be reached');
  await expect(verify.solutions).toContainText(['5 steps']);
});
