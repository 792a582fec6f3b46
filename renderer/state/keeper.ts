import type { DocumentPart } from '../../main/store/document-data.ts';
import { choose } from '../ui/dialogs.ts';
import { fileName } from './paths.ts';

/** Keeps the open document and its file in step. */
export interface Keeper {
  /** The parts of the document that it writes. An edit of any other part needs a project. */
  readonly keeps: readonly DocumentPart[];
  /** Whether the file lacks an edit of a part that it keeps. */
  readonly isDirty: boolean;
  /** Whether edits are saved as they are made. */
  readonly savesItself: boolean;
  readonly isReadOnly: boolean;
  /** Gives false where the user left a conflict undecided. */
  save(): Promise<boolean>;
  /** Takes in what other programs write, until the signal is aborted. */
  watch(signal: AbortSignal): Promise<void>;
}

export const outsideChange = 'Change from outside';

export async function askWhoseVersion(path: string): Promise<'mine' | 'theirs' | undefined> {
  const [theirs, mine] = ['Load theirs', 'Keep mine'];
  const answer = await choose({
    title: `${fileName(path)} was changed by another program`,
    message: 'You have edited it here too. If you load the other version, Undo brings yours back.',
    answers: [theirs, mine],
    interrupts: true,
  });
  if (answer === undefined) return undefined;
  return answer === mine ? 'mine' : 'theirs';
}
