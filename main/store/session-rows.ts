// Sessions in the tables `sessions` and `session_parts`.
import type { Database } from 'better-sqlite3';
import type { ZodType } from 'zod';
import { InputError } from '../../engine/language/syntax/source.ts';
import { didYouMean } from '../../engine/language/syntax/suggest.ts';
import { digestOf } from './digest.ts';
import { Damage } from './faults.ts';
import { seal, unseal, type Sealed } from './sealed.ts';
import type { SessionInputs, SessionOrigin } from './session.ts';

export interface SessionRow {
  /** Never used again, so that one who holds it cannot meet another session's rows. */
  readonly id: number;
  readonly name: string;
  readonly kind: string;
  readonly note: string;
  readonly created: string;
  readonly question: string | null;
  readonly snapshot: string | null;
  readonly model_digest: string;
  /** The token of the last runner's `RunLock`. */
  readonly runner: string | null;
}

/** Each is a row of its own, so that a checkpoint rewrites little and a list reads little. */
export type Part = 'inputs' | 'options' | 'outcome' | 'result' | 'frontier' | 'questionId';

export const sessionRows = (database: Database): SessionRow[] =>
  database.prepare<[], SessionRow>('SELECT * FROM sessions ORDER BY id').all();

export const sessionById = (database: Database, id: number): SessionRow | undefined =>
  database.prepare<[number], SessionRow>('SELECT * FROM sessions WHERE id = ?').get(id);

export function sessionNamed(database: Database, path: string, name: string): SessionRow {
  const rows = sessionRows(database);
  const row = rows.find((candidate) => candidate.name === name);
  if (row) return row;
  const names = rows.map((other) => other.name);
  throw InputError.about(path, `There is no session named '${name}'.${didYouMean(name, names)}`);
}

export function requireFreeName(database: Database, path: string, name: string): void {
  requireName(path, name);
  if (sessionRows(database).some((row) => row.name === name)) {
    throw InputError.about(
      path,
      `There is already a session named '${name}'. Choose another name, or delete that one.`,
    );
  }
}

export function requireName(path: string, name: string): void {
  if (name.trim() === '') throw InputError.about(path, 'A session needs a name.');
}

export interface NewSession {
  readonly name: string;
  readonly kind: string;
  readonly inputs: SessionInputs;
  readonly options: object;
  readonly origin: SessionOrigin;
}

export function insertSession(database: Database, path: string, session: NewSession): number {
  const { name, kind, inputs, options, origin } = session;
  requireFreeName(database, path, name);
  const { lastInsertRowid } = database
    .prepare("INSERT INTO sessions VALUES (NULL, ?, ?, '', ?, ?, ?, ?, NULL)")
    .run(
      name,
      kind,
      new Date().toISOString(),
      origin.question ?? null,
      origin.snapshot ?? null,
      digestOf(inputs.model),
    );
  const id = Number(lastInsertRowid);
  writePart(database, id, 'inputs', inputs);
  writePart(database, id, 'options', options);
  if (origin.questionId !== undefined) writePart(database, id, 'questionId', origin.questionId);
  return id;
}

export function setRunner(database: Database, id: number, token: string): void {
  database.prepare('UPDATE sessions SET runner = ? WHERE id = ?').run(token, id);
}

export function writePart(database: Database, session: number, part: Part, value: unknown): void {
  database
    .prepare('INSERT OR REPLACE INTO session_parts VALUES (@session, @part, @body, @checksum)')
    .run({ session, part, ...seal(value) });
}

export function removePart(database: Database, session: number, part: Part): void {
  database.prepare('DELETE FROM session_parts WHERE session = ? AND part = ?').run(session, part);
}

export const hasPart = (database: Database, session: SessionRow, part: Part): boolean =>
  database.prepare('SELECT 1 FROM session_parts WHERE session = ? AND part = ?').get(session.id, part) !== undefined;

export function findPart<T>(database: Database, session: SessionRow, part: Part, shape: ZodType<T>): T | undefined {
  const row = database
    .prepare<[number, Part], Sealed>('SELECT body, checksum FROM session_parts WHERE session = ? AND part = ?')
    .get(session.id, part);
  return row && unseal(row, shape, partName(session, part));
}

export function readPart<T>(database: Database, session: SessionRow, part: Part, shape: ZodType<T>): T {
  const value = findPart(database, session, part, shape);
  if (value === undefined) throw new Damage(`${partName(session, part)} is missing`);
  return value;
}

const partName = (session: SessionRow, part: Part): string => `the part '${part}' of the session '${session.name}'`;
