import { keyOf, type ElementRef } from '../../../engine/tools/edit/element.ts';
import { doc } from '../../state/document.svelte.ts';
import { described } from '../../state/outline.svelte.ts';
import { entriesOf, type Entry } from './elements.ts';

/** What the diagram, the outline and the properties all show as selected. */
class Selection {
  #chosen = $state.raw<{ readonly documentId: number; readonly refs: readonly ElementRef[] }>();

  readonly entries = $derived(described.outline ? entriesOf(described.outline) : new Map<string, Entry>());
  /** Only those that exist: an undo may take an element away, and a redo bring it back. */
  readonly refs = $derived(
    this.#chosen?.documentId === doc.id ? this.#chosen.refs.filter((ref) => this.entries.has(keyOf(ref))) : [],
  );
  readonly keys = $derived(new Set(this.refs.map(keyOf)));
  readonly only = $derived(this.refs.length === 1 ? this.refs[0] : undefined);
  /** The imported file that declares the one selected element, which cannot be edited here. */
  readonly importedFrom = $derived.by(() => {
    const file = this.only && this.entries.get(keyOf(this.only))?.span.file;
    return file === this.entries.get('model')?.span.file ? undefined : file;
  });
  /** Counts the user's choices. A rename is none, so the fields of the properties keep the focus. */
  choices = $state(0);

  set(refs: readonly ElementRef[]): void {
    if (refs.length === this.keys.size && refs.every((ref) => this.keys.has(keyOf(ref)))) return;
    this.follow(refs);
    this.choices++;
  }

  toggle(ref: ElementRef): void {
    const others = this.refs.filter((other) => keyOf(other) !== keyOf(ref));
    this.set(others.length < this.refs.length ? others : [...others, ref]);
  }

  /** The same elements, under their new names. */
  follow(refs: readonly ElementRef[]): void {
    this.#chosen = { documentId: doc.id, refs: [...new Map(refs.map((ref) => [keyOf(ref), ref])).values()] };
  }
}

export const selection = new Selection();
