// Lets `npm start` and `npm test` work in a fresh clone. Plain JavaScript: Node 24 is among what it installs.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// npm writes the second when it has finished, so an install that was cut short is done again.
if (!['node_modules/vite', 'node_modules/.package-lock.json'].every(existsSync)) {
  console.log('Installing the dependencies. This is done once, and takes about a minute.');
  // On Node 20 npm would warn of each package that wants a later one, though those run under the Node that it installs.
  process.exitCode = spawnSync('npm ci --include=dev --loglevel=error', { shell: true, stdio: 'inherit' }).status ?? 1;
}
