// A state graph in the tables `dictionary` and `blocks`. Both only grow.
import { crc32 } from 'node:zlib';
import type { Database } from 'better-sqlite3';
import type { DictionaryEntry, StateBlock } from '../../engine/checkers/explicit/data/record.ts';
import { Damage } from './faults.ts';
import { seal, unseal, type Sealed } from './sealed.ts';
import { entriesShape } from './shapes.ts';

/** Large enough that rows cost nothing, and small enough that a trace reads little. */
const wordsPerBlock = 2 ** 16;

/** The first number that no row of a session covers yet. */
export function storedCount(database: Database, table: 'dictionary' | 'blocks', session: number): number {
  const last = `SELECT first + count FROM ${table} WHERE session = ? ORDER BY first DESC LIMIT 1`;
  return database.prepare<[number], number>(last).pluck().get(session) ?? 0;
}

export function appendEntries(database: Database, session: number, entries: readonly DictionaryEntry[]): void {
  if (entries.length === 0) return;
  database
    .prepare('INSERT INTO dictionary VALUES (@session, @first, @count, @body, @checksum)')
    .run({ session, first: storedCount(database, 'dictionary', session), count: entries.length, ...seal(entries) });
}

export function readEntries(database: Database, session: number): DictionaryEntry[] {
  const rows = database
    .prepare<[number], Sealed & { first: number }>('SELECT * FROM dictionary WHERE session = ? ORDER BY first')
    .all(session);
  const entries: DictionaryEntry[] = [];
  for (const row of rows) {
    if (row.first !== entries.length) throw new Damage('a part of a state dictionary is missing');
    for (const entry of unseal(row, entriesShape, 'a state dictionary')) entries.push(entry);
  }
  return entries;
}

// Every platform that SQLite is shipped for here is little-endian, as the format is.
const bytesOf = (words: Int32Array) => new Uint8Array(words.buffer, words.byteOffset, words.byteLength);

export function appendBlock(database: Database, session: number, { first, width, words, parents }: StateBlock): void {
  if (first !== storedCount(database, 'blocks', session)) throw new Error(`State ${first} is not the next to store.`);
  const insert = database.prepare('INSERT INTO blocks VALUES (?, ?, ?, ?, ?, ?)');
  const statesPerBlock = Math.ceil(wordsPerBlock / (width + 1));
  for (let from = 0; from < parents.length; from += statesPerBlock) {
    const to = Math.min(from + statesPerBlock, parents.length);
    const data = Buffer.concat([
      bytesOf(words.subarray(from * width, to * width)),
      bytesOf(parents.subarray(from, to)),
    ]);
    insert.run(session, first + from, to - from, width, crc32(data), data);
  }
}

/** Whether the blocks hold exactly this many states, each once. Their numbers have no checksum. */
export function holdsStates(database: Database, session: number, states: number): boolean {
  const spans = database.prepare<[number], Pick<BlockRow, 'first' | 'count'>>(
    'SELECT first, count FROM blocks WHERE session = ? ORDER BY first',
  );
  let next = 0;
  for (const { first, count } of spans.all(session)) {
    if (first !== next) return false;
    next += count;
  }
  return next === states;
}

interface BlockRow {
  readonly first: number;
  readonly count: number;
  readonly width: number;
  readonly checksum: number;
  readonly data: Buffer;
}

/** The block that holds a state. */
export function readBlock(database: Database, session: number, state: number, starts = 1): StateBlock {
  const row = database
    .prepare<[number, number], BlockRow>(
      'SELECT * FROM blocks WHERE session = ? AND first <= ? ORDER BY first DESC LIMIT 1',
    )
    .get(session, state);
  if (!row || row.first < 0 || state >= row.first + row.count) throw new Damage(`state ${state} is missing`);
  const { first, count, width, checksum, data } = row;
  if (width < 0 || data.length !== count * (width + 1) * 4 || crc32(data) !== checksum) {
    throw new Damage(`the block of state ${state} does not match its checksum`);
  }
  const all = new Int32Array(data.length / 4);
  bytesOf(all).set(data);
  const parents = all.subarray(count * width);
  for (let index = 0; index < count; index++) {
    // A trace follows parents back to a start, so they must never lead in a circle.
    const id = first + index;
    const isEarlier = id < starts ? parents[index] === -1 : parents[index] >= 0 && parents[index] < id;
    if (!isEarlier) throw new Damage(`state ${id} is not reached from an earlier one`);
  }
  return { first, width, words: all.subarray(0, count * width), parents };
}

export function removeGraph(database: Database, session: number): void {
  for (const table of ['dictionary', 'blocks']) database.prepare(`DELETE FROM ${table} WHERE session = ?`).run(session);
}
