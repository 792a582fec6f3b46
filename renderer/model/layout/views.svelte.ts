// The class diagrams of the open document, and which of them is shown.
import { untrack } from 'svelte';
import type { Outline } from '../../../engine/tools/edit/outline.ts';
import { doc, type NamedLayout } from '../../state/document.svelte.ts';
import { findNamed, freeName } from '../../state/named.ts';
import { described } from '../../state/outline.svelte.ts';
import { clustersOf } from '../scene/clusters.ts';
import { relationsOf, type Relations } from '../scene/relations.ts';
import { boxNames, membersOf } from '../scene/view-contents.ts';
import { readLayout, type ClassLayout } from './saved-layout.ts';
import { FIRST_VIEW, readViews, retypedInViews, viewName, withView, type ClassView } from './saved-views.ts';

/** More boxes than this cannot be read on one screen. */
const MANY_BOXES = 30;

class Views {
  /** The names of the views that were shown, the latest first: an undo or a delete may take one away. */
  #chosen = $state.raw<{ readonly documentId: number; readonly names: readonly string[] }>();
  readonly #names = $derived(this.#chosen?.documentId === doc.id ? this.#chosen.names : []);

  readonly all = $derived(readViews(doc.layouts));
  readonly shown: ClassView = $derived(
    this.#names.flatMap((name) => findNamed(this.all, name) ?? [])[0] ?? this.all[0],
  );
  /** False until it is decided which view the document opens on. */
  readonly isChosen = $derived(this.#names.length > 0);
  readonly #data = $derived(findNamed(doc.layouts, this.shown.name)?.data);
  readonly layout: ClassLayout = $derived(readLayout(this.#data));
  readonly members = $derived(described.outline ? membersOf(described.outline, this.shown) : []);
  readonly relations: Relations = $derived(described.outline ? relationsOf(described.outline) : new Map());
  /** For an exported file. */
  readonly pictureName = $derived(
    this.shown.name === FIRST_VIEW
      ? (described.outline?.name ?? 'Model')
      : this.shown.title.replace(/[\\/:*?"<>|]+/g, '-'),
  );

  show(name: string): void {
    this.#chosen = { documentId: doc.id, names: [name, ...this.#names.filter((other) => other !== name)] };
  }
}

export const views = new Views();

/** A cluster that has its view already gets no second one. */
export function withClusterViews(layouts: readonly NamedLayout[], outline: Outline): readonly NamedLayout[] {
  const known = new Set(readViews(layouts).map(({ members }) => members?.toSorted().join()));
  return clustersOf(outline)
    .filter(({ members }) => !known.has(members.toSorted().join()))
    .reduce((all, { title, members }) => withView(all, freeName(all, viewName(title)), { members }), layouts);
}

/** A large model opens on a part of itself. It is divided only if nobody has drawn it yet. */
function chooseFirstView(outline: Outline): void {
  const sizeOf = (view: ClassView) => membersOf(outline, view).length;
  const isUndrawn = views.all.length === 1 && views.layout.positions.size === 0;
  if (isUndrawn && sizeOf(views.shown) > MANY_BOXES) doc.amend({ layouts: withClusterViews(doc.layouts, outline) });
  const readable = views.all.find((view) => sizeOf(view) > 0 && sizeOf(view) <= MANY_BOXES);
  views.show((readable ?? views.all[0]).name);
}

/** Where one name has gone from the text and one has come in its place, it was typed over. */
function followRetyping(before: Outline, now: Outline): void {
  const [old, names] = [boxNames(before), boxNames(now)];
  const changed = names.flatMap((name, index) => (name === old[index] ? [] : [index]));
  if (old.length !== names.length || changed.length !== 1) return;
  doc.amend({ layouts: retypedInViews(doc.layouts, old[changed[0]], names[changed[0]]) });
}

/** Call it while a component starts. */
export function keepViewsWithModel(): void {
  let last: Outline | undefined;
  $effect(() => {
    const { outline } = described;
    if (!outline) return;
    untrack(() => (last ? followRetyping(last, outline) : views.isChosen || chooseFirstView(outline)));
    last = outline;
  });
}
