// Runs the benchmarks one after another. Usage: npm run bench [NAME...]
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import path from 'node:path';

const root = path.join(import.meta.dirname, '../..');
const suffix = '.bench.ts';
const all = readdirSync(path.join(root, 'test/bench'))
  .filter((file) => file.endsWith(suffix))
  .map((file) => path.basename(file, suffix));

const named = process.argv.slice(2);
const unknown = named.filter((name) => !all.includes(name));
if (unknown.length) {
  console.error(`No benchmark ${unknown.join(', ')}. There are: ${all.join(', ')}.`);
  process.exit(2);
}
for (const name of named.length ? named : all) {
  console.log(`\n# ${name}`);
  const { status } = spawnSync(process.execPath, [`test/bench/${name}${suffix}`], { cwd: root, stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
