// Keeping the document in a project file.
import { z } from 'zod';
import { type DocumentData, documentData, documentParts } from '../../store/document-data.ts';
import { method } from './contract.ts';

export type DocumentPart = keyof DocumentData;

/** What each part was when it was last read or written, as a hash of its content. */
export type Revision = Readonly<Record<DocumentPart, string>>;

export interface OpenedProject {
  readonly data: DocumentData;
  readonly revision: Revision;
  readonly readOnly: boolean;
}

/** With `conflicts`, nothing was written: another process has changed those parts. */
export type SaveOutcome =
  | { readonly saved: true; readonly revision: Revision }
  | { readonly saved: false; readonly conflicts: readonly DocumentPart[] };

const path = z.string();
const revision = z.record(documentParts.keyof(), z.string());

export const project = {
  open: method(z.object({ path })).returns<OpenedProject>(),
  /** Takes the sessions of `copyFrom` along. */
  create: method(z.object({ path, data: documentData, copyFrom: path.optional() })).returns<{ revision: Revision }>(),
  /** The edit is on the disk when it answers. */
  save: method(
    z.object({ path, data: documentParts.partial(), revision, overwrite: z.boolean().optional() }),
  ).returns<SaveOutcome>(),
  /** Runs until it is cancelled. Reports at once, and whenever the file has been written. */
  watch: method(z.object({ path })).returns<void, { revision: Revision }>(),
};
