// A model with the text files round it: `NAME.questions.yaml`, scripts, and `NAME.workbench.yaml`.
import { z } from 'zod';
import { type DocumentData, documentParts } from '../store/document-data.ts';
import { sourceFile } from '../store/schemas.ts';

export type FolderParts = Omit<DocumentData, 'model'>;

/** What only the workbench reads. */
export const workbenchParts = documentParts.pick({ layouts: true, traces: true, watches: true, domains: true });

export const folderParts: z.ZodType<FolderParts, FolderParts> = documentParts.omit({ model: true });

export const folder = z.object({
  modelPath: z.string(),
  /** Where it is, or would be. */
  questionsPath: z.string(),
  /** The file of each snapshot. */
  scripts: z.array(z.object({ name: z.string(), path: z.string() })).readonly(),
  /** The further models that questions name, such as one to refine. */
  models: z.array(sourceFile).readonly(),
  /** What `parts` was read from, or written to. The model's own files are not among them. */
  files: z.array(sourceFile).readonly(),
  parts: folderParts,
});

export type Folder = z.infer<typeof folder>;

export const noParts: FolderParts = {
  layouts: [],
  snapshots: [],
  traces: [],
  questions: [],
  ignored: [],
  watches: [],
  domains: [],
};
