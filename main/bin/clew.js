#!/usr/bin/env node
// Plain, old JavaScript: this file must still parse on a Node that is too old for the rest.
import module from 'node:module';

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`clew: this is Node ${process.versions.node}, and Clew needs 20.19 or later (https://nodejs.org).`);
  process.exit(2);
}
if (module.enableCompileCache) module.enableCompileCache();

import('../../dist/node/cli.js').catch((error) => {
  const unbuilt = error.code === 'ERR_MODULE_NOT_FOUND';
  console.error(`clew: ${unbuilt ? 'Clew is not built yet. Run `npm run build`.' : error.message}`);
  process.exit(2);
});
