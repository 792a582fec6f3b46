// The project format, as the steps that build it. A released step is never edited: a change of format is a new step
// at the end. docs/project-format.md describes the outcome.
import type { Database } from 'better-sqlite3';

/** "Clew" in ASCII, in the header of every project. */
export const applicationId = 0x436c6577;

/** Takes a project from one format to the next. The step at index `n` makes format `n + 1`. */
export type Migration = (database: Database) => void;

const createTables: Migration = (database) => {
  database.exec(`
    CREATE TABLE document (
      part TEXT PRIMARY KEY,
      body TEXT NOT NULL,
      checksum INTEGER NOT NULL
    ) STRICT;
    CREATE TABLE originals (
      name TEXT PRIMARY KEY,
      bytes BLOB NOT NULL
    ) STRICT;
    CREATE TABLE sessions (
      id INTEGER PRIMARY KEY AUTOINCREMENT,
      name TEXT NOT NULL UNIQUE,
      kind TEXT NOT NULL,
      note TEXT NOT NULL,
      created TEXT NOT NULL,
      question TEXT,
      snapshot TEXT,
      model_digest TEXT NOT NULL,
      runner TEXT
    ) STRICT;
    CREATE TABLE session_parts (
      session INTEGER NOT NULL REFERENCES sessions (id) ON DELETE CASCADE,
      part TEXT NOT NULL,
      body TEXT NOT NULL,
      checksum INTEGER NOT NULL,
      PRIMARY KEY (session, part)
    ) STRICT;
    CREATE TABLE dictionary (
      session INTEGER NOT NULL REFERENCES sessions (id) ON DELETE CASCADE,
      first INTEGER NOT NULL,
      count INTEGER NOT NULL,
      body TEXT NOT NULL,
      checksum INTEGER NOT NULL,
      PRIMARY KEY (session, first)
    ) STRICT;
    CREATE TABLE blocks (
      session INTEGER NOT NULL REFERENCES sessions (id) ON DELETE CASCADE,
      first INTEGER NOT NULL,
      count INTEGER NOT NULL,
      width INTEGER NOT NULL,
      checksum INTEGER NOT NULL,
      data BLOB NOT NULL,
      PRIMARY KEY (session, first)
    ) STRICT;
  `);
};

export const migrations: readonly Migration[] = [createTables];

export const pragmaNumber = (database: Database, name: string) => database.pragma(name, { simple: true }) as number;

export const formatOf = (database: Database): number => pragmaNumber(database, 'user_version');

/** Brings a database to the last format in one transaction, so a step that fails leaves it as it was. */
export function migrate(database: Database, steps: readonly Migration[]): void {
  const upgrade = database.transaction(() => {
    // Read under the write lock: another process may just have done the same.
    for (const step of steps.slice(formatOf(database))) step(database);
    database.pragma(`application_id = ${applicationId}`);
    database.pragma(`user_version = ${steps.length}`);
  });
  upgrade.immediate();
}
