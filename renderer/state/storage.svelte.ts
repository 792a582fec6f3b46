// How the open document stands to the disk.
import { untrack } from 'svelte';
import type { DocumentData } from '../../main/store/document-data.ts';
import { host, HostLost } from '../host/host.svelte.ts';
import { showError } from '../ui/notices.svelte.ts';
import { doc } from './document.svelte.ts';
import type { Keeper } from './keeper.ts';
import { fileName } from './paths.ts';

const autosaveMilliseconds = 250;
const projectParts = ['snapshots', 'traces', 'questions'] as const;

class Storage {
  /** Absent while the document has no file. */
  keeper = $state.raw<Keeper>();
  /** The document as it was opened. */
  opened = $state.raw<DocumentData>(doc.data);
  recent = $state.raw<readonly string[]>([]);
  /** Whether the last attempt to save by itself failed. The next edit tries again. */
  hasFailed = $state(false);

  readonly name = $derived(fileName(doc.file?.path ?? doc.model.path));

  /** Whether there is work that only a project can keep, and no project. */
  readonly needsProject = $derived(
    doc.file?.kind !== 'project' &&
      (doc.isArranged || projectParts.some((part) => doc.data[part] !== this.opened[part])),
  );

  readonly hasUnsavedEdits = $derived.by(() => {
    if (!this.keeper) return doc.text !== this.opened.model.text;
    // Looking at a read-only project lays out its diagrams, which is no work of the user's.
    return this.keeper.isDirty && (!this.keeper.isReadOnly || doc.undoLabel !== undefined);
  });

  /** Whether closing the document now would lose work. */
  readonly isDirty = $derived(doc.id > 0 && (this.hasUnsavedEdits || this.needsProject));
}

export const storage = new Storage();

function report(error: unknown): void {
  if (!(error instanceof HostLost)) showError(error);
}

async function autosave(keeper: Keeper): Promise<void> {
  try {
    await keeper.save();
    storage.hasFailed = false;
  } catch (error) {
    storage.hasFailed = true;
    report(error);
  }
}

/** Watches the document's file and saves a project, for as long as the calling component lives. */
export function keepStored(): void {
  $effect(() => {
    void host.restarts;
    const controller = new AbortController();
    storage.keeper?.watch(controller.signal).catch(report);
    return () => controller.abort();
  });

  // Not put off by further edits, so that steady typing is saved too.
  let timer: ReturnType<typeof setTimeout> | undefined;
  $effect(() => {
    void [host.restarts, doc.data];
    if (timer !== undefined || !storage.keeper?.savesItself || !untrack(() => storage.keeper?.isDirty)) return;
    timer = setTimeout(() => {
      timer = undefined;
      if (storage.keeper?.savesItself) void autosave(storage.keeper);
    }, autosaveMilliseconds);
  });
}
