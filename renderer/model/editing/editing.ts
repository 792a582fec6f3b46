// Edits of the model from any view. Each is one step of the document's history.
import type { EditAction } from '../../../engine/tools/edit/action.ts';
import { describeRef, keyOf, type ElementRef } from '../../../engine/tools/edit/element.ts';
import type { EditResult } from '../../../main/host/protocol/model.ts';
import { renamedInMachines } from '../../diagrams/state-machine/saved-places.ts';
import { HostError } from '../../host/host.svelte.ts';
import { doc, type EditOptions, type NamedLayout } from '../../state/document.svelte.ts';
import { draftsAfterRename } from '../../state/drafts.svelte.ts';
import { described } from '../../state/outline.svelte.ts';
import { noteRename } from '../../state/renames.svelte.ts';
import { editWithTimelines } from '../../state/timelines.ts';
import { choose } from '../../ui/dialogs.ts';
import { messageOf, toast } from '../../ui/notices.svelte.ts';
import { writeLayout, type ClassLayout } from '../layout/saved-layout.ts';
import { renamedInViews, withView } from '../layout/saved-views.ts';
import { views } from '../layout/views.svelte.ts';
import { boxNames } from '../scene/view-contents.ts';
import { acceptsConsequences } from './consequences.ts';
import { selection } from './selection.svelte.ts';

export type Edited = ({ readonly ok: true } & EditResult) | { readonly ok: false; readonly message: string };

export interface Options extends EditOptions {
  /** Gives places to what the edit creates. */
  arrange?(layout: ClassLayout, result: EditResult): ClassLayout;
  /** The same for another diagram than the class diagram: it gives all layouts. */
  layouts?(result: EditResult): readonly NamedLayout[];
}

const LABELS: Record<EditAction['kind'], string> = {
  addClass: 'Add class',
  addEnumeration: 'Add enumeration',
  addLiteral: 'Add literal',
  addAttribute: 'Add attribute',
  addOperation: 'Add operation',
  addGeneralisation: 'Add generalisation',
  addAssociation: 'Add association',
  addEnd: 'Add association end',
  addInvariant: 'Add invariant',
  addCondition: 'Add condition',
  rename: 'Rename',
  setSignature: 'Change signature',
  setValue: 'Change attribute value',
  setBody: 'Change body',
  switchBody: 'Switch body on or off',
  setExpression: 'Change constraint',
  setParent: 'Change generalisation',
  setAbstract: 'Change class',
  setAssociationKind: 'Change association',
  setAssociationClass: 'Change association',
  reverseAssociation: 'Reverse association',
  setEnd: 'Change association end',
  addMachine: 'Add state machine',
  addState: 'Add state',
  setState: 'Change state',
  addTransition: 'Add transition',
  setTransition: 'Change transition',
  move: 'Reorder',
  delete: 'Delete',
  paste: 'Paste',
};

/** The result holds for the document as it is when the promise settles. */
async function prepare(action: EditAction): Promise<Edited> {
  const { id } = doc;
  try {
    for (;;) {
      const { layouts, ...asked } = doc.data;
      const result = await editWithTimelines({ ...asked, action });
      if (id !== doc.id) return { ok: false, message: 'The document was closed.' };
      const parts = Object.keys(asked) as (keyof typeof asked)[];
      if (parts.every((part) => asked[part] === doc.data[part])) return { ok: true, ...result };
    }
  } catch (error) {
    return { ok: false, message: (error instanceof HostError && error.diagnostics.at(0)?.message) || messageOf(error) };
  }
}

/** What an edit creates joins the view that is shown. */
function layoutsAfter(result: EditResult, { arrange, layouts }: Options): readonly NamedLayout[] {
  if (layouts) return layouts(result);
  const { name, members } = views.shown;
  const isNew = (box: string) => !views.relations.has(box);
  const boxes = members ? boxNames(result.outline).filter(isNew) : [];
  if (!arrange && boxes.length === 0) return doc.layouts;
  return withView(doc.layouts, name, {
    ...(arrange && writeLayout(arrange(views.layout, result))),
    ...(members && { members: [...new Set([...members, ...boxes])] }),
  });
}

function commit(action: EditAction, result: EditResult, { merge, ...options }: Options = {}): void {
  const target = action.kind === 'rename' || action.kind === 'setSignature' ? action.target : undefined;
  const [now] = result.created;
  const typeNames = target && 'name' in target && !('owner' in target) && 'name' in now ? [target.name, now.name] : [];
  const [old, name] = typeNames;
  const inViews = old !== name ? renamedInViews(doc.layouts, old, name) : layoutsAfter(result, options);
  const layouts = target && 'name' in now ? renamedInMachines(inViews, target, now.name) : inViews;
  const selected = selection.refs.map((ref) => {
    if (target && keyOf(ref) === keyOf(target)) return now;
    if ('owner' in ref) return ref.owner === old ? { ...ref, owner: name } : ref;
    return 'name' in ref && ref.name === old ? { ...ref, name } : ref;
  });
  if (target) noteRename({ text: doc.text, outline: described.outline, ref: target }, { ...result, ref: now });
  doc.edit(LABELS[action.kind], { text: result.text, ...result.users, layouts }, { merge });
  if (target) doc.amend({ drafts: draftsAfterRename(target, now) });
  // The old names stay chosen too, for an undo.
  selection.follow([...selected, ...selection.refs]);
  described.adopt(result.outline);
}

let lastEdit: Promise<unknown> = Promise.resolve();

/** Edits are made in the order in which they were asked for. */
function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const result = lastEdit.then(work);
  lastEdit = result.catch(() => {});
  return result;
}

export const edit = (action: EditAction, options?: Options): Promise<Edited> =>
  inTurn(async () => {
    let result = await prepare(action);
    if (result.ok && action.kind !== 'delete' && result.consequences.length > 0)
      result = (await acceptsConsequences(result))
        ? await prepare(action)
        : { ok: false, message: 'It was called off.' };
    if (result.ok) commit(action, result, options);
    return result;
  });

/** For a field that shows its own errors. */
export async function editOrExplain(action: EditAction): Promise<string | undefined> {
  const result = await edit(action);
  return result.ok ? undefined : result.message;
}

/** For a gesture, which has no place of its own for an error. */
export async function editOrTell(action: EditAction, options?: Options): Promise<EditResult | undefined> {
  const result = await edit(action, options);
  if (result.ok) return result;
  toast(result.message);
  return undefined;
}

const KEEP_CODE = 'Delete, but keep the OCL';
const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Deletes elements. If more depends on them, it shows that first and asks. Says whether they were deleted. */
export async function confirmDelete(targets: readonly ElementRef[]): Promise<boolean> {
  const trial = await inTurn(() => prepare({ kind: 'delete', targets }));
  let keepsCode = false;
  if (trial.ok && trial.dependants.length + trial.consequences.length > 0) {
    const { dependants, consequences } = trial;
    const hasCode = dependants.some(({ isCode }) => isCode);
    const answer = await choose({
      title: `Delete ${targets.length === 1 ? describeRef(targets[0]) : `${targets.length} elements`}?`,
      message:
        dependants.length === 0
          ? 'Other parts of the project use it:'
          : `These depend on it, and go with it.${hasCode ? ' If you keep the OCL, it will show errors for you to correct.' : ''}`,
      details: [...dependants.map(({ description }) => capitalised(description)), ...consequences],
      answers: [...(hasCode ? [KEEP_CODE] : []), dependants.length > 0 ? 'Delete all' : 'Delete'],
      danger: true,
    });
    if (answer === undefined) return false;
    keepsCode = answer === KEEP_CODE;
  }
  return (await editOrTell({ kind: 'delete', targets, keepsCode })) !== undefined;
}
