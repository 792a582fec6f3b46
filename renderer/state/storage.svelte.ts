// How the open document stands to the disk.
import { untrack } from 'svelte';
import type { DocumentData, DocumentPart } from '../../main/store/document-data.ts';
import { host, HostLost } from '../host/host.svelte.ts';
import { showError } from '../ui/notices.svelte.ts';
import { doc } from './document.svelte.ts';
import { isTyping } from './drafts.svelte.ts';
import type { Keeper } from './keeper.ts';
import { filesHost } from './model-keeper.svelte.ts';
import { fileName } from './paths.ts';
import { unsavedTracesOf } from './timelines.ts';

const autosaveMilliseconds = 250;

class Storage {
  /** Absent while the document has no file. */
  keeper = $state.raw<Keeper>();
  /** What can be had again without saving: the file or the example as it was opened. */
  opened = $state.raw<DocumentData>(doc.data);
  recent = $state.raw<readonly string[]>([]);
  /** Whether the last attempt to save by itself failed. The next edit tries again. */
  hasFailed = $state(false);
  /** Whether the file has gone from the disk, so that the window has the last copy. */
  isMissing = $state(false);

  readonly name = $derived(fileName(doc.file?.path ?? doc.model.path));
  readonly savesItself = $derived(this.keeper?.savesItself === true && !this.isMissing);

  /** The parts that were edited, and that nothing writes. */
  readonly unkeptParts = $derived(
    (Object.keys(doc.data) as DocumentPart[]).filter((part) => !this.#keeps(part) && this.#isEdited(part)),
  );
  readonly unsavedTimelines = $derived(doc.timelines.filter((timeline) => unsavedTracesOf(timeline).length > 0));

  /** Whether there is work that only a project can keep, and no project. */
  readonly needsProject = $derived(
    this.unkeptParts.some((part) => part !== 'model') || (this.unsavedTimelines.length > 0 && !this.#keeps('traces')),
  );

  /** Whether there is work for Save to do. */
  readonly hasUnsavedEdits = $derived(
    this.isMissing || this.keeper?.isDirty === true || this.unkeptParts.includes('model') || isTyping(),
  );

  /** Whether closing the document now would lose work. This is the one rule: every way out asks it. */
  readonly isDirty = $derived(
    doc.id > 0 && (this.hasUnsavedEdits || this.needsProject || this.unsavedTimelines.length > 0),
  );

  /** Whether there is unsaved work that does not save itself in a moment. */
  readonly isMarked = $derived(this.isDirty && (!this.savesItself || isTyping() || this.unsavedTimelines.length > 0));

  #keeps(part: DocumentPart): boolean {
    return this.keeper?.keeps.includes(part) === true;
  }

  #isEdited(part: DocumentPart): boolean {
    if (part === 'model') return doc.text !== this.opened.model.text;
    // Looking at a diagram lays it out, which is no work of the user's.
    if (part === 'layouts') return doc.isArranged;
    const [now, then] = [doc.data[part], this.opened[part]];
    return now !== then && JSON.stringify(now) !== JSON.stringify(then);
  }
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

  $effect(() => {
    void host.restarts;
    if (!doc.file) return;
    const controller = new AbortController();
    const { signal } = controller;
    const onProgress = (isThere: boolean) => void (signal.aborted || (storage.isMissing = !isThere));
    filesHost.watchPresence({ path: doc.file.path }, { signal, onProgress }).catch(report);
    return () => controller.abort();
  });

  // Not put off by further edits, so that steady typing is saved too.
  let timer: ReturnType<typeof setTimeout> | undefined;
  $effect(() => {
    void [host.restarts, doc.data];
    if (!storage.savesItself || timer !== undefined || !untrack(() => storage.keeper?.isDirty)) return;
    timer = setTimeout(() => {
      timer = undefined;
      if (storage.keeper && storage.savesItself) void autosave(storage.keeper);
    }, autosaveMilliseconds);
  });
}
