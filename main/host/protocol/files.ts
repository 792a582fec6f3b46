// Model files and folders on the user's disk.
import { z } from 'zod';
import type { SourceFile } from '../../../engine/language/syntax/source.ts';
import { method } from './contract.ts';

export interface Place {
  /** Absolute. */
  readonly path: string;
  readonly kind: 'file' | 'folder' | 'missing';
}

export interface Listing {
  readonly folder: string;
  /** Absent at the root. */
  readonly parent?: string;
  /** Folders first, then by name. Hidden ones are left out. */
  readonly entries: readonly (Place & { readonly name: string })[];
}

const path = z.string();

export const files = {
  read: method(z.object({ path })).returns<SourceFile>(),
  /**
   * With `expected`, nothing is written if the file holds another text; that text is given back. The encoding and the
   * line ends are those of the file `like`, or else of the one that is replaced.
   */
  write: method(z.object({ path, text: z.string(), expected: z.string().optional(), like: path.optional() })).returns<{
    conflict?: string;
  }>(),
  /** Runs until it is cancelled. Reports each file at once, and whenever it has been written. */
  watch: method(z.object({ paths: z.array(path) })).returns<void, SourceFile>(),
  /** Runs until it is cancelled. Reports whether the file is there, at once and whenever that may have changed. */
  watchPresence: method(z.object({ path })).returns<void, boolean>(),
  /** The working folder unless another is given. */
  list: method(z.object({ folder: path.optional() })).returns<Listing>(),
  /** What a name that was typed in a folder stands for. */
  locate: method(z.object({ folder: path, name: z.string() })).returns<Place>(),
};
