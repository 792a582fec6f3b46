// The licences of the libraries that end up inside the bundles.
import fs from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'vite';

const packageFolders = new Set<string>();

/** Notes each package that gives code, a style sheet or a font to a bundle. */
export const collectPackages = (): Plugin => ({
  name: 'collect-packages',
  generateBundle(_, bundle) {
    for (const output of Object.values(bundle)) {
      for (const source of output.type === 'chunk' ? output.moduleIds : output.originalFileNames) {
        const file = path.resolve(this.environment.config.root, source).replaceAll('\\', '/');
        const folder = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0];
        if (folder && fs.existsSync(folder)) packageFolders.add(folder);
      }
    }
  },
});

function noticeOf(folder: string): string {
  const read = (file: string) => fs.readFileSync(path.join(folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string>;
  const texts = fs.readdirSync(folder).filter((file) => /^(licen[sc]e|notice|copying)/i.test(file));
  if (texts.length === 0) throw new Error(`${name} has no licence file to quote.`);
  return [`${name} ${version} (${license})`, ...texts.map(read)].join('\n\n');
}

export function notices(): string {
  const heading = 'Clew contains these libraries, unchanged. The source of each is in the npm package of its name.';
  return `${[heading, ...[...packageFolders].map(noticeOf).sort()].join(`\n\n${'-'.repeat(80)}\n`)}\n`;
}
