import path from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';

export default defineConfig({
  root: path.join(import.meta.dirname, 'renderer'),
  base: './',
  plugins: [svelte({ configFile: false })],
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    // The page is loaded from the user's own disk, so size costs little.
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
    // The window has the host run each question, so it needs no checker.
    rolldownOptions: {
      external: (id, importer) => id === './run.ts' && /engine.questions/.test(importer ?? ''),
      checks: { bundlerTimings: false },
    },
  },
});
