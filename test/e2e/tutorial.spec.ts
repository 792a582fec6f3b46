// The steps of docs/tutorial.md.
import { Animator } from './animator.ts';
import { expect, test } from './fixture.ts';
import { ModelPage } from './model-page.ts';
import { drawCourses } from './tutorial-model.ts';
import { VerifyPage } from './verify-page.ts';

test('the tutorial leads from a fault to its repair, and compares the two searches', async ({ page, clew }) => {
  await clew.openExample('rooms');
  await clew.saveAs('rooms.clew');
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
  await clew.workspace('Verify');
  await page.getByRole('checkbox', { name: 'All', exact: true }).check();
  await run();
  await expect(page.getByText('Not as expected', { exact: true })).toBeVisible();
  await expect(page.getByRole('option', { name: /Booking1\.confirm\(\).*Booking1\.extend\(\)/ }).first()).toBeVisible();

  await clew.workspace('Model');
  // The editor draws only the lines near those in view.
  await clew.modelText.press('ControlOrMeta+End');
  await clew.modelText.getByText('confirmedOnly').click();
  await page.keyboard.press('End');
  await page.keyboard.insertText('\n    pre  nextDayFree: room.bookings->forAll(b | b.firstDay <> lastDay + 1)');
  await run();
  await expect(page.getByText('As expected', { exact: true })).toBeVisible();
  await expect(page.getByText(/Errors on the way: \d+ steps broke a postcondition/)).toBeVisible();

  await clew.workspace('Sessions');
  await page.getByRole('listbox', { name: 'Sessions' }).getByText('Double booking', { exact: true }).click();
  await new Animator(page).menu('Compare with', 'Double booking 2');
  await expect(page.getByRole('region', { name: 'Constraints' })).toContainText('Booking::extend::nextDayFree');
  const states = page.getByRole('region', { name: 'States' }).getByRole('listitem');
  await expect(states).toHaveText([/Only in A\s*0/, /In both\s*64/, /Only in B\s*0/]);
});

test('the tutorial draws a model, and mends the flaw that a search finds in it', async ({ page, clew }) => {
  test.slow();
  const [model, animator, verify] = [new ModelPage(clew), new Animator(page), new VerifyPage(page)];

  await test.step('draw and constrain', () => drawCourses(clew));

  await test.step('animate', async () => {
    await clew.workspace('Animate');
    for (const [name, className] of [
      ['uml', 'Course'],
      ['ada', 'Student'],
      ['bob', 'Student'],
      ['cyd', 'Student'],
    ]) {
      await animator.button('New object').click();
      await page.keyboard.type(name);
      await page.getByRole('dialog').getByLabel('Class').selectOption({ label: className });
      await animator.button('Create').click();
      await expect(animator.figure(`${name} : ${className}`)).toBeVisible();
    }
    await animator.take('uml.enrol(ada)', 'uml.enrol(bob)');
    await page.getByRole('listbox', { name: 'Refused calls' }).getByText('uml.enrol(cyd)').click();
    await expect(page.getByRole('tree', { name: 'Explanation of seatFree' })).toContainText('false');
  });

  await test.step('find the flaw', async () => {
    await clew.workspace('Verify');
    await verify.run('A step can end in an error');
    await expect(verify.solutions.first()).toContainText(/enrol\(ada\).*enrol\(bob\).*removeSeat\(\)/);
    await expect(verify.state).toContainText('Course::enoughSeats does not hold for uml');
  });

  await test.step('fix it', async () => {
    await clew.workspace('Model');
    await model.element('operation:Course:removeSeat').click();
    await verify.type('Precondition spare', 'seats > students->size()\n');
    await clew.workspace('Verify');
    await verify.button('Run again').click();
    await expect(verify.verdict).toContainText('No step can end in an error');
  });
});
