import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

const installTests = 'test/install/**/*.test.ts';

export default defineConfig({
  plugins: [svelte({ configFile: false })],
  test: {
    // The default leaves one core idle, which on a small machine is half of it.
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: [installTests],
          testTimeout: 60_000,
          hookTimeout: 60_000,
        },
      },
      {
        test: {
          name: 'install',
          include: [installTests],
          // `npm pack` builds dist/ anew, which electron-builder must not read meanwhile.
          fileParallelism: false,
          // These fetch packages and copy hundreds of megabytes.
          testTimeout: 120_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
});
