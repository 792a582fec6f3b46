import type { EditAction } from '../../engine/tools/edit/action.ts';
import { describeRef } from '../../engine/tools/edit/element.ts';
import type { NameInText } from '../../engine/tools/edit/name-at.ts';
import { operationSignature } from '../../engine/tools/edit/signature-text.ts';
import { assistHost } from '../editor/assistance.ts';
import { doc } from '../state/document.svelte.ts';
import { described } from '../state/outline.svelte.ts';
import { askText } from '../ui/dialogs.ts';
import { toast } from '../ui/notices.svelte.ts';
import { editOrExplain } from './editing/editing.ts';
import { byName } from './editing/elements.ts';

function renameAction({ ref, parameter }: NameInText, name: string): EditAction | undefined {
  if (ref.kind !== 'operation' || parameter === undefined) return { kind: 'rename', target: ref, name };
  const operation = byName(byName(described.outline?.classes, ref.owner)?.operations, ref.name);
  if (!operation) return undefined;
  const parameters = operation.parameters.map((each, index) => (index === parameter ? { ...each, name } : each));
  return { kind: 'setSignature', target: ref, signature: operationSignature({ ...operation, parameters }) };
}

function titleFor({ ref, name, parameter }: NameInText): string {
  if (parameter !== undefined) return `Rename parameter ${name}`;
  return `Rename ${ref.kind === 'end' ? `role ${name}` : describeRef(ref)}`;
}

/** Asks for a new name for what is named at a place in the model's text, until one is accepted. */
export async function renameInText(offset: number): Promise<void> {
  const found = await assistHost.nameAt({ model: doc.model, offset });
  if (!found) return toast('To rename, put the cursor on the name of an element or of a parameter.');
  let value = found.name;
  let refusal: string | undefined;
  do {
    const typed = await askText({
      title: titleFor(found),
      label: 'New name, for every use',
      action: 'Rename',
      value,
      validate: (text) => (text === value ? refusal : undefined),
    });
    const action = typed !== undefined && typed !== found.name && renameAction(found, typed);
    if (!action) return;
    [value, refusal] = [typed, await editOrExplain(action)];
  } while (refusal);
}
