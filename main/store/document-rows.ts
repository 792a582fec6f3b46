// What the user edits, in the table `document`: a row for each part.
import { createHash } from 'node:crypto';
import type { Database } from 'better-sqlite3';
import type { ZodType } from 'zod';
import { portable } from '../platform/model-sources.ts';
import { type DocumentData, type DocumentPart, documentParts, type Revision } from './document-data.ts';
import { seal, type Sealed, unseal } from './sealed.ts';

export const partNames = Object.keys(documentParts.shape) as DocumentPart[];

/** A part that has no row is empty. */
const emptyPart = (part: DocumentPart) => (part === 'model' ? { path: 'model.use', text: '', imports: [] } : []);

const findRow = (database: Database, part: DocumentPart): Sealed | undefined =>
  database.prepare<[string], Sealed>('SELECT body, checksum FROM document WHERE part = ?').get(part);

const rowOf = (database: Database, part: DocumentPart): Sealed => findRow(database, part) ?? seal(emptyPart(part));

export const hasModel = (database: Database): boolean => findRow(database, 'model') !== undefined;

export function readDocumentPart<Part extends DocumentPart>(database: Database, part: Part): DocumentData[Part] {
  const shape = documentParts.shape[part] as ZodType as ZodType<DocumentData[Part]>;
  return unseal(rowOf(database, part), shape, `the part '${part}'`);
}

export const readDocument = (database: Database): DocumentData =>
  Object.fromEntries(partNames.map((part) => [part, readDocumentPart(database, part)])) as unknown as DocumentData;

/** The rows that would hold the given parts. */
export function sealParts(data: Partial<DocumentData>): Map<DocumentPart, Sealed> {
  const stored = { ...data, model: data.model && portable(data.model) };
  return new Map(partNames.filter((part) => stored[part] !== undefined).map((part) => [part, seal(stored[part])]));
}

export function writeDocument(database: Database, data: Partial<DocumentData>): void {
  const write = database.prepare('INSERT OR REPLACE INTO document VALUES (@part, @body, @checksum)');
  for (const [part, row] of sealParts(data)) write.run({ part, ...row });
}

export const hashOf = ({ body }: Sealed): string => createHash('sha256').update(body).digest('base64url');

export const revisionOf = (database: Database): Revision =>
  Object.fromEntries(partNames.map((part) => [part, hashOf(rowOf(database, part))])) as Revision;
