// The text files round a model: its questions, its scripts, and what the workbench keeps of it.
import { z } from 'zod';
import { type Folder, folder as folderShape, folderParts } from '../../folder/folder.ts';
import { method } from './contract.ts';

export const folder = {
  /** `path` is a model or a questions file. The `scripts` that were there before are read even if they no longer fit. */
  read: method(z.object({ path: z.string(), scripts: z.array(z.string()).optional() })).returns<Folder>(),
  /** Writes what differs from `base`. Gives null, and writes nothing, if such a file is no longer as in `base`. */
  write: method(z.object({ base: folderShape, parts: folderParts })).returns<Folder | null>(),
};
