// Every test takes its window from here: Electron's where that can run, and otherwise Chromium on the web shell.
import { type Browser, test as base, expect } from '@playwright/test';
import { launchChromium } from '../support/chromium.ts';
import { ensureDisplay } from '../support/display.ts';
import { Driver } from '../support/driver.ts';
import { openWindow, usesDesktop, type WindowOptions } from '../support/window.ts';

export { expect, usesDesktop };

/** For `test.use`: the Model workspace shows the text. */
export const textView = { windowOptions: { preferences: { 'model.view': 'text' } } };

export const test = base.extend<{ windowOptions: WindowOptions; clew: Driver }, { chromium: Browser | undefined }>({
  windowOptions: [{}, { option: true }],
  chromium: [
    // Playwright reads a fixture's dependencies from this pattern, so it must be there.
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const browser = usesDesktop ? undefined : await launchChromium();
      const endDisplay = usesDesktop ? await ensureDisplay() : undefined;
      await use(browser);
      endDisplay?.();
      await browser?.close();
    },
    { scope: 'worker' },
  ],
  async clew({ chromium, windowOptions }, use, testInfo) {
    const window = await openWindow(chromium, windowOptions);
    window.page.setDefaultTimeout(30_000);
    await use(new Driver(window));
    if (testInfo.errors.length && !window.page.isClosed())
      await window.page.screenshot({ path: testInfo.outputPath('failure.png') });
    await window.close();
    expect(window.errors, 'errors in the console').toEqual([]);
  },
  page: ({ clew }, use) => use(clew.page),
});
