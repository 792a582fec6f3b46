// The steps of docs/tutorial.md.
import { expect, test } from './fixture.ts';

test('the tutorial leads from a fault to its repair', async ({ page, clew }) => {
  await clew.openExample('rooms');
  await page.getByRole('radio', { name: 'Both' }).click();

  await clew.workspace('Animate');
  await page
    .getByRole('region', { name: 'Enabled calls' })
    .getByText(/book\(/)
    .first()
    .click();
  await expect(page.getByRole('region', { name: 'Enabled calls' })).toContainText('Booking1.confirm()');

  const run = async () => {
    await clew.workspace('Verify');
    await page.getByRole('button', { name: 'Run', exact: true }).click();
  };
  await run();
  await expect(page.getByText('Not as expected', { exact: true })).toBeVisible();
  await expect(page.getByRole('option', { name: /Booking1\.confirm\(\).*Booking1\.extend\(\)/ })).toBeVisible();

  await clew.workspace('Model');
  // The editor draws only the lines near those in view.
  await clew.modelText.press('ControlOrMeta+End');
  await clew.modelText.getByText('confirmedOnly').click();
  await page.keyboard.press('End');
  await page.keyboard.insertText('\n    pre  nextDayFree: room.bookings->forAll(b | b.firstDay <> lastDay + 1)');
  await run();
  await expect(page.getByText('As expected', { exact: true })).toBeVisible();
  await expect(page.getByText(/Errors met: \d+ steps broke a postcondition/)).toBeVisible();
});
