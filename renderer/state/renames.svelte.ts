// Lets steps that are not part of the document follow a rename in the model, its undo and its redo.
import { untrack } from 'svelte';
import type { Trace } from '../../engine/execution/runtime/step.ts';
import type { EditAction } from '../../engine/tools/edit/action.ts';
import type { ElementRef } from '../../engine/tools/edit/element.ts';
import type { Outline } from '../../engine/tools/edit/outline.ts';
import type { DocumentData } from '../../main/store/document-data.ts';
import { showError } from '../ui/notices.svelte.ts';
import { doc, documentOf } from './document.svelte.ts';
import { modelHost } from './outline.svelte.ts';

/** An element in one version of the model. */
interface Version {
  readonly text: string;
  readonly outline: Outline | undefined;
  readonly ref: ElementRef;
}

export type Renamer = (trace: Trace) => Promise<Trace>;

const mostRemembered = 1000;

/** Each with the texts before and after it. */
let renames: readonly { from: string; to: string; action: EditAction }[] = [];

function nameIn({ outline, ref }: Version): string | undefined {
  if (ref.kind === 'end') return outline?.associations.find(({ name }) => name === ref.owner)?.ends[ref.index]?.name;
  return 'name' in ref ? ref.name : undefined;
}

function note(from: Version, to: Version): void {
  const name = nameIn(to);
  if (name === undefined || name === nameIn(from)) return;
  const action = { kind: 'rename', target: from.ref, name } as const;
  renames = [...renames.slice(-mostRemembered), { from: from.text, to: to.text, action }];
}

export function noteRename(before: Version, after: Version): void {
  note(before, after);
  note(after, before);
}

const renamerOf =
  ({ model }: DocumentData, action: EditAction): Renamer =>
  async (trace) => {
    const { users } = await modelHost.edit({ ...documentOf(model), model, traces: [{ name: '', trace }], action });
    return users.traces?.[0].trace ?? trace;
  };

/** `follow` is called for one rename after the other. Call it where `$effect` may be called. */
export function afterEachRename(follow: (renamed: Renamer) => Promise<void>): void {
  let last = untrack(() => doc.data);
  let turn = Promise.resolve();
  $effect(() => {
    const before = last;
    last = doc.data;
    const rename = renames.findLast(({ from, to }) => from === before.model.text && to === last.model.text);
    if (rename) turn = turn.then(() => follow(renamerOf(before, rename.action))).catch(showError);
  });
}
