import { described } from '../../state/outline.svelte.ts';
import { showDialog } from '../../ui/dialogs.ts';
import { toast } from '../../ui/notices.svelte.ts';
import { holderOf } from '../editing/elements.ts';
import { selection } from '../editing/selection.svelte.ts';
import type { DiagramEditor } from './editor.svelte.ts';
import JoinDialog from './JoinDialog.svelte';
import { joinsClasses, type Tool } from './tools.ts';

/** Uses a tool on the selection, or asks what to use it on. */
export async function useWithoutMouse(editor: DiagramEditor, tool: Tool): Promise<void> {
  if (tool.id === 'class' || tool.id === 'enumeration') return editor.addBox(tool.id);
  const classes = described.outline?.classes.map(({ name }) => name) ?? [];
  const holders = selection.refs.map(holderOf).filter((ref) => ref.kind === 'class' || ref.kind === 'enumeration');
  if (!joinsClasses(tool)) {
    if (holders.length === 0) return toast('Select a class first.');
    return editor.addRow(holders[0], tool.id === 'operation' ? 'operation' : 'attribute');
  }
  if (classes.length === 0) return toast('Add a class first.');
  const selected = holders.map(({ name }) => name).filter((name) => classes.includes(name));
  const chosen = await showDialog(JoinDialog, { tool, classes, selected });
  if (chosen) await editor.join(tool, chosen);
}
