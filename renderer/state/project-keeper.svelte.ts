import type { project } from '../../main/host/protocol/project.ts';
import type { DocumentData, DocumentPart, OpenedProject, Revision } from '../../main/store/document-data.ts';
import { service } from '../host/host.svelte.ts';
import { showError } from '../ui/notices.svelte.ts';
import { doc } from './document.svelte.ts';
import { askWhoseVersion, type Keeper, outsideChange } from './keeper.ts';

export const projectHost = service<typeof project>('project');

const pick = <Whole>(whole: Whole, keys: readonly (keyof Whole)[]) =>
  Object.fromEntries(keys.map((key) => [key, whole[key]])) as Partial<Whole>;

/** A `.clew` file: the whole document, part by part. Reads and writes take turns. */
export class ProjectKeeper implements Keeper {
  readonly keeps: readonly DocumentPart[];
  readonly isReadOnly: boolean;
  readonly #path: string;
  #stored: DocumentData;
  #revision: Revision;
  #turn: Promise<unknown> = Promise.resolve();
  /** After an undecided conflict, saving waits for the user's word. */
  #isHeld = $state(false);

  constructor(path: string, { data, revision, readOnly }: OpenedProject) {
    this.#path = path;
    this.#stored = $state.raw(data);
    this.#revision = revision;
    this.isReadOnly = readOnly;
    this.keeps = readOnly ? [] : (Object.keys(revision) as DocumentPart[]);
  }

  get isDirty(): boolean {
    return !this.isReadOnly && this.#editedParts().length > 0;
  }

  get savesItself(): boolean {
    return !this.isReadOnly && !this.#isHeld;
  }

  save(): Promise<boolean> {
    return this.#inTurn(() => this.#write(false));
  }

  watch(signal: AbortSignal): Promise<void> {
    const onProgress = ({ revision }: { revision: Revision }) =>
      this.#inTurn(() => this.#catchUp(revision, signal)).catch(showError);
    return projectHost.watch({ path: this.#path }, { signal, onProgress });
  }

  #partsWhere(test: (part: DocumentPart) => boolean): DocumentPart[] {
    return (Object.keys(this.#revision) as DocumentPart[]).filter(test);
  }

  #editedParts(): DocumentPart[] {
    return this.#partsWhere((part) => doc.data[part] !== this.#stored[part]);
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#turn.then(work);
    this.#turn = result.catch(() => {});
    return result;
  }

  async #write(overwrite: boolean): Promise<boolean> {
    // A save that waited for its turn must not write the next document into this file.
    if (doc.file?.path !== this.#path || !this.isDirty) return true;
    const data = pick(doc.data, this.#editedParts());
    const outcome = await projectHost.save({ path: this.#path, data, revision: this.#revision, overwrite });
    if (outcome.saved) {
      this.#stored = { ...this.#stored, ...data };
      this.#revision = outcome.revision;
      this.#isHeld = false;
      return true;
    }
    this.#isHeld = true;
    const version = await askWhoseVersion(this.#path);
    this.#isHeld = version === undefined;
    if (version === 'theirs') this.#take(await projectHost.open({ path: this.#path }), outcome.conflicts);
    return version !== undefined && this.#write(version === 'mine');
  }

  /** A part that was edited on both sides is left for the next save to find. */
  async #catchUp(seen: Revision, signal: AbortSignal): Promise<void> {
    const newerIn = (revision: Revision) =>
      this.#partsWhere((part) => revision[part] !== this.#revision[part] && doc.data[part] === this.#stored[part]);
    if (signal.aborted || !newerIn(seen).length) return;
    const opened = await projectHost.open({ path: this.#path });
    if (!signal.aborted) this.#take(opened, newerIn(opened.revision));
  }

  #take({ data, revision }: OpenedProject, parts: readonly DocumentPart[]): void {
    doc.edit(outsideChange, pick(data, parts));
    this.#stored = { ...this.#stored, ...pick(data, parts) };
    this.#revision = { ...this.#revision, ...pick(revision, parts) };
  }
}
