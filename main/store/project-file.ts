// A connection to a project that has been found fit to use. Projects use SQLite's rollback journal and not its
// write-ahead log: once a save returns, the one file holds everything, and can be copied or read where it cannot be
// written.
import fs from 'node:fs';
import { resolve } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { InputError } from '../../engine/language/syntax/source.ts';
import { requireRecentNode } from '../node-version.ts';
import { onDisk } from '../platform/source-files.ts';
import { replaceWhole } from '../whole-file.ts';
import { isReadOnly, isVacant, requireFolderOf, requireProjectName, statOf } from './disk.ts';
import { Damage, explained, notAProject, readOnly, tooNew } from './faults.ts';
import { applicationId, formatOf, migrate, migrations, type Migration, pragmaNumber } from './migrations.ts';
import { requireIntact, type Sealed } from './sealed.ts';

/** `create` is `write`, and makes the project where there is no file or an empty one. */
export type Access = 'read' | 'write' | 'create';

const incrementalVacuum = 2;
const lockWaitMilliseconds = 60_000;

/** The graphs of a larger file are checked whole only before it is written to. What is read of them has checksums. */
const alwaysCheckedBytes = 16 * 2 ** 20;
const tablesWithOptionalRows = ['document', 'originals', 'sessions', 'session_parts', 'dictionary'];

export class ProjectFile {
  /** As the user gave it, for messages. */
  readonly path: string;
  readonly #database: Database;
  readonly #inode: number;

  constructor(path: string, access: Access, steps: readonly Migration[] = migrations) {
    this.path = path;
    this.#database = explained(path, () => connect(path, access, steps));
    this.#inode = fs.statSync(path).ino;
  }

  /** Whether the file was deleted, or another put in its place, since it was opened. */
  get isReplaced(): boolean {
    return statOf(this.path)?.ino !== this.#inode;
  }

  /** All that `work` reads is from one moment. It holds writers up, so keep it short. */
  read<T>(work: (database: Database) => T): T {
    return explained(this.path, () => this.#database.transaction(work).deferred(this.#database));
  }

  /** All or nothing, and on the disk when it returns. */
  write<T>(work: (database: Database) => T): T {
    if (this.isReplaced) throw InputError.about(this.path, 'This project was moved or replaced while it was in use.');
    if (isReadOnly(this.path)) throw readOnly(this.path);
    return explained(this.path, () => this.#database.transaction(work).immediate(this.#database));
  }

  /** Writes a compact copy, which takes the target's place only when it is whole. */
  copyTo(target: string): void {
    const copy = (draft: string) =>
      explained(target, () => this.#database.prepare('VACUUM INTO ?').run(resolve(draft)));
    onDisk(target, () => replaceWhole(target, copy));
  }

  close(): void {
    this.#database.close();
  }
}

export function withProject<T>(path: string, access: Access, work: (project: ProjectFile) => T): T {
  const project = new ProjectFile(path, access);
  try {
    return work(project);
  } finally {
    project.close();
  }
}

export const readingProject = <T>(path: string, work: (database: Database) => T): T =>
  withProject(path, 'read', (project) => project.read(work));

function connect(path: string, access: Access, steps: readonly Migration[]): Database {
  requireRecentNode();
  const stats = statOf(path);
  if (!stats && access !== 'create') throw InputError.about(path, 'There is no such project.');
  if (stats && !stats.isFile()) throw notAProject(path);
  requireFolderOf(path);
  if (access === 'create') requireProjectName(path);
  const readonly = isReadOnly(path);
  if (readonly && access !== 'read') throw readOnly(path);

  // Even a reader opens the file for writing where it may, to undo what a killed process left half done.
  const database = new Sqlite(resolve(path), { readonly, timeout: lockWaitMilliseconds });
  try {
    database.pragma('trusted_schema = OFF');
    database.pragma('cell_size_check = ON');
    // A save is final once its journal is unlinked, which only EXTRA syncs. On macOS, only fullfsync reaches the disk.
    database.pragma('synchronous = EXTRA');
    database.pragma('fullfsync = ON');
    if (access === 'create' && database.transaction(() => isBlank(path, database))()) {
      database.pragma(`auto_vacuum = ${incrementalVacuum}`);
      migrate(database, steps);
    }
    const isThorough = access !== 'read' || (stats?.size ?? 0) <= alwaysCheckedBytes;
    const format = database.transaction(() => {
      const found = inspect(path, database, steps, isThorough);
      if (access !== 'read') checkSeals(database);
      return found;
    })();
    return format === steps.length ? database : upgraded(database, steps);
  } catch (error) {
    database.close();
    throw error;
  }
}

/** Whether the file is empty, or the making of a project in it has only just begun. */
function isBlank(path: string, database: Database): boolean {
  // SQLite also takes a file of one byte for an empty one.
  if (pragmaNumber(database, 'page_count') === 0) return isVacant(path);
  const isUnused = ['schema_version', 'application_id'].every((name) => pragmaNumber(database, name) === 0);
  return isUnused && pragmaNumber(database, 'auto_vacuum') === incrementalVacuum;
}

/** Gives the format of a sound project. */
function inspect(path: string, database: Database, steps: readonly Migration[], isThorough: boolean): number {
  if (pragmaNumber(database, 'application_id') !== applicationId) throw notAProject(path);
  const format = formatOf(database);
  if (format > steps.length) throw tooNew(path, format, steps.length);
  // SQLite reads what is missing of a last page as zeros.
  if (fs.statSync(path).size < pragmaNumber(database, 'page_count') * pragmaNumber(database, 'page_size')) {
    throw new Damage('its end is cut off');
  }
  // Triggers, views and generated columns are code, so nothing but Clew's own tables is accepted.
  if (format < 1 || schemaOf(database) !== expectedSchema(steps.slice(0, format))) {
    throw new Damage('its tables are not those that Clew writes');
  }
  // Unlike `quick_check`, this compares keys with their indexes: a row whose key is damaged would seem to be absent.
  for (const extent of isThorough || format < steps.length ? ['1'] : tablesWithOptionalRows) {
    if (database.pragma(`integrity_check(${extent})`, { simple: true }) !== 'ok') {
      throw new Damage('its pages do not fit together');
    }
  }
  return format;
}

/** A reader meets a damaged row when it needs it. A writer must know first, or it would add to a damaged file. */
function checkSeals(database: Database): void {
  for (const table of ['document', 'session_parts', 'dictionary']) {
    for (const row of database.prepare<[], Sealed>(`SELECT body, checksum FROM ${table}`).iterate()) {
      requireIntact(row, 'a part of it');
    }
  }
}

function schemaOf(database: Database): string {
  const definitions = database
    .prepare<[], string>('SELECT sql FROM sqlite_schema WHERE sql IS NOT NULL ORDER BY name')
    .pluck();
  return definitions.all().join(';').replace(/\s+/g, ' ');
}

function expectedSchema(steps: readonly Migration[]): string {
  const scratch = new Sqlite(':memory:');
  migrate(scratch, steps);
  const schema = schemaOf(scratch);
  scratch.close();
  return schema;
}

/** An old project that may not be written is upgraded in memory. */
function upgraded(database: Database, steps: readonly Migration[]): Database {
  const target = database.readonly ? new Sqlite(database.serialize()) : database;
  migrate(target, steps);
  if (target !== database) database.close();
  return target;
}
