// Listing, reading and tidying the sessions of a project.
import fs from 'node:fs';
import type { Database } from 'better-sqlite3';
import { z } from 'zod';
import { InputError } from '../../engine/language/syntax/source.ts';
import { digestOf } from './digest.ts';
import { isVacant } from './disk.ts';
import { readDocumentPart } from './document-rows.ts';
import { pragmaNumber } from './migrations.ts';
import { readingProject, withProject } from './project-file.ts';
import { clearRunLock, isRunning } from './run-lock.ts';
import { caveatsOfSaved } from './saved-caveats.ts';
import {
  findPart,
  hasPart,
  type Part,
  readPart,
  requireFreeName,
  sessionNamed,
  type SessionRow,
  sessionRows,
} from './session-rows.ts';
import type { Session, SessionSummary } from './session.ts';
import { anyShape, inputsShape, optionsShape, outcomeShape } from './shapes.ts';

const modelDigest = (database: Database): string => digestOf(readDocumentPart(database, 'model'));

function summaryOf(database: Database, path: string, row: SessionRow, currentModel: string): SessionSummary {
  const { id, name, kind, note, created, question, snapshot } = row;
  const outcome = readPart(database, row, 'outcome', outcomeShape);
  const partOf = (part: Part): unknown => findPart(database, row, part, anyShape);
  const bytesIn = (table: string, column: string) =>
    database
      .prepare<[number], number>(`SELECT total(octet_length(${column})) FROM ${table} WHERE session = ?`)
      .pluck()
      .get(row.id) ?? 0;
  return {
    ...outcome,
    caveats: outcome.caveats ?? caveatsOfSaved(partOf('options'), partOf('result')),
    ...{ id, name, kind, note, created },
    origin: {
      question: question ?? undefined,
      questionId: findPart(database, row, 'questionId', z.string()),
      snapshot: snapshot ?? undefined,
    },
    running: isRunning(path, row.runner),
    modelChanged: row.model_digest !== currentModel,
    hasGraph: hasPart(database, row, 'frontier'),
    bytes: bytesIn('blocks', 'data') + bytesIn('dictionary', 'body') + bytesIn('session_parts', 'body'),
  };
}

/** Oldest first. */
export function listSessions(path: string): SessionSummary[] {
  return readingProject(path, (database) => {
    const currentModel = modelDigest(database);
    return sessionRows(database).map((row) => summaryOf(database, path, row, currentModel));
  });
}

export function sessionOf(database: Database, path: string, row: SessionRow): Session {
  return {
    ...summaryOf(database, path, row, modelDigest(database)),
    inputs: readPart(database, row, 'inputs', inputsShape),
    options: readPart(database, row, 'options', optionsShape),
    result: findPart(database, row, 'result', anyShape),
  };
}

/** Reads nothing of its graph. */
export const readSession = (path: string, name: string): Session =>
  readingProject(path, (database) => sessionOf(database, path, sessionNamed(database, path, name)));

/** `base`, or else `base 2`, `base 3`, ... */
export function freeName(base: string, taken: readonly { readonly name: string }[]): string {
  const names = new Set(taken.map(({ name }) => name));
  let name = base;
  for (let number = 2; names.has(name); number++) name = `${base} ${number}`;
  return name;
}

export const freeSessionName = (path: string, base: string): string =>
  freeName(base, isVacant(path) ? [] : readingProject(path, sessionRows));

export const sessionIdOf = (path: string, name: string): number | undefined =>
  readingProject(path, sessionRows).find((row) => row.name === name)?.id;

function changeSession(path: string, name: string, change: (database: Database, row: SessionRow) => void): void {
  withProject(path, 'write', (project) =>
    project.write((database) => change(database, sessionNamed(database, path, name))),
  );
}

export function renameSession(path: string, name: string, newName: string): void {
  changeSession(path, name, (database, { id }) => {
    if (newName !== name) requireFreeName(database, path, newName);
    database.prepare('UPDATE sessions SET name = ? WHERE id = ?').run(newName, id);
  });
}

export function noteSession(path: string, name: string, note: string): void {
  changeSession(path, name, (database, { id }) => {
    database.prepare('UPDATE sessions SET note = ? WHERE id = ?').run(note, id);
  });
}

export function requireIdle(path: string, { name, runner }: SessionRow): void {
  if (isRunning(path, runner)) throw InputError.about(path, `The session '${name}' is being searched right now.`);
  clearRunLock(path, runner);
}

/** Its space is used again by later sessions, and given back by `reclaimSpace`. */
export function deleteSession(path: string, name: string): void {
  changeSession(path, name, (database, row) => {
    requireIdle(path, row);
    database.prepare('DELETE FROM sessions WHERE id = ?').run(row.id);
  });
}

export interface ProjectSpace {
  readonly bytes: number;
  /** The part of `bytes` that holds nothing. */
  readonly freeBytes: number;
}

export const spaceOf = (path: string): ProjectSpace =>
  readingProject(path, (database) => ({
    bytes: fs.statSync(path).size,
    freeBytes: pragmaNumber(database, 'freelist_count') * pragmaNumber(database, 'page_size'),
  }));

/** Few enough that the journal fits on a nearly full disk, and that other processes get their turn. */
const pagesPerRound = 2048;

/** Shrinks the file in place, and gives the number of bytes freed. */
export function reclaimSpace(path: string): number {
  return withProject(path, 'write', (project) => {
    const before = fs.statSync(path).size;
    const freePages = project.read((database) => pragmaNumber(database, 'freelist_count'));
    for (let done = 0; done < freePages; done += pagesPerRound) {
      project.write((database) => database.exec(`PRAGMA incremental_vacuum(${pagesPerRound})`));
    }
    return before - fs.statSync(path).size;
  });
}
