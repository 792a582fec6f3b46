// Lets `npm start` and `npm test` work in a fresh clone. Plain JavaScript: Node 24 is among what it installs.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (!existsSync('node_modules/vite')) {
  process.exitCode = spawnSync('npm ci --include=dev', { shell: true, stdio: 'inherit' }).status ?? 1;
}
