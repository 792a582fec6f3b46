// Before the tests: gets Chromium if it is missing or says how to, and says which shell will be tested.
import { spawnSync } from 'node:child_process';
import { findChromium, missingChromium } from './chromium.ts';
import { usesDesktop } from './window.ts';

const installers = ['playwright install chromium'];
if (process.getuid?.() === 0) installers.unshift('apt-get update -qq && apt-get install -y -qq chromium');

for (const installer of installers) {
  if (findChromium()) break;
  console.log(`No Chromium was found. Trying: ${installer}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync(installer, { shell: true, stdio: 'inherit', env, timeout: 600_000 });
}
if (!findChromium()) {
  console.error(missingChromium);
  process.exit(1);
}
if (!usesDesktop) {
  console.log('The desktop tests are skipped, and the others use Chromium. docs/install.md says how to use Electron.');
}
