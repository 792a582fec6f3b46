// Keeping the document in a project file.
import { z } from 'zod';
import {
  documentData,
  documentParts,
  type OpenedProject,
  type Revision,
  type SaveOutcome,
} from '../../store/document-data.ts';
import { method } from './contract.ts';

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
