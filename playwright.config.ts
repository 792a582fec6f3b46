import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'test/e2e',
  testMatch: '*.spec.ts',
  timeout: 90_000,
  expect: { timeout: 20_000 },
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  // A test that passes only when tried again is still listed, as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
});
