// What can be wrong with a project file, in the user's words.
import Sqlite from 'better-sqlite3';
import { InputError } from '../../engine/language/syntax/source.ts';

/** Stored data that Clew cannot have written. `explained` names the file. */
export class Damage extends Error {}

export const notAProject = (path: string): InputError => InputError.about(path, 'This file is not a Clew project.');

export const readOnly = (path: string): InputError =>
  InputError.about(path, 'This project is read-only, so nothing was saved. Make it writable, or work on a copy.');

export const tooNew = (path: string, format: number, known: number): InputError =>
  InputError.about(
    path,
    `This project is from a newer Clew: it has format ${format}, and this one reads up to ${known}. Update Clew to open it.`,
  );

const damaged = (path: string, detail: string): InputError =>
  InputError.about(path, `This project is damaged (${detail}). It was left as it is; restore it from a copy.`);

function sqliteFault(path: string, code: string, detail: string): InputError | undefined {
  const about = (message: string) => InputError.about(path, message);
  switch (code.split('_')[1]) {
    case 'NOTADB':
      return notAProject(path);
    case 'CORRUPT':
      return damaged(path, detail);
    case 'ERROR':
      // SQLite has no code of its own for this fault of the header.
      return detail === 'unsupported file format' ? damaged(path, detail) : undefined;
    case 'READONLY':
    case 'PERM':
      return readOnly(path);
    case 'CANTOPEN':
      return about('This project cannot be opened. Check that you may read and write it and its folder.');
    case 'FULL':
      return about('The disk is full. All that was saved before is kept: make room, then try again or resume.');
    case 'IOERR':
      return about(
        'The disk failed or is full. All that was saved before is kept: check it, then try again or resume.',
      );
    case 'BUSY':
      return about('Another program is keeping this project locked. Try again when it has finished.');
    case 'TOOBIG':
      return about('This is too large to keep in a project. List fewer solutions.');
    default:
      return undefined;
  }
}

/** Does `work`, and reports a fault of the file or the disk as bad input. */
export function explained<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Damage) throw damaged(path, error.message);
    if (error instanceof Sqlite.SqliteError) throw sqliteFault(path, error.code, error.message) ?? error;
    throw error;
  }
}
