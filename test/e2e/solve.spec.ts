import type { Page } from '@playwright/test';
import { expect, test } from './fixture.ts';
import { VerifyPage } from './verify-page.ts';

const solving = { timeout: 60_000 };

test.describe.configure({ timeout: 180_000 });

async function setScope(page: Page, name: string, least: number, most: number) {
  await page.getByRole('button', { name: 'Add class to the scope' }).click();
  await page.getByRole('textbox', { name: `Fewest objects of ${name}` }).fill(String(least));
  await page.getByRole('textbox', { name: `Most objects of ${name}` }).fill(String(most));
}

test('a snapshot is generated in the object diagram, then the next one, which is kept', async ({ page, clew }) => {
  await clew.openExample('marriage');
  await clew.workspace('Animate');
  await page.getByRole('button', { name: 'Generate a snapshot…' }).click();
  const dialog = page.getByRole('dialog', { name: 'Generate a snapshot' });
  const form = new VerifyPage(page);
  await setScope(page, 'Person', 2, 2);

  await form.type('Goal', 'Person.allInstances->exists(wife->size() = 2)');
  await form.button('Generate').click();
  await expect(form.verdict).toContainText('cannot hold together: Person::atMostOneWife and the goal', solving);

  await form.type('Goal', 'Person.allInstances->exists(wife->notEmpty())');
  await form.button('Generate').click();
  await expect(form.verdict).toContainText('A snapshot meets all constraints and the goal', solving);
  await expect(form.verdict).toContainText('Scope: Person=2');
  const diagram = dialog.getByRole('application');
  await expect(diagram).toContainText('Set{Person1}');
  const first = await diagram.textContent();
  expect(await clew.accessibilityFindings()).toEqual([]);

  await form.button('Next').click();
  await expect(diagram).not.toHaveText(first ?? '', solving);
  await form.button('Keep').click();
  await expect(dialog).toBeHidden();
  await expect(page.getByRole('toolbar', { name: 'Snapshots and traces' })).toContainText('Generated');
  await expect(page.getByRole('application')).toContainText('Set{Person2}');
});

test('a failing cell of the proof table opens in the timeline, and its state is searched for', async ({
  page,
  clew,
}) => {
  const verify = await VerifyPage.ofExample(clew, 'marriage');
  await clew.saveAs('proofs.clew');
  await clew.command('New question: proof');
  await setScope(page, 'Person', 0, 4);
  await verify.button('Run').click();
  await expect(verify.verdict).toContainText('The invariants are not inductive', solving);
  await expect(verify.verdict).toContainText('need not be reachable');
  await expect(verify.verdict).toContainText('Scope: Person=0..4');
  await expect(verify.verdict).toContainText('Kept as the session ‘Proof’');

  const table = page.getByRole('table', { name: 'Proof table' });
  await expect(
    table.getByRole('row', { name: 'Person::atMostOneWife' }).getByRole('img', { name: 'holds' }),
  ).toHaveCount(2);
  await verify.button('Show how Person::marry can break Person::wifeHusbandInverse').click();
  await expect(verify.timeline.getByRole('option', { selected: true })).toContainText('.marry(');
  await expect(verify.state).toContainText('wifeHusbandInverse');
  expect(await clew.accessibilityFindings()).toEqual([]);

  await verify.button('Search for this state').click();
  await expect(verify.verdict).toContainText('can never be reached', solving);
  await expect(verify.verdict).toContainText('From abc-single');

  await clew.workspace('Sessions');
  await page
    .getByRole('option', { name: /^.*Proof/ })
    .first()
    .click();
  await expect(page.getByRole('region', { name: 'Session Proof' })).toContainText('Person=0..4');
  const report = String(await clew.exported(() => verify.button('Report').click()));
  expect(report).toMatch(/wifeHusbandInverse<\/th>\s*<td class="fails">/);
  await table.getByRole('row', { name: 'Person::wifeHusbandInverse' }).getByRole('button').click();
  await expect(verify.timeline.getByRole('status')).toContainText('wifeHusbandInverse does not hold');
});
