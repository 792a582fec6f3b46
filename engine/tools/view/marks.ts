// A state with what changed since another marked on it, down to the elements of a collection.
import { diffArrays } from 'diff';
import { areAlike, keyed, linkKey, objectKey } from './delta.ts';
import type { ShownLink, ShownObject, ShownSlot, ShownState } from './shown.ts';

export type Mark = 'added' | 'removed' | 'changed';

/** A run of a value's text. */
export interface Piece {
  readonly text: string;
  readonly mark?: 'added' | 'removed';
}

export interface MarkedSlot extends ShownSlot {
  readonly isChanged: boolean;
  /** The value, with what it lost in place. */
  readonly pieces: readonly Piece[];
}

export interface MarkedObject extends ShownObject {
  readonly mark?: Mark;
  readonly slots: readonly MarkedSlot[];
}

export interface MarkedLink extends ShownLink {
  readonly mark?: Mark;
}

/** An attribute of `from` whose value holds the object `to`. */
export interface Reference {
  readonly id: string;
  readonly from: string;
  readonly to: string;
  readonly attribute: string;
  readonly mark?: Mark;
}

/** It includes what is gone, marked as removed. */
export interface MarkedState {
  readonly objects: readonly MarkedObject[];
  readonly links: readonly MarkedLink[];
  readonly references: readonly Reference[];
}

/** Beyond this many differences, finding the fewest takes too long to be worth it. */
const mostElementEdits = 200;

function elementPieces(kind: string, before: readonly string[], after: readonly string[]): Piece[] | undefined {
  const runs = diffArrays([...before], [...after], { maxEditLength: mostElementEdits });
  if (!runs) return undefined;
  const elements = runs.flatMap(({ value, added, removed }) =>
    value.map((text): Piece => (added || removed ? { text, mark: added ? 'added' : 'removed' } : { text })),
  );
  const separated = elements.flatMap((element, index) => (index === 0 ? [element] : [{ text: ',' }, element]));
  return joinUnmarked([{ text: `${kind}{` }, ...separated, { text: '}' }]);
}

function joinUnmarked(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (last && !last.mark && !piece.mark) joined[joined.length - 1] = { text: last.text + piece.text };
    else joined.push(piece);
  }
  return joined;
}

function markSlot(before: ShownSlot | undefined, after: ShownSlot): MarkedSlot {
  if (!before || before.text === after.text) return { ...after, isChanged: false, pieces: [{ text: after.text }] };
  const [old, now] = [before.collection, after.collection];
  const byElement = old && old.kind === now?.kind ? elementPieces(old.kind, old.items, now.items) : undefined;
  const pieces = byElement ?? [
    { text: before.text, mark: 'removed' },
    { text: ' → ' },
    { text: after.text, mark: 'added' },
  ];
  return { ...after, isChanged: true, pieces };
}

export function markObject(before: ShownObject | undefined, after: ShownObject): MarkedObject {
  // An object of another class is a new one that reuses the name.
  const old = before?.className === after.className ? before : undefined;
  const oldSlots = keyed(old?.slots ?? [], ({ name }) => name);
  const slots = after.slots.map((slot) => markSlot(oldSlots.get(slot.name), slot));
  if (!old) return { ...after, slots, mark: 'added' };
  return slots.some(({ isChanged }) => isChanged) ? { ...after, slots, mark: 'changed' } : { ...after, slots };
}

export function referencesOf(objects: readonly ShownObject[]): Reference[] {
  return objects.flatMap(({ name: from, slots }) =>
    slots.flatMap(({ name: attribute, refers = [] }) =>
      refers.map((to) => ({ id: JSON.stringify(['reference', from, attribute, to]), from, to, attribute })),
    ),
  );
}

function markAll<Item, Marked>(
  before: readonly Item[],
  after: readonly Item[],
  keyOf: (item: Item) => string,
  markOne: (before: Item | undefined, after: Item) => Marked,
): Marked[] {
  const [old, now] = [keyed(before, keyOf), keyed(after, keyOf)];
  const gone = before.filter((item) => !now.has(keyOf(item)));
  return [
    ...after.map((item) => markOne(old.get(keyOf(item)), item)),
    ...gone.map((item) => ({ ...markOne(item, item), mark: 'removed' })),
  ];
}

/** An object that is alone at an ordered end shows no place, but has the first. */
const markLink = (before: ShownLink | undefined, after: ShownLink): MarkedLink => {
  const essence = ({ object, ends }: ShownLink) => [object, ...ends.map(({ place = 1 }) => place)];
  if (!before) return { ...after, mark: 'added' };
  return areAlike(essence(before), essence(after)) ? after : { ...after, mark: 'changed' };
};

const markReference = (before: Reference | undefined, after: Reference): Reference =>
  before ? after : { ...after, mark: 'added' };

/** Without `before`, nothing is marked. */
export function markChanges(state: ShownState, before: ShownState = state): MarkedState {
  const objects = markAll(before.objects, state.objects, objectKey, markObject);
  const names = new Set(objects.map(objectKey));
  const references = markAll(referencesOf(before.objects), referencesOf(state.objects), ({ id }) => id, markReference);
  return {
    objects,
    links: markAll(before.links, state.links, linkKey, markLink),
    references: references.filter(({ to }) => names.has(to)),
  };
}

/** What changed, with the objects that changed links and references need to end at. */
export function onlyChanges({ objects, ...connections }: MarkedState): MarkedState {
  const links = connections.links.filter(({ mark }) => mark);
  const references = connections.references.filter(({ mark }) => mark);
  const needed = new Set([
    ...links.flatMap(({ ends, object }) => [object, ...ends.map((end) => end.object)]),
    ...references.flatMap(({ from, to }) => [from, to]),
  ]);
  const withChangedSlots = (object: MarkedObject): MarkedObject =>
    object.mark === 'added' || object.mark === 'removed'
      ? object
      : { ...object, slots: object.slots.filter(({ isChanged }) => isChanged) };
  return {
    objects: objects.filter(({ mark, name }) => mark ?? needed.has(name)).map(withChangedSlots),
    links,
    references,
  };
}

export const linkText = ({ association, ends }: ShownLink): string =>
  `${association}(${ends.map(({ object }) => object).join(', ')})`;

/** The changes in words, one a line: for reports and screen readers. */
export function describeChanges({ objects, links }: MarkedState): string[] {
  const change = ({ pieces, text }: MarkedSlot): string => {
    const lost = pieces.filter(({ mark }) => mark === 'removed').map((piece) => piece.text);
    const gained = pieces.filter(({ mark }) => mark === 'added').map((piece) => piece.text);
    if (gained[0] === text) return `changes from ${lost[0]} to ${text}`;
    const parts = [gained.length > 0 && `gains ${gained.join(', ')}`, lost.length > 0 && `loses ${lost.join(', ')}`];
    return parts.filter(Boolean).join(' and ');
  };
  const ofObject = ({ name, className, mark, slots }: MarkedObject): string[] => {
    if (mark === 'added' || mark === 'removed') return [`${name} : ${className} is ${mark}`];
    return slots.filter(({ isChanged }) => isChanged).map((slot) => `${name}.${slot.name} ${change(slot)}`);
  };
  const ofLink = (link: MarkedLink): string[] =>
    link.mark ? [`${linkText(link)} is ${link.mark === 'changed' ? 'reordered' : link.mark}`] : [];
  return [...objects.flatMap(ofObject), ...links.flatMap(ofLink)];
}

/** What stands before the value in an object's box. */
export const slotName = ({ kind, name }: MarkedSlot): string =>
  kind === 'derived' ? `/${name} = ` : kind === 'machine' ? `${name} in ` : `${name} = `;

/** A link between objects of one class cannot be read without its roles. `classes` is by the objects' names. */
export const needsRoles = (ends: ShownLink['ends'], classes: ReadonlyMap<string, string>): boolean =>
  new Set(ends.map(({ object }) => classes.get(object))).size < ends.length;
