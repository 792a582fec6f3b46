// What the host says of the model's text, kept up with each keystroke.
import type { Diagnostic, SourceFile } from '../../engine/language/syntax/source.ts';
import type { checking, CheckResult } from '../../main/host/protocol/checking.ts';
import { HostLost, service } from '../host/host.svelte.ts';
import { showError } from '../ui/notices.svelte.ts';
import { doc, type ModelSource } from './document.svelte.ts';

const checkingHost = service<typeof checking>('checking');

interface Outcome {
  readonly documentId: number;
  readonly model: ModelSource;
  readonly diagnostics: readonly Diagnostic[];
  readonly good: ModelSource | undefined;
}

const isAmong = (file: SourceFile, files: readonly SourceFile[]): boolean =>
  files.some(({ path, text }) => path === file.path && text === file.text);

class Checked {
  #last = $state.raw<Outcome>();
  #running?: Promise<void>;
  readonly #outcome = $derived(this.#last?.documentId === doc.id ? this.#last : undefined);

  /** Errors and warnings. Their offsets are into `text`, which may be a keystroke behind the document. */
  readonly diagnostics = $derived(this.#outcome?.diagnostics ?? []);
  readonly text = $derived(this.#outcome?.model.text);
  /** The last version without errors: the one to send to the host. */
  readonly good = $derived(this.#outcome?.good);
  /** Whether `good` is the text that the user sees. */
  readonly isCurrent = $derived(this.good === doc.model);
  readonly isPending = $derived(this.#outcome?.model !== doc.model);

  /** Resolves when the document's present text has been checked. */
  settled(): Promise<void> {
    return doc.id && this.isPending ? (this.#running ??= this.#catchUp()) : Promise.resolve();
  }

  async #catchUp(): Promise<void> {
    try {
      while (doc.id && this.isPending) {
        const { id, model } = doc;
        const result = await checkingHost.check({ model });
        if (id === doc.id) this.#accept(model, result);
      }
    } catch (error) {
      if (!(error instanceof HostLost)) showError(error);
    } finally {
      this.#running = undefined;
    }
  }

  #accept(asked: ModelSource, { ok, diagnostics, imports }: CheckResult): void {
    let model = asked;
    // From now on the document carries what was read from the disk, so that a project can keep it.
    if (asked === doc.model && !imports.every((file) => isAmong(file, asked.imports))) {
      doc.relocate({ imports: [...imports, ...asked.imports.filter((file) => !isAmong(file, imports))] });
      model = doc.model;
    }
    this.#last = { documentId: doc.id, model, diagnostics, good: ok ? model : this.good };
  }
}

export const checked = new Checked();
