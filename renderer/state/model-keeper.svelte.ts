import type { SourceFile } from '../../engine/language/syntax/source.ts';
import type { files } from '../../main/host/protocol/files.ts';
import type { DocumentPart } from '../../main/store/document-data.ts';
import { service } from '../host/host.svelte.ts';
import { toast } from '../ui/notices.svelte.ts';
import { doc } from './document.svelte.ts';
import { askWhoseVersion, type Keeper, outsideChange } from './keeper.ts';
import { fileName } from './paths.ts';

export const filesHost = service<typeof files>('files');

/** A `.use` file: the text alone, written when the user says so. */
export class ModelKeeper implements Keeper {
  readonly keeps: readonly DocumentPart[] = ['model'];
  readonly savesItself = false;
  readonly isReadOnly = false;
  readonly #path: string;
  #onDisk = $state('');
  #isAsking = false;
  readonly #importPaths = $derived(JSON.stringify(doc.model.imports.map(({ path }) => path)));

  constructor({ path, text }: SourceFile) {
    this.#path = path;
    this.#onDisk = text;
  }

  get isDirty(): boolean {
    return doc.text !== this.#onDisk;
  }

  async save(): Promise<boolean> {
    const { text } = doc;
    const { conflict } = await filesHost.write({ path: this.#path, text, expected: this.#onDisk });
    if (conflict !== undefined) return (await this.#settle(conflict)) && this.save();
    this.#onDisk = text;
    return true;
  }

  watch(signal: AbortSignal): Promise<void> {
    const paths = [this.#path, ...(JSON.parse(this.#importPaths) as string[])];
    const onProgress = (file: SourceFile) => {
      if (signal.aborted) return;
      if (file.path === this.#path) this.#noticeText(file.text);
      else this.#noticeImport(file);
    };
    return filesHost.watch({ paths }, { signal, onProgress });
  }

  #noticeText(text: string): void {
    if (text === this.#onDisk) return;
    if (this.isDirty && text !== doc.text) return void this.#settle(text);
    this.#onDisk = text;
    if (text !== doc.text) toast(`${fileName(this.#path)} was changed on disk, and has been reloaded.`);
    doc.edit(outsideChange, { text });
  }

  #noticeImport(file: SourceFile): void {
    const { imports } = doc.model;
    const index = imports.findIndex(({ path, text }) => path === file.path && text !== file.text);
    if (index >= 0) doc.relocate({ imports: imports.with(index, file) });
  }

  /** Left undecided, the conflict comes up again at the next save. */
  async #settle(theirs: string): Promise<boolean> {
    if (this.#isAsking) return false;
    this.#isAsking = true;
    const version = await askWhoseVersion(this.#path);
    if (version === 'mine') this.#onDisk = theirs;
    if (version === 'theirs') {
      // The file may have changed again, or gone, while the user thought about it.
      const { text } = await filesHost.read({ path: this.#path }).catch(() => ({ text: theirs }));
      this.#onDisk = text;
      doc.edit(outsideChange, { text });
    }
    this.#isAsking = false;
    return version !== undefined;
  }
}
