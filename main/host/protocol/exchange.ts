import { z } from 'zod';
import type { Imported } from '../../../engine/tools/interchange/import/import.ts';
import { documentParts, type NamedLayout, savedQuestion } from '../../store/document-data.ts';
import { modelSource, sourceFile, trace } from '../../store/schemas.ts';
import { method } from './contract.ts';

export interface Exported {
  readonly text: string;
  /** What the user should know of it, such as that it is cut off. */
  readonly note?: string;
}

const notation = z.enum(['plantuml', 'mermaid']);

/** `start` is a script, for a question that names no snapshot. */
const asking = documentParts
  .pick({ snapshots: true, ignored: true })
  .extend({ question: savedQuestion, start: z.string() });

const subject = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('xmi') }),
  z.object({ kind: z.literal('class'), notation }),
  z.object({ kind: z.literal('object'), notation, script: z.string() }),
  z.object({ kind: z.literal('sequence'), notation, trace }),
  asking.extend({ kind: z.literal('dot') }),
  asking.extend({ kind: z.literal('maude'), formula: z.string().optional(), fair: z.boolean() }),
]);

export type ExportSubject = z.infer<typeof subject>;

export const exchange = {
  export: method(z.object({ model: modelSource, subject })).returns<Exported>(),
  importModel: method(z.object({ files: z.array(sourceFile).min(1) })).returns<Imported & { layouts: NamedLayout[] }>(),
  importOcl: method(z.object({ model: modelSource, file: sourceFile })).returns<Imported>(),
};
