// What has been typed in the fields of the model. It outlives the field, and saving writes it first.
import { SvelteSet } from 'svelte/reactivity';
import type { EditAction } from '../../engine/tools/edit/action.ts';
import { describeRef, type ElementRef, keyOf } from '../../engine/tools/edit/element.ts';
import { doc } from './document.svelte.ts';
import type { Draft } from './pending.ts';

/** A field that is there only while it is typed in, such as one in a diagram. */
export interface OpenField {
  isChanged(): boolean;
  write(): Promise<unknown>;
}

const openFields = new SvelteSet<OpenField>();
/** Enter, leaving the field and saving may all ask to write the same text. */
const underWay = new Map<number, Promise<unknown>>();
let lastId = 0;

const draftWith = (id: number): Draft | undefined => doc.drafts.find((draft) => draft.id === id);
const otherThan = (id: number): Draft[] => doc.drafts.filter((draft) => draft.id !== id);

export const draftAt = (target: ElementRef, field: string): Draft | undefined =>
  doc.drafts.find((draft) => draft.field === field && keyOf(draft.target) === keyOf(target));

export const describeDraft = ({ field, target }: Draft): string => `The ${field} of ${describeRef(target)}`;

export const isTyping = (): boolean => doc.drafts.length > 0 || [...openFields].some((field) => field.isChanged());

/** Call it while the field's component is being set up. */
export function writeBeforeSaving(field: OpenField): void {
  $effect(() => {
    openFields.add(field);
    return () => openFields.delete(field);
  });
}

/** `isBlank` says that the field holds what the model does, so that there is nothing to keep. */
export function typeDraft(typed: Omit<Draft, 'id' | 'refusal'>, isBlank: boolean): void {
  const id = draftAt(typed.target, typed.field)?.id ?? ++lastId;
  const drafts = isBlank && !underWay.has(id) ? otherThan(id) : [...otherThan(id), { ...typed, id }];
  doc.edit('Typing', { drafts }, { merge: `draft ${keyOf(typed.target)} ${typed.field}` });
}

export const discardDrafts = (gone: readonly Draft[]): void =>
  doc.edit('Discard typing', { drafts: doc.drafts.filter((draft) => !gone.includes(draft)) });

async function write({ id, text, action, apply }: Draft): Promise<boolean> {
  const refusal = await apply(action);
  const now = draftWith(id);
  // What was typed meanwhile is still a draft.
  if (now?.text !== text) return false;
  if (refusal === undefined) doc.forgetDraft(id);
  else doc.amend({ drafts: doc.drafts.map((draft) => (draft === now ? { ...now, refusal } : draft)) });
  return refusal === undefined;
}

/** Says whether the model has the draft now. A field that is in view gives its `action` anew. */
export async function writeDraft({ id }: Draft, action?: EditAction): Promise<boolean> {
  const before = draftWith(id);
  const isWaiting = underWay.has(id);
  while (underWay.has(id)) await underWay.get(id);
  const draft = draftWith(id);
  if (!draft) return true;
  if (isWaiting && draft.refusal !== undefined) return false;
  const writing = write(action && draft === before ? { ...draft, action } : draft).finally(() => underWay.delete(id));
  underWay.set(id, writing);
  return writing;
}

/** Resolves when the drafts that are on their way into the model have arrived, or have been refused. */
export async function draftsAtRest(): Promise<void> {
  while (underWay.size > 0) await Promise.all(underWay.values());
}

/** A draft that was refused is left alone: the model may have changed under it since. */
export async function writeDrafts(): Promise<void> {
  for (const field of openFields) if (field.isChanged()) await field.write();
  for (const draft of doc.drafts) if (draft.refusal === undefined) await writeDraft(draft);
  await draftsAtRest();
}

/** The one way in which a file can hold text that the model does not take. */
export function keepDraftsAsComments(): void {
  if (doc.drafts.length === 0) return;
  const comments = doc.drafts.map((draft) => `${describeDraft(draft)}, a draft:\n${draft.text}`.replace(/^/gm, '-- '));
  doc.edit('Keep drafts as comments', { text: `${doc.text}\n${comments.join('\n\n')}\n`, drafts: [] });
}

function renamedRef<Ref extends ElementRef>(ref: Ref, old: ElementRef, now: ElementRef): Ref {
  if (keyOf(ref) === keyOf(old)) return now as Ref;
  if (!('name' in old && 'name' in now)) return ref;
  if (!('owner' in old)) {
    if ('owner' in ref) return ref.owner === old.name ? { ...ref, owner: now.name } : ref;
    // An association class is both.
    return 'name' in ref && ref.name === old.name ? { ...ref, name: now.name } : ref;
  }
  const isInMachine = old.kind === 'machine' && 'machine' in ref && ref.owner === old.owner;
  if (isInMachine && ref.machine === old.name) return { ...ref, machine: now.name };
  const isCondition = old.kind === 'operation' && 'operation' in ref && ref.owner === old.owner;
  return isCondition && ref.operation === old.name ? { ...ref, operation: now.name } : ref;
}

/** The drafts, for the edit that gives an element another name. */
export function draftsAfterRename(old: ElementRef, now: ElementRef): Draft[] {
  return doc.drafts.map((draft) => {
    const target = renamedRef(draft.target, old, now);
    if (target === draft.target) return draft;
    const { action } = draft;
    const aim = 'target' in action ? { target } : 'name' in target && { owner: target.name };
    return { ...draft, target, action: { ...action, ...aim } as EditAction };
  });
}
