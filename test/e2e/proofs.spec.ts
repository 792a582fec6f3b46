import { expect, test } from './fixture.ts';
import { VerifyPage } from './verify-page.ts';

const solving = { timeout: 150_000 };

test.describe.configure({ timeout: 400_000 });

test('lemmas are found for any number of objects, and added to the model as one edit', async ({ page, clew }) => {
  const verify = await VerifyPage.ofExample(clew, 'marriage');
  await clew.command('New question: proof');
  await page.getByRole('checkbox', { name: 'For any number of objects' }).check();
  await verify.button('Run').click();
  await expect(verify.verdict).toContainText('The invariants are not inductive', solving);
  await expect(page.getByRole('row', { name: 'Person::atMostOneWife' })).toContainText('any number');

  await verify.button('Find lemmas').click();
  await expect(verify.verdict).toContainText('With 2 lemmas, the invariants are inductive for any number', solving);
  await expect(page.getByRole('list', { name: 'Lemmas' })).toContainText('wifeImpliesMarried');
  expect(await clew.accessibilityFindings()).toEqual([]);

  await verify.button('Add to the model').click();
  await expect(page.getByText('The model has changed since this answer.')).toBeVisible();
  await clew.command('Undo');
  await expect(page.getByText('The model has changed since this answer.')).toBeHidden();

  await verify.button('Add to the model').click();
  await verify.button('Run again').click();
  await expect(verify.verdict).toContainText('No lemma is needed', solving);
});
