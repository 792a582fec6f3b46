// Says that a session is being searched, for exactly as long as its process lives. A process id would not do, as ids
// are reused and mean nothing on another machine. So the runner holds a lock on an empty file beside the project, which
// the system releases however the process ends. SQLite takes the lock, as Node has no call for it.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import Sqlite, { type Database } from 'better-sqlite3';
import { explained } from './faults.ts';

/** The token comes from the project, so it must not be able to name another file. */
const lockPath = (projectPath: string, token: string): string =>
  `${fs.realpathSync(projectPath)}-run-${token.replace(/[^0-9a-f]/g, '').slice(0, 16)}`;

export class RunLock {
  readonly token = randomBytes(8).toString('hex');
  readonly #path: string;
  readonly #holder: Database;

  constructor(projectPath: string) {
    this.#path = lockPath(projectPath, this.token);
    this.#holder = explained(projectPath, () =>
      new Sqlite(this.#path).exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE'),
    );
  }

  release(): void {
    this.#holder.close();
    fs.rmSync(this.#path, { force: true });
  }
}

export function isRunning(projectPath: string, token: string | null): boolean {
  if (token === null) return false;
  let probe: Database | undefined;
  try {
    probe = new Sqlite(lockPath(projectPath, token), { readonly: true, timeout: 0 });
    probe.pragma('user_version');
    return false;
  } catch (error) {
    if (!(error instanceof Sqlite.SqliteError)) throw error;
    return error.code === 'SQLITE_BUSY';
  } finally {
    probe?.close();
  }
}

/** Removes the file that a killed runner left. */
export function clearRunLock(projectPath: string, token: string | null): void {
  if (token !== null) fs.rmSync(lockPath(projectPath, token), { force: true });
}
