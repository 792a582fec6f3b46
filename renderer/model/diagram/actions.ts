// What can be done to the selection. The context menu and the keys both offer this list.
import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
import Code from '@lucide/svelte/icons/code';
import Copy from '@lucide/svelte/icons/copy';
import Pencil from '@lucide/svelte/icons/pencil';
import Scissors from '@lucide/svelte/icons/scissors';
import Trash from '@lucide/svelte/icons/trash';
import { keyOf } from '../../../engine/tools/edit/element.ts';
import type { Point } from '../../diagrams/canvas/geometry.ts';
import { doc } from '../../state/document.svelte.ts';
import { described } from '../../state/outline.svelte.ts';
import { workbench } from '../../state/workbench.svelte.ts';
import type { MenuAction, MenuItem } from '../../ui/menu-item.ts';
import { confirmDelete, editOrTell } from '../editing/editing.ts';
import { byName, holderOf } from '../editing/elements.ts';
import { selection } from '../editing/selection.svelte.ts';
import { addMachine, machines, machineTitle } from '../editing/shown-machine.svelte.ts';
import { movedNodes } from '../layout/moves.ts';
import { GRID } from '../scene/grid.ts';
import { alignActions } from './aligning.ts';
import { canCopy, copySelection, duplicateSelection, hasCopied, paste } from './clipboard.ts';
import type { DiagramEditor } from './editor.svelte.ts';
import { nameSpot } from './spots.ts';
import { addBend, moveBend, removeBends, selectNext } from './stepping.ts';
import { selectionViewActions } from './view-actions.ts';

const when = <T>(condition: unknown, ...items: T[]): T[] => (condition ? items : []);

function elementActions(editor: DiagramEditor): MenuAction[] {
  const ref = selection.only;
  if (!ref) return [];
  const { picture } = editor;
  const holder = holderOf(ref);
  const span = selection.entries.get(keyOf(ref))?.span;
  const owner = ref.kind === 'class' ? byName(described.outline?.classes, ref.name) : undefined;
  const isRow = ref.kind === 'attribute' || ref.kind === 'operation' || ref.kind === 'literal';
  const reorder = (by: -1 | 1) => () => isRow && editOrTell({ kind: 'move', target: ref, by });
  return [
    ...when(nameSpot(picture.drawing, ref), {
      label: 'Rename',
      icon: Pencil,
      shortcut: 'F2',
      run: () => editor.renameSelection(),
    }),
    ...when(
      holder.kind === 'class',
      { label: 'Add attribute', shortcut: 'A', run: () => editor.addRow(ref, 'attribute') },
      { label: 'Add operation', shortcut: 'O', run: () => editor.addRow(ref, 'operation') },
    ),
    ...when(holder.kind === 'enumeration', {
      label: 'Add literal',
      shortcut: 'A',
      run: () => editor.addRow(ref, 'attribute'),
    }),
    ...when(
      isRow,
      { label: 'Move up', shortcut: 'Alt+ArrowUp', run: reorder(-1) },
      { label: 'Move down', shortcut: 'Alt+ArrowDown', run: reorder(1) },
    ),
    ...when(editor.selectedLine, { label: 'Add bend', shortcut: 'B', run: () => addBend(editor) }),
    ...when(editor.bends.length, { label: 'Remove bends', shortcut: 'Shift+B', run: () => removeBends(editor) }),
    ...(owner?.stateMachines ?? []).map(({ name }) => ({
      label: `Show state machine ${name}`,
      run: () => owner && machines.show(machineTitle(owner.name, name)),
    })),
    ...when(owner?.nature === 'class', { label: 'Add state machine', run: () => owner && addMachine(owner.name) }),
    ...(span?.file === doc.model.path
      ? [{ label: 'Show in text', icon: Code, run: () => workbench.reveal(span) }]
      : []),
  ];
}

function clipboardActions(editor: DiagramEditor): MenuAction[] {
  const { refs } = selection;
  const cut = async () => (await copySelection(editor)) && confirmDelete(refs);
  return when<MenuAction>(
    canCopy(),
    { label: 'Cut', icon: Scissors, shortcut: 'Mod+X', run: cut },
    { label: 'Copy', icon: Copy, shortcut: 'Mod+C', run: () => copySelection(editor) },
    { label: 'Duplicate', shortcut: 'Mod+D', run: () => duplicateSelection(editor) },
  );
}

const deleteActions = (): MenuAction[] =>
  when(selection.refs.length, {
    label: 'Delete',
    icon: Trash,
    shortcut: 'Delete',
    danger: true,
    run: () => confirmDelete(selection.refs),
  });

const diagramActions = (editor: DiagramEditor, at?: Point): MenuAction[] => [
  { label: 'Add class', shortcut: 'C', run: () => editor.addBox('class', at) },
  { label: 'Add enumeration', shortcut: 'E', run: () => editor.addBox('enumeration', at) },
  { label: 'Select all', shortcut: 'Mod+A', run: () => editor.selectAll() },
];

export function contextMenu(editor: DiagramEditor, at: Point): MenuItem[] {
  const pasting = {
    label: 'Paste',
    icon: ClipboardPaste,
    shortcut: 'Mod+V',
    disabled: !hasCopied(),
    run: () => paste(editor, undefined, at),
  };
  const groups = [
    selection.refs.length > 0 ? elementActions(editor) : diagramActions(editor, at),
    selectionViewActions(),
    when(editor.selectedNodes.size > 1, { label: 'Align', items: alignActions(editor) }),
    [...clipboardActions(editor), pasting],
    deleteActions(),
  ];
  return groups.flatMap((group) => when<MenuItem>(group.length, 'separator', ...group)).slice(1);
}

export const NUDGES = new Map([
  ['ArrowLeft', { x: -GRID, y: 0 }],
  ['ArrowRight', { x: GRID, y: 0 }],
  ['ArrowUp', { x: 0, y: -GRID }],
  ['ArrowDown', { x: 0, y: GRID }],
]);

const SAME_AS = new Map([
  ['Enter', 'F2'],
  ['Backspace', 'Delete'],
]);

export function shortcutOf({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const name = SAME_AS.get(key) ?? (key.length === 1 ? key.toUpperCase() : key);
  return [...when(ctrlKey || metaKey, 'Mod'), ...when(altKey, 'Alt'), ...when(shiftKey, 'Shift'), name].join('+');
}

/** While a bend is chosen, the keys that would move or delete the selection mean the bend. */
function handleBendKey(editor: DiagramEditor, shortcut: string): boolean {
  const nudge = NUDGES.get(shortcut);
  if (nudge) moveBend(editor, nudge);
  else if (shortcut === 'Delete') removeBends(editor, editor.bend);
  else if (shortcut === 'Escape') editor.bend = undefined;
  else return false;
  return true;
}

function withKey(typed: string, key: string): string {
  if (typed.endsWith('\n')) return typed;
  if (key === 'Backspace') return typed.slice(0, -1);
  return typed + (key === 'Enter' ? '\n' : [...key].length === 1 ? key : '');
}

/** Does what a key means in the diagram, and prevents its default if it means anything. */
export function handleKey(editor: DiagramEditor, event: KeyboardEvent): void {
  if (editor.typedAhead !== undefined && !event.ctrlKey && !event.metaKey && event.key !== 'Tab') {
    editor.typedAhead = withKey(editor.typedAhead, event.key);
    return event.preventDefault();
  }
  const shortcut = shortcutOf(event);
  if (editor.bend !== undefined && handleBendKey(editor, shortcut)) return event.preventDefault();
  const { picture, selectedNodes } = editor;
  const nudge = selectedNodes.size > 0 && NUDGES.get(shortcut);
  const actions = [
    ...elementActions(editor),
    ...selectionViewActions(),
    ...clipboardActions(editor),
    ...deleteActions(),
    ...diagramActions(editor),
  ];
  const action = actions.find((each) => each.shortcut === shortcut);
  if (action) action.run?.();
  else if (nudge) editor.finishMove(movedNodes(picture.drawing.scene, picture.layout, selectedNodes, nudge), 'nudge');
  else if (shortcut === 'N' || shortcut === 'Shift+N') selectNext(editor, event.shiftKey ? -1 : 1);
  else if (shortcut === 'Escape' && editor.tool) editor.choose(undefined);
  else if (shortcut === 'Escape') selection.set([]);
  else return;
  event.preventDefault();
}
