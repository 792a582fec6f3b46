import type { ModelSource } from '../state/document.svelte.ts';
import { choosePath } from '../state/files.ts';
import { filesHost } from '../state/model-keeper.svelte.ts';
import { fileName } from '../state/paths.ts';
import { showDialog } from '../ui/dialogs.ts';
import MeaningDialog from './MeaningDialog.svelte';

/** Shows what the open model means beside another, which `label` names. */
export const compareMeaning = (other: ModelSource, label: string): Promise<unknown> =>
  showDialog(MeaningDialog, { other, label });

export async function compareWithFile(): Promise<void> {
  const filters = [{ name: 'USE model', extensions: ['use'] }];
  const path = await choosePath({ mode: 'open', title: 'Compare with a model', filters });
  if (path !== undefined) await compareMeaning({ ...(await filesHost.read({ path })), imports: [] }, fileName(path));
}
