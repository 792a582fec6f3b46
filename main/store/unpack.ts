// A project's model and snapshots as `.use` and `.soil` files.
import fs from 'node:fs';
import path from 'node:path';
import type { Database } from 'better-sqlite3';
import { InputError } from '../../engine/language/syntax/source.ts';
import type { ModelSource } from '../platform/model-sources.ts';
import { onDisk, writeText } from '../platform/source-files.ts';
import { isSameFile } from './disk.ts';
import { readDocument } from './document-rows.ts';
import { bytesOf, snapshotKey, sourceKey } from './originals.ts';
import { readingProject } from './project-file.ts';

/** A name that any system takes for one file in a folder. */
const fileNameFor = (name: string): string => name.replace(/[\p{Cc}/\\:*?"<>|]|^\.|\.$/gu, '_').slice(0, 120) || '_';

/** Deep enough that each `..` of an import stays within the folder that is written to. */
function modelFolder({ imports }: ModelSource): string[] {
  const climbs = imports.map((file) => file.path.split('/').filter((part) => part === '..').length);
  return Array.from({ length: Math.min(Math.max(0, ...climbs), 32) }, () => 'model');
}

function plannedFiles(database: Database, folder: string): Map<string, Buffer> {
  const { model, snapshots } = readDocument(database);
  const files = new Map<string, Buffer>();
  const taken = new Set<string>();
  const plan = (parts: readonly string[], bytes: Buffer) => {
    const wanted = path.join(folder, path.join(path.sep, ...modelFolder(model), ...parts));
    const { dir, name, ext } = path.parse(wanted);
    let free = wanted;
    for (let number = 2; taken.has(free.toLowerCase()); number++) free = path.join(dir, `${name} ${number}${ext}`);
    taken.add(free.toLowerCase());
    files.set(free, bytes);
  };
  for (const file of [model, ...model.imports]) {
    const parts = file.path.split('/').map((part) => (part === '..' ? part : fileNameFor(part)));
    plan(parts, bytesOf(database, sourceKey(file.path), file.text));
  }
  for (const { name, script } of snapshots) {
    plan([`${fileNameFor(name)}.soil`], bytesOf(database, snapshotKey(name), script));
  }
  return files;
}

/** Gives the paths written, all within `folder`. Without `overwrite`, it writes nothing if that would change a file. */
export function unpackProject(projectPath: string, folder: string, overwrite = false): string[] {
  const files = readingProject(projectPath, (database) => plannedFiles(database, folder));
  for (const [file, bytes] of files) {
    if (isSameFile(projectPath, file)) throw InputError.about(file, 'This would replace the project.');
    if (!overwrite && fs.existsSync(file) && !onDisk(file, () => fs.readFileSync(file)).equals(bytes)) {
      throw InputError.about(file, 'This file exists and differs. Choose another folder, or give --force.');
    }
  }
  for (const [file, bytes] of files) {
    onDisk(file, () => fs.mkdirSync(path.dirname(file), { recursive: true }));
    writeText(file, bytes);
  }
  return [...files.keys()];
}
