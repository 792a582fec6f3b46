// Builds into dist/. Usage: node tools/build.ts [node] [renderer]; all parts unless some are named.
import { existsSync, globSync } from 'node:fs';
import path from 'node:path';
import { build } from 'vite';

const root = path.join(import.meta.dirname, '..');

/** Entries and chunks share one folder, so that any module can find a worker beside itself. */
async function buildNode(): Promise<void> {
  const workers = globSync('main/**/*.worker.ts', { cwd: root }).map((file) => [path.basename(file, '.ts'), file]);
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    ssr: { noExternal: true, external: ['better-sqlite3', 'z3-solver', 'electron'] },
    build: {
      ssr: true,
      target: 'node20',
      outDir: 'dist/node',
      rolldownOptions: {
        // While the engine is incomplete, a missing module fails only the command or service that needs it.
        external: (id, importer) =>
          /^\..*\.ts$/.test(id) && importer !== undefined && !existsSync(path.join(path.dirname(importer), id)),
        input: { cli: 'main/cli/main.ts', host: 'main/host/main.ts', ...Object.fromEntries(workers) },
        output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js', comments: false },
      },
    },
  });
}

async function buildRenderer(): Promise<void> {
  await build({ configFile: path.join(root, 'vite.config.ts'), logLevel: 'warn' });
}

const parts = new Map([
  ['node', buildNode],
  ['renderer', buildRenderer],
]);

const named = process.argv.slice(2);
for (const name of named.length ? named : parts.keys()) {
  const buildPart = parts.get(name);
  if (!buildPart) throw new Error(`No part '${name}'. There are: ${[...parts.keys()].join(', ')}.`);
  await buildPart();
}
