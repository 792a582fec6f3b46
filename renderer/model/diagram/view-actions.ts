// Making and changing class diagrams that show a part of the model. Each action is one step of the history.
import type { ElementRef } from '../../../engine/tools/edit/element.ts';
import { doc } from '../../state/document.svelte.ts';
import { findNamed, freeName, withoutNamed } from '../../state/named.ts';
import { described } from '../../state/outline.svelte.ts';
import { askText, showDialog } from '../../ui/dialogs.ts';
import type { MenuAction } from '../../ui/menu-item.ts';
import { toast } from '../../ui/notices.svelte.ts';
import { byName, holderOf } from '../editing/elements.ts';
import { selection } from '../editing/selection.svelte.ts';
import { FIRST_VIEW, viewName, withView, type ClassView, type ViewSettings } from '../layout/saved-views.ts';
import { views, withClusterViews } from '../layout/views.svelte.ts';
import { withNeighbours } from '../scene/relations.ts';
import MembersDialog from './MembersDialog.svelte';

/** The boxes that a view needs in order to show an element. */
function boxesFor(ref: ElementRef): string[] {
  const holder = holderOf(ref);
  if (holder.kind === 'generalisation') return [holder.owner, holder.parent];
  if (holder.kind !== 'association') return 'name' in holder ? [holder.name] : [];
  return byName(described.outline?.associations, holder.name)?.ends.map((end) => end.class) ?? [];
}

const selectedBoxes = (): string[] => [...new Set(selection.refs.flatMap(boxesFor))];

const holdsAll = ({ members }: ClassView, names: readonly string[]): boolean =>
  names.every((name) => members?.includes(name) ?? true);

const change = (label: string, settings: ViewSettings): void =>
  doc.edit(label, { layouts: withView(doc.layouts, views.shown.name, settings) });

function addView(title: string, members: readonly string[]): void {
  const name = freeName(doc.layouts, viewName(title));
  const { hideAttributes, hideOperations } = views.shown;
  doc.edit('Add view', { layouts: withView(doc.layouts, name, { members, hideAttributes, hideOperations }) });
  views.show(name);
}

/** Asked for again, it goes back to the view that it made. */
function showWithNeighbours(names: readonly string[]): void {
  const title = `Around ${names[0]}`;
  const members = withNeighbours(views.relations, names);
  const known = views.all.find((view) => view.title.startsWith(title) && view.members && holdsAll(view, members));
  if (known) views.show(known.name);
  else addView(title, members);
}

/** Stays in the view that is shown if that has the element, and otherwise prefers a part to the whole. */
export function showViewOf(ref: ElementRef): void {
  const names = boxesFor(ref);
  const candidates = [views.shown, ...views.all.filter(({ members }) => members), ...views.all];
  const view = candidates.find((each) => holdsAll(each, names));
  if (!view) showWithNeighbours(names);
  else if (view !== views.shown) views.show(view.name);
}

/** What is one step from the selection, and not in the view. */
export function missingNeighbours(): string[] {
  const shown = new Set(views.members);
  return withNeighbours(views.relations, selectedBoxes()).filter((name) => !shown.has(name));
}

export const addRelated = (): void =>
  change('Add related classes', { members: [...views.members, ...missingNeighbours()] });

function removeSelection(): void {
  const removed = selectedBoxes();
  change('Remove from view', { members: views.members.filter((name) => !removed.includes(name)) });
  selection.set([]);
}

/** Rows that come back make their boxes grow, and those then need room. */
export function toggleRows(rows: 'hideAttributes' | 'hideOperations'): void {
  const hides = !views.shown[rows];
  const label = `${hides ? 'Hide' : 'Show'} ${rows === 'hideAttributes' ? 'attributes' : 'operations'}`;
  change(label, { [rows]: hides, ...(!hides && { isSpaced: false }) });
}

const objectionTo = (title: string): string | undefined =>
  views.all.some((view) => view.title === title) ? 'Another view has that name.' : undefined;

export async function newView(): Promise<void> {
  const request = { title: 'New view', action: 'Add view', members: selectedBoxes(), objectionTo };
  const answer = await showDialog(MembersDialog, request);
  if (answer) addView(answer.title, answer.members);
}

export async function chooseMembers(): Promise<void> {
  const request = { title: `Classes in ${views.shown.title}`, action: 'Show these', members: views.members };
  const answer = await showDialog(MembersDialog, request);
  if (answer) change('Choose classes', { members: answer.members });
}

async function renameView(): Promise<void> {
  const { name: old, title: value } = views.shown;
  const validate = (title: string) => (title === value ? undefined : objectionTo(title));
  const title = await askText({ title: 'Rename view', label: 'Name', action: 'Rename', value, validate });
  if (title === undefined || title === value) return;
  const name = viewName(title);
  doc.edit('Rename view', { layouts: doc.layouts.map((each) => (each.name === old ? { ...each, name } : each)) });
  views.show(name);
}

function addClusterViews(): void {
  const before = doc.layouts;
  if (described.outline) doc.edit('Add views by cluster', { layouts: withClusterViews(before, described.outline) });
  const added = views.all.find(({ name }) => name !== FIRST_VIEW && !findNamed(before, name));
  if (added) views.show(added.name);
  else toast('Each cluster has its view already.');
}

const deleteView = (): void => doc.edit('Delete view', { layouts: withoutNamed(doc.layouts, views.shown.name) });

/** The whole model stays whole. */
const isWhole = (): boolean => views.shown.name === FIRST_VIEW && !views.shown.members;

export function selectionViewActions(): MenuAction[] {
  const names = selectedBoxes();
  const areBoxes = selection.refs.every(({ kind }) => kind === 'class' || kind === 'enumeration');
  if (names.length === 0) return [];
  return [
    { label: 'Show with its neighbours', shortcut: 'V', run: () => showWithNeighbours(names) },
    ...(missingNeighbours().length > 0 ? [{ label: 'Add related classes', shortcut: 'R', run: addRelated }] : []),
    ...(areBoxes && !isWhole() ? [{ label: 'Remove from this view', shortcut: 'H', run: removeSelection }] : []),
  ];
}

/** `applies` is asked whenever the action is offered. */
export const VIEW_ACTIONS = [
  { id: 'new', label: 'New view…', applies: () => views.relations.size > 0, run: newView },
  { id: 'clusters', label: 'Add views by cluster', applies: () => views.relations.size > 0, run: addClusterViews },
  { id: 'members', label: 'Choose the classes of this view…', applies: () => !isWhole(), run: chooseMembers },
  { id: 'rename', label: 'Rename this view…', applies: () => views.shown.name !== FIRST_VIEW, run: renameView },
  { id: 'delete', label: 'Delete this view', applies: () => views.shown.name !== FIRST_VIEW, run: deleteView },
] as const;
