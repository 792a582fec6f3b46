// The model as views see it. It follows the text for as long as the declarations are sound, whatever the OCL.
import type { Outline } from '../../engine/tools/edit/outline.ts';
import type { model } from '../../main/host/protocol/model.ts';
import { host, HostLost, service } from '../host/host.svelte.ts';
import { showError } from '../ui/notices.svelte.ts';
import { checked } from './checked.svelte.ts';
import { doc, type ModelSource } from './document.svelte.ts';

export const modelHost = service<typeof model>('model');

/** While the user types, errors come first: the diagram follows at the next pause. */
const PAUSE_MILLISECONDS = 120;

interface Answer {
  readonly documentId: number;
  readonly asked: ModelSource;
  readonly isSound: boolean;
  readonly outline: Outline | undefined;
}

class Described {
  #last = $state.raw<Answer>();
  readonly #answer = $derived(this.#last?.documentId === doc.id ? this.#last : undefined);

  /** That of the last sound text. */
  readonly outline = $derived(this.#answer?.outline);
  readonly isPending = $derived(this.#answer?.asked !== doc.model);
  /** The text has changed since `outline`, and its declarations have an error. */
  readonly isStale = $derived(this.#answer?.isSound === false);

  /** For an outline that is known to be that of the document's present text. */
  adopt(outline: Outline | null): void {
    this.#last = { documentId: doc.id, asked: doc.model, isSound: outline !== null, outline: outline ?? this.outline };
  }

  async refresh(): Promise<void> {
    const { model } = doc;
    try {
      const outline = await modelHost.outline({ model });
      if (model === doc.model) this.adopt(outline);
    } catch (error) {
      if (!(error instanceof HostLost)) showError(error);
    }
  }
}

export const described = new Described();

$effect.root(() => {
  $effect(() => {
    void [host.restarts, doc.model];
    if (!doc.id || !described.isPending || checked.isPending) return;
    const timer = setTimeout(() => described.refresh(), described.outline ? PAUSE_MILLISECONDS : 0);
    return () => clearTimeout(timer);
  });
});
