// The open document, and the one undo history of all views.
import type { SourceFile } from '../../engine/language/syntax/source.ts';
import type { ModelSource } from '../../main/platform/model-sources.ts';
import type { DocumentData } from '../../main/store/document-data.ts';

export type * from '../../main/store/document-data.ts';
export type { ModelSource };

export interface DocumentFile {
  /** A project keeps the whole document; a model file keeps only the text. */
  readonly kind: 'project' | 'model';
  readonly path: string;
}

/** The parts to replace. `text` is short for the model's text. */
export type DocumentChange = Partial<DocumentData> & { readonly text?: string };

export interface EditOptions {
  /** Edits with the same key that follow each other closely, such as keystrokes, are undone together. */
  readonly merge?: string;
}

interface HistoryEntry {
  readonly label: string;
  readonly data: DocumentData;
}

const historyLength = 500;
const mergeMilliseconds = 800;

export const documentOf = (model: SourceFile): DocumentData => ({
  model: { ...model, imports: [] },
  layouts: [],
  snapshots: [],
  traces: [],
  questions: [],
  ignored: [],
  watches: [],
  domains: [],
});

function changed(data: DocumentData, { text, ...parts }: DocumentChange): DocumentData {
  const next = { ...data, ...parts };
  if (text !== undefined && text !== next.model.text) next.model = { ...next.model, text };
  const keys = Object.keys(next) as (keyof DocumentData)[];
  return keys.every((key) => next[key] === data[key]) ? data : next;
}

export class OpenDocument {
  /** Counts the documents opened in this window; 0 while there is none. Workspaces are made anew when it changes. */
  id = $state(0);
  /** Absent for a new model or an example. */
  file = $state.raw<DocumentFile>();
  /** Whether the user has rearranged a diagram, which a model file cannot keep. */
  isArranged = $state(false);

  #data = $state.raw(documentOf({ path: 'untitled.use', text: '' }));
  #past = $state.raw<readonly HistoryEntry[]>([]);
  #future = $state.raw<readonly HistoryEntry[]>([]);
  #lastEdit = { merge: undefined as string | undefined, time: 0 };
  #opened = 0;

  // Each part on its own, so that a view depends only on those that it reads.
  readonly model = $derived(this.#data.model);
  readonly text = $derived(this.#data.model.text);
  readonly layouts = $derived(this.#data.layouts);
  readonly snapshots = $derived(this.#data.snapshots);
  readonly traces = $derived(this.#data.traces);
  readonly questions = $derived(this.#data.questions);
  readonly ignored = $derived(this.#data.ignored);
  readonly watches = $derived(this.#data.watches);
  readonly domains = $derived(this.#data.domains);

  readonly undoLabel = $derived(this.#past.at(-1)?.label);
  readonly redoLabel = $derived(this.#future.at(-1)?.label);

  get data(): DocumentData {
    return this.#data;
  }

  open(data: DocumentData, file?: DocumentFile): void {
    [this.#data, this.#past, this.#future] = [data, [], []];
    this.#lastEdit.merge = undefined;
    this.file = file;
    this.isArranged = false;
    this.id = ++this.#opened;
  }

  close(): void {
    this.file = undefined;
    this.id = 0;
  }

  /** One step of the undo history. The label is what follows "Undo" in the menu. */
  edit(label: string, change: DocumentChange, { merge }: EditOptions = {}): void {
    const next = changed(this.#data, change);
    if (next === this.#data) return;
    const time = Date.now();
    const continues = merge !== undefined && merge === this.#lastEdit.merge;
    if (!continues || time - this.#lastEdit.time > mergeMilliseconds) {
      this.#past = [...this.#past, { label, data: this.#data }].slice(-historyLength);
    }
    this.#lastEdit = { merge, time };
    this.isArranged ||= next.layouts !== this.#data.layouts && next.model === this.#data.model;
    this.#future = [];
    this.#data = next;
  }

  /** A change that follows from the last edit, such as the place of a new box. It is no step of its own. */
  amend(change: DocumentChange): void {
    this.#data = changed(this.#data, change);
  }

  /** Where the model is, and what it imports, are facts about the disk: undo leaves them alone. */
  relocate(place: Partial<Omit<ModelSource, 'text'>>): void {
    const move = (data: DocumentData) => ({ ...data, model: { ...data.model, ...place } });
    const moveAll = (entries: readonly HistoryEntry[]) => entries.map((old) => ({ ...old, data: move(old.data) }));
    [this.#data, this.#past, this.#future] = [move(this.#data), moveAll(this.#past), moveAll(this.#future)];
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
    const left = { label: entry.label, data: this.#data };
    this.#data = entry.data;
    this.#lastEdit.merge = undefined;
    return [from.slice(0, -1), [...to, left]];
  }
}

export const doc = new OpenDocument();
