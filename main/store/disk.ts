// What the store asks of the file system.
import fs from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../../engine/language/syntax/source.ts';
import { isProjectPath } from '../paths.ts';

/** Whether saving to `path` would make a new project. */
export function isVacant(path: string): boolean {
  const stats = statOf(path);
  return !stats || (stats.isFile() && stats.size === 0);
}

export function isReadOnly(path: string): boolean {
  // An administrator may write any file, but one that is marked read-only is meant to stay as it is.
  const isMarked = ((statOf(path)?.mode ?? 0o200) & 0o222) === 0;
  try {
    fs.accessSync(path, fs.constants.W_OK);
    return isMarked;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ENOENT';
  }
}

export function statOf(path: string): fs.Stats | undefined {
  try {
    return fs.statSync(path);
  } catch {
    return undefined;
  }
}

export function requireFolderOf(path: string): void {
  if (!statOf(dirname(path))?.isDirectory()) throw InputError.about(path, 'There is no such folder.');
}

/** Commands and the workbench tell a project from a model by its extension. */
export function requireProjectName(path: string): void {
  if (isVacant(path) && !isProjectPath(path)) throw InputError.about(path, "A project's name must end in .clew.");
}

export const isSameFile = (existing: string, other: string): boolean =>
  fs.existsSync(other) && fs.realpathSync(existing) === fs.realpathSync(other);
