// What the browser's file dialog shows.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onDisk } from '../../platform/source-files.ts';
import type { Listing, Place } from '../protocol/files.ts';

function placeAt(file: string): Place {
  try {
    return { path: file, kind: fs.statSync(file).isDirectory() ? 'folder' : 'file' };
  } catch {
    return { path: file, kind: 'missing' };
  }
}

export function locate(folder: string, name: string): Place {
  const expanded = /^~($|[/\\])/.test(name) ? os.homedir() + name.slice(1) : name;
  return placeAt(path.resolve(folder, expanded));
}

export function listFolder(wanted: string): Listing {
  const folder = path.resolve(wanted);
  const { compare } = new Intl.Collator('en', { numeric: true });
  const entries = onDisk(folder, () => fs.readdirSync(folder))
    .filter((name) => !name.startsWith('.'))
    .map((name) => ({ name, ...placeAt(path.join(folder, name)) }))
    .filter(({ kind }) => kind !== 'missing')
    .sort((a, b) => Number(a.kind === 'file') - Number(b.kind === 'file') || compare(a.name, b.name));
  const parent = path.dirname(folder);
  return { folder, parent: parent === folder ? undefined : parent, entries };
}
