// A project keeps text as UTF-8 with plain line ends. Where a packed file had other bytes they are kept too, so that
// it comes out as it went in unless it has been edited.
import type { Database } from 'better-sqlite3';
import { decodeSource } from '../../engine/language/syntax/decode.ts';

export const snapshotKey = (name: string): string => `snapshot:${name}`;
export const sourceKey = (path: string): string => `source:${path}`;
/** The questions file, for its comments. */
export const questionsKey = 'questions';

export function keepOriginal(database: Database, key: string, bytes: Buffer, text: string): void {
  if (bytes.equals(Buffer.from(text))) database.prepare('DELETE FROM originals WHERE name = ?').run(key);
  else database.prepare('INSERT OR REPLACE INTO originals VALUES (?, ?)').run(key, bytes);
}

export const originalOf = (database: Database, key: string): Buffer | undefined =>
  database.prepare<[string], Buffer>('SELECT bytes FROM originals WHERE name = ?').pluck().get(key);

export function bytesOf(database: Database, key: string, text: string): Buffer {
  const original = originalOf(database, key);
  return original && decodeSource(key, original).text === text ? original : Buffer.from(text);
}
