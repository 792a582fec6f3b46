// Unsaved work in words.
import type { DocumentPart } from '../../main/store/document-data.ts';
import { choose } from '../ui/dialogs.ts';
import { doc } from './document.svelte.ts';
import { describeDraft, discardDrafts, isTyping, keepDraftsAsComments } from './drafts.svelte.ts';
import { storage } from './storage.svelte.ts';
import { titleOf } from './timelines.ts';

const partNames: Record<DocumentPart, string> = {
  model: 'The text of the model',
  layouts: 'The layout of the diagrams',
  snapshots: 'Snapshots',
  traces: 'Traces',
  questions: 'Questions',
  ignored: 'Constraints that are switched off',
  watches: 'Watches',
  domains: 'Values to try',
};

/** For the status bar. It says "Saved" only where closing would lose nothing. */
export function saveState(): string {
  const { keeper } = storage;
  if (!keeper) return 'Not saved to a file';
  if (storage.isMissing) return 'The file is gone from the disk';
  if (keeper.isReadOnly) return 'Read-only project';
  if (storage.hasFailed && keeper.isDirty) return 'Could not save';
  if (isTyping()) return 'Unsaved changes';
  if (keeper.isDirty) return keeper.savesItself ? 'Saving…' : 'Unsaved changes';
  if (storage.needsProject) return 'Text saved; the rest needs a project';
  return storage.isDirty ? 'Unsaved steps in Animate' : 'Saved';
}

/** A line for each piece of work that Save alone does not keep. */
export const unsavedWork = (): string[] => [
  ...doc.drafts.map((draft) => `${describeDraft(draft)}, which the model did not take`),
  ...storage.unkeptParts.filter((part) => part !== 'model').map((part) => partNames[part]),
  ...storage.unsavedTimelines.map(titleOf),
];

/** What saving on the way out does with that work. */
export function leavingAdvice(): string {
  return [
    storage.isMissing
      ? 'The file is gone from the disk, so this is the last copy.'
      : 'They are lost if you do not save them.',
    storage.needsProject && 'Only a project can keep all of them.',
    doc.drafts.length > 0 && 'Drafts are saved as comments at the end of the model.',
    storage.unsavedTimelines.length > 0 && 'Steps are saved as traces.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** A draft can be read here even if its element has gone. */
export async function reviewDrafts(): Promise<void> {
  const [discard, keep] = ['Discard', 'Keep as comments'];
  const answer = await choose({
    title: 'Drafts that are not in the model',
    message: 'Correct each in its field, or keep them as comments at the end of the text.',
    details: doc.drafts.map((draft) => `${describeDraft(draft)}: “${draft.text}”. ${draft.refusal ?? ''}`),
    answers: [discard, keep],
  });
  if (answer === keep) keepDraftsAsComments();
  if (answer === discard) discardDrafts(doc.drafts);
}
