// The open document, and the one undo history of all views.
import type { SourceFile } from '../../engine/language/syntax/source.ts';
import type { ModelSource } from '../../main/platform/model-sources.ts';
import type { DocumentData } from '../../main/store/document-data.ts';
import { nothingPending, type Pending } from './pending.ts';

export type * from '../../main/store/document-data.ts';
export type { ModelSource };

export interface DocumentFile {
  /** A project keeps the whole document; a model file keeps the parts that its keeper names. */
  readonly kind: 'project' | 'model';
  readonly path: string;
}

/** The parts to replace. `text` is short for the model's text. */
export type DocumentChange = Partial<DocumentData & Pending> & { readonly text?: string };

export interface EditOptions {
  /** Edits with the same key that follow each other closely, such as keystrokes, are undone together. */
  readonly merge?: string;
}

interface Version extends Pending {
  readonly data: DocumentData;
}

/** The version before the edit that the label names, or for redo the one after it. */
interface HistoryEntry extends Version {
  readonly label: string;
}

const historyLength = 500;
const mergeMilliseconds = 800;

export const noParts: Omit<DocumentData, 'model'> = {
  layouts: [],
  snapshots: [],
  traces: [],
  questions: [],
  ignored: [],
  watches: [],
  domains: [],
};

export const documentOf = (model: SourceFile): DocumentData => ({ model: { ...model, imports: [] }, ...noParts });

function changedData(data: DocumentData, { text, ...parts }: Omit<DocumentChange, keyof Pending>): DocumentData {
  const next = { ...data, ...parts };
  if (text !== undefined && text !== next.model.text) next.model = { ...next.model, text };
  const keys = Object.keys(next) as (keyof DocumentData)[];
  return keys.every((key) => next[key] === data[key]) ? data : next;
}

function changed(old: Version, { drafts = old.drafts, timelines = old.timelines, ...parts }: DocumentChange): Version {
  return { data: changedData(old.data, parts), drafts, timelines };
}

const hasSameItems = <Item>(a: readonly Item[], b: readonly Item[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

const isSame = (a: Version, b: Version): boolean =>
  a.data === b.data && hasSameItems(a.drafts, b.drafts) && hasSameItems(a.timelines, b.timelines);

export class OpenDocument {
  /** Counts the documents opened in this window; 0 while there is none. Workspaces are made anew when it changes. */
  id = $state(0);
  /** Absent for a new model or an example. */
  file = $state.raw<DocumentFile>();
  /** Whether the user has rearranged a diagram, which a model file cannot keep. */
  isArranged = $state(false);

  #now = $state.raw<Version>({ ...nothingPending, data: documentOf({ path: 'untitled.use', text: '' }) });
  #past = $state.raw<readonly HistoryEntry[]>([]);
  #future = $state.raw<readonly HistoryEntry[]>([]);
  #lastEdit = { merge: undefined as string | undefined, time: 0 };
  #opened = 0;

  // Each part on its own, so that a view depends only on those that it reads.
  readonly #data = $derived(this.#now.data);
  readonly model = $derived(this.#data.model);
  readonly text = $derived(this.#data.model.text);
  readonly layouts = $derived(this.#data.layouts);
  readonly snapshots = $derived(this.#data.snapshots);
  readonly traces = $derived(this.#data.traces);
  readonly questions = $derived(this.#data.questions);
  readonly ignored = $derived(this.#data.ignored);
  readonly watches = $derived(this.#data.watches);
  readonly domains = $derived(this.#data.domains);
  readonly drafts = $derived(this.#now.drafts);
  readonly timelines = $derived(this.#now.timelines);

  readonly undoLabel = $derived(this.#past.at(-1)?.label);
  readonly redoLabel = $derived(this.#future.at(-1)?.label);

  get data(): DocumentData {
    return this.#data;
  }

  open(data: DocumentData, file?: DocumentFile): void {
    [this.#now, this.#past, this.#future] = [{ ...nothingPending, data }, [], []];
    this.#lastEdit.merge = undefined;
    this.file = file;
    this.isArranged = false;
    this.id = ++this.#opened;
  }

  close(): void {
    this.file = undefined;
    this.#now = { ...this.#now, ...nothingPending };
    this.id = 0;
  }

  /** One step of the undo history. The label is what follows "Undo" in the menu. */
  edit(label: string, change: DocumentChange, { merge }: EditOptions = {}): void {
    const next = changed(this.#now, change);
    if (isSame(next, this.#now)) return;
    const time = Date.now();
    const continues = merge !== undefined && merge === this.#lastEdit.merge;
    if (!continues || time - this.#lastEdit.time > mergeMilliseconds) {
      this.#past = [...this.#past, { ...this.#now, label }].slice(-historyLength);
    }
    this.#lastEdit = { merge, time };
    this.isArranged ||= next.data.layouts !== this.#data.layouts && next.data.model === this.#data.model;
    this.#future = [];
    this.#now = next;
  }

  /** A change that follows from the last edit, such as the place of a new box. It is no step of its own. */
  amend(change: DocumentChange): void {
    this.#now = changed(this.#now, change);
  }

  /** For a draft that has become an edit. Its typing leaves the history, so that one undo takes back both. */
  forgetDraft(id: number): void {
    const without = <Old extends Version>(old: Old): Old =>
      old.drafts.some((draft) => draft.id === id)
        ? { ...old, drafts: old.drafts.filter((draft) => draft.id !== id) }
        : old;
    const [now, past] = [without(this.#now), this.#past.map(without)];
    this.#past = past.filter((entry, index) => !isSame(entry, past[index + 1] ?? now));
    this.#now = now;
    this.#lastEdit.merge = undefined;
  }

  /** Where the model is, and what it imports, are facts about the disk: undo leaves them alone. */
  relocate(place: Partial<Omit<ModelSource, 'text'>>): void {
    // Versions that share their data go on sharing it, which is how a step of mere typing is known.
    const moved = new Map<DocumentData, DocumentData>();
    const move = <Old extends Version>(old: Old): Old => {
      const data = moved.get(old.data) ?? { ...old.data, model: { ...old.data.model, ...place } };
      moved.set(old.data, data);
      return { ...old, data };
    };
    [this.#now, this.#past, this.#future] = [move(this.#now), this.#past.map(move), this.#future.map(move)];
  }

  undo(): void {
    [this.#past, this.#future] = this.#travel(this.#past, this.#future);
  }

  redo(): void {
    [this.#future, this.#past] = this.#travel(this.#future, this.#past);
  }

  #travel(from: readonly HistoryEntry[], to: readonly HistoryEntry[]) {
    const entry = from.at(-1);
    if (!entry) return [from, to];
    const left = { ...this.#now, label: entry.label };
    this.#now = entry;
    this.#lastEdit.merge = undefined;
    return [from.slice(0, -1), [...to, left]];
  }
}

export const doc = new OpenDocument();
