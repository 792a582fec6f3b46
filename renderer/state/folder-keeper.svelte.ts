import type { SourceFile } from '../../engine/language/syntax/source.ts';
import type { Folder, FolderParts } from '../../main/folder/folder.ts';
import type { folder } from '../../main/host/protocol/folder.ts';
import { service } from '../host/host.svelte.ts';
import { toast } from '../ui/notices.svelte.ts';
import { doc, type DocumentPart } from './document.svelte.ts';
import { askWhoseVersion, type Keeper, outsideChange } from './keeper.ts';
import { isAlike, mergedParts } from './merge-parts.ts';
import { filesHost, ModelKeeper } from './model-keeper.svelte.ts';

export const folderHost = service<typeof folder>('folder');

/** A `.use` file with the text files round it, written when the user says so. */
export class FolderKeeper implements Keeper {
  readonly keeps = Object.keys(doc.data) as DocumentPart[];
  readonly savesItself = false;
  readonly isReadOnly = false;
  readonly #model: ModelKeeper;
  #disk: Folder;
  /** The parts as they were on the disk when the window last took it in. */
  #agreed: FolderParts;
  #work: Promise<unknown> = Promise.resolve();

  constructor(model: SourceFile, disk: Folder, agreed = disk.parts) {
    this.#model = new ModelKeeper(model);
    this.#disk = $state.raw(disk);
    this.#agreed = $state.raw(agreed);
  }

  get isDirty(): boolean {
    return this.#model.isDirty || !isAlike(this.#parts(), this.#agreed);
  }

  async save(): Promise<boolean> {
    // Layouts that are kept at all must follow the model: a renamed class keeps its place.
    if (this.#model.isDirty && this.#agreed.layouts.length > 0) doc.isArranged = true;
    return (await this.#model.save()) && this.#inTurn(() => this.#saveParts());
  }

  async watch(signal: AbortSignal): Promise<void> {
    const { questionsPath, files } = this.#disk;
    const paths = [...new Set([questionsPath, ...files.map(({ path }) => path)])];
    const onProgress = ({ path, text }: SourceFile) => {
      const isNews = () =>
        !signal.aborted && !this.#disk.files.some((file) => file.path === path && file.text === text);
      // A file may be unfit while someone types in it. If it stays so, the next save says why.
      this.#inTurn(async () => isNews() && this.#takeInChanges()).catch(() => undefined);
    };
    await Promise.all([this.#model.watch(signal), filesHost.watch({ paths }, { signal, onProgress })]);
  }

  /** Looking at a diagram lays it out, which is no work of the user's. */
  #parts(): FolderParts {
    const { model, ...parts } = doc.data;
    return doc.isArranged ? parts : { ...parts, layouts: this.#agreed.layouts };
  }

  #inTurn(work: () => Promise<boolean>): Promise<boolean> {
    const done = this.#work.then(work);
    this.#work = done.catch(() => undefined);
    return done;
  }

  async #saveParts(): Promise<boolean> {
    if (isAlike(this.#parts(), this.#agreed)) return true;
    if (!(await this.#takeInChanges())) return false;
    const parts = this.#parts();
    const written = await folderHost.write({ base: this.#disk, parts });
    if (!written) return this.#saveParts();
    [this.#disk, this.#agreed] = [written, written.parts];
    return true;
  }

  /** False where the user left a conflict undecided. */
  async #takeInChanges(): Promise<boolean> {
    const opened = doc.id;
    const { modelPath, questionsPath, files, scripts } = this.#disk;
    const path = files.some((file) => file.path === questionsPath) ? questionsPath : modelPath;
    const known = scripts.map((script) => script.path);
    const theirs = await folderHost
      .read({ path, scripts: known })
      .catch(() => folderHost.read({ path: modelPath, scripts: known }));
    const byPath = (folder: Folder) => Object.fromEntries(folder.files.map((file) => [file.path, file.text]));
    if (this.#agreed === this.#disk.parts && isAlike(byPath(theirs), byPath(this.#disk))) return true;
    const merged = (winner: 'mine' | 'theirs') => mergedParts(this.#agreed, this.#parts(), theirs.parts, winner);
    const winner = isAlike(merged('mine'), merged('theirs')) ? 'mine' : await askWhoseVersion(questionsPath);
    if (!winner || doc.id !== opened) return false;
    const [mine, next] = [this.#parts(), merged(winner)];
    const changes = Object.entries(next).filter(([part, list]) => !isAlike(list, mine[part as keyof FolderParts]));
    [this.#disk, this.#agreed] = [theirs, theirs.parts];
    if (changes.length === 0) return true;
    doc.edit(outsideChange, Object.fromEntries(changes));
    toast('Files beside the model were changed on disk, and have been reloaded.');
    return true;
  }
}
