import { defineConfig } from '@playwright/test';
import { hasDisplay } from './main/web/browser.ts';
import { usesDesktop } from './test/support/window.ts';

export default defineConfig({
  testDir: 'test/e2e',
  testMatch: '*.spec.ts',
  timeout: 90_000,
  expect: { timeout: 20_000 },
  // A window keeps about one core busy. On a desktop, windows side by side would share the focus and the clipboard.
  workers: usesDesktop && hasDisplay() ? 1 : 2,
  forbidOnly: Boolean(process.env.CI),
  // A test that passes only when tried again is still listed, as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
});
