import { untrack } from 'svelte';
import type { EditAction } from '../../../engine/tools/edit/action.ts';
import { type ElementRef, keyOf } from '../../../engine/tools/edit/element.ts';
import { discardDrafts, draftAt, typeDraft, writeDraft } from '../../state/drafts.svelte.ts';
import type { Draft } from '../../state/pending.ts';
import { editOrExplain } from '../editing/editing.ts';

export interface ModelField {
  readonly target: ElementRef;
  /** Which of the element's fields, in lower case. */
  readonly field: string;
  /** What the model has there. */
  readonly written: string;
  /** The edit that puts a text in the model. */
  action(text: string): EditAction;
}

/** Binds a field to its draft in the document. Make one while a component is being set up. */
export class FieldDraft {
  readonly #field: () => ModelField;

  constructor(field: () => ModelField) {
    this.#field = field;
    // A field that goes, or turns to another element, does not always lose the focus first.
    const key = $derived(keyOf(field().target));
    $effect(() => {
      void key;
      const { target, field: name } = untrack(field);
      return () =>
        queueMicrotask(() => {
          const left = draftAt(target, name);
          if (left && left.refusal === undefined) void writeDraft(left);
        });
    });
  }

  get #draft(): Draft | undefined {
    const { target, field } = this.#field();
    return draftAt(target, field);
  }

  get text(): string {
    return this.#draft?.text ?? this.#field().written;
  }

  set text(text: string) {
    const { target, field, written, action } = this.#field();
    if (text !== this.text)
      typeDraft({ target, field, text, action: action(text), apply: editOrExplain }, text === written);
  }

  get refusal(): string | undefined {
    return this.#draft?.refusal;
  }

  /** Says whether the model has what the field shows now. */
  async write(): Promise<boolean> {
    const [draft, { written, action }] = [this.#draft, this.#field()];
    if (draft && draft.text.trim() !== written.trim()) return writeDraft(draft, action(draft.text));
    this.discard();
    return true;
  }

  /** For a field that loses the focus. Only Enter tries again what was refused. */
  async leave(): Promise<boolean> {
    return this.refusal === undefined && this.write();
  }

  /** Undo brings it back. */
  discard(): void {
    if (this.#draft) discardDrafts([this.#draft]);
  }
}
