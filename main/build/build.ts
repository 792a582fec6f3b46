// Builds into dist/. Usage: node main/build/build.ts [node] [renderer] [desktop] [types]; all parts unless some are named.
// The part `vscode`, which is built only by name, packs the extension into release/.
import { execFileSync } from 'node:child_process';
import { globSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, type BuildEnvironmentOptions } from 'vite';
import { collectPackages, notices } from './notices.ts';

const root = path.join(import.meta.dirname, '../..');

async function bundleForNode(options: BuildEnvironmentOptions): Promise<void> {
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [collectPackages()],
    ssr: { noExternal: true, external: ['better-sqlite3', 'z3-solver', 'electron', 'vscode'] },
    build: { ssr: true, target: 'node20', ...options },
  });
}

/** Entries and chunks share one folder, so that any module can find a worker beside itself. */
async function buildNode(): Promise<void> {
  const workers = globSync('main/**/*.worker.ts', { cwd: root }).map((file) => [path.basename(file, '.ts'), file]);
  const entries = {
    cli: 'main/cli/main.ts',
    host: 'main/host/main.ts',
    engine: 'engine/index.ts',
    solve: 'main/questions/solve-api.ts',
    testing: 'main/questions/testing-api.ts',
  };
  await bundleForNode({
    outDir: 'dist/node',
    rolldownOptions: {
      input: { ...entries, ...Object.fromEntries(workers) },
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js', comments: false },
    },
  });
  // The desktop package keeps this folder outside its archive, away from the root's package.json.
  writeFileSync(path.join(root, 'dist/node/package.json'), '{ "type": "module" }\n');
}

async function buildRenderer(): Promise<void> {
  await build({
    configFile: path.join(root, 'vite.config.ts'),
    logLevel: 'warn',
    plugins: [collectPackages()],
    worker: { plugins: () => [collectPackages()] },
  });
}

async function buildDesktop(): Promise<void> {
  const outDir = 'dist/desktop';
  await bundleForNode({ outDir, rolldownOptions: { input: 'main/desktop/main.ts' } });
  // A sandboxed preload script must be a single CommonJS file.
  const output = { format: 'cjs', entryFileNames: 'preload.cjs' } as const;
  await bundleForNode({ outDir, emptyOutDir: false, rolldownOptions: { input: 'main/desktop/preload.ts', output } });
}

async function buildExtension(): Promise<void> {
  const outDir = path.join(root, 'release/vscode');
  const output = { format: 'cjs', entryFileNames: 'extension.cjs', comments: false } as const;
  await bundleForNode({ outDir, rolldownOptions: { input: 'main/vscode/extension.ts', external: ['vscode'], output } });
  const { writeVsix } = await import('./vsix.ts');
  writeVsix(path.join(root, 'release/clew.vsix'), path.join(outDir, output.entryFileNames), notices());
  rmSync(outDir, { recursive: true });
}

function buildTypes(): void {
  rmSync(path.join(root, 'dist/types'), { recursive: true, force: true });
  const compiler = path.join(root, 'node_modules/typescript/bin/tsc');
  execFileSync(process.execPath, [compiler, '--project', 'main/build/tsconfig.api.json'], {
    cwd: root,
    stdio: 'inherit',
  });
}

const parts = new Map<string, () => unknown>([
  ['node', buildNode],
  ['renderer', buildRenderer],
  ['desktop', buildDesktop],
  ['types', buildTypes],
]);

const named = process.argv.slice(2);
for (const name of named.length ? named : parts.keys()) {
  const buildPart = name === 'vscode' ? buildExtension : parts.get(name);
  if (!buildPart) throw new Error(`No part '${name}'. There are: ${[...parts.keys()].join(', ')}.`);
  await buildPart();
}
if (!named.length) writeFileSync(path.join(root, 'dist/NOTICES.txt'), notices());
// The About dialog shows this copy.
if (!named.length || named.includes('renderer')) writeFileSync(path.join(root, 'dist/renderer/NOTICES.txt'), notices());
