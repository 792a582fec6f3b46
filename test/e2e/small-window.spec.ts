import type { Page } from '@playwright/test';
import { Animator } from './animator.ts';
import { expect, test } from './fixture.ts';

test.use({ windowOptions: { size: { width: 1024, height: 640 } } });

/** The buttons of toolbars and headers that are cut off or covered. */
const outOfReach = (page: Page) =>
  page
    .locator('.pane-header:not(:has([aria-expanded])) button:visible, [aria-label=Playback] button:visible')
    .evaluateAll((buttons) =>
      buttons.flatMap((button) => {
        const { left, right, top, height } = button.getBoundingClientRect();
        const isHit = (x: number) => button.contains(document.elementFromPoint(x, top + height / 2));
        return isHit(left + 4) && isHit(right - 4) ? [] : [button.ariaLabel ?? button.textContent];
      }),
    );

test('in a small window, the buttons of each workspace can be reached', async ({ page, clew }) => {
  const ui = await Animator.withExample(clew, 'library');
  await ui.take('m1.block()');
  await ui.button('Previous step').click();
  await ui.take('m2.block()');
  await ui.button('Branch 2 of 2').waitFor();
  await expect.poll(() => outOfReach(page)).toEqual([]);

  await clew.workspace('Verify');
  await page.getByRole('button', { name: /^Run/ }).last().click();
  await page.getByRole('slider', { name: 'Position in the trace' }).waitFor();
  await expect.poll(() => outOfReach(page)).toEqual([]);

  await clew.workspace('Model');
  await expect.poll(() => outOfReach(page)).toEqual([]);
});
