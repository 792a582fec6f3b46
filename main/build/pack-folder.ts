// Packs the desktop application as a folder and a tar.gz of it, around the Electron that is installed. Unlike the
// installers, this downloads no tools. Usage: node main/build/pack-folder.ts [OUTPUT-FOLDER]
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'electron-builder';
import manifest from '../../package.json' with { type: 'json' };
import { packageRoot } from '../paths.ts';

const output = path.resolve(process.argv[2] ?? path.join(packageRoot, 'release'));
const name = `clew-${manifest.version}-${process.platform}-${process.arch}`;
const folder = path.join(output, name);

function installedElectron(): { electronDist: string; electronVersion: string } {
  const electronDist = path.join(packageRoot, 'node_modules/electron/dist');
  if (!fs.existsSync(electronDist)) {
    console.error("Electron's binary is not installed. Run `npx install-electron` first.");
    process.exit(2);
  }
  const electronVersion = fs.readFileSync(path.join(electronDist, 'version'), 'utf8').trim().replace(/^v/, '');
  return { electronDist: fs.realpathSync(electronDist), electronVersion };
}

let packed = '';
await build({
  projectDir: packageRoot,
  dir: true,
  publish: 'never',
  config: { ...installedElectron(), directories: { output }, afterPack: ({ appOutDir }) => void (packed = appOutDir) },
});
fs.rmSync(folder, { recursive: true, force: true });
fs.renameSync(packed, folder);
execFileSync('tar', ['-czf', `${name}.tar.gz`, name], { cwd: output, stdio: 'inherit' });
console.log(`${folder}\n${folder}.tar.gz`);
