// What can be done to the selected part of a state machine. The context menu and the keys both offer this list.
import Code from '@lucide/svelte/icons/code';
import Pencil from '@lucide/svelte/icons/pencil';
import Trash from '@lucide/svelte/icons/trash';
import { keyOf } from '../../../engine/tools/edit/element.ts';
import type { Point } from '../../diagrams/canvas/geometry.ts';
import { doc } from '../../state/document.svelte.ts';
import { described } from '../../state/outline.svelte.ts';
import { workbench } from '../../state/workbench.svelte.ts';
import type { MenuAction } from '../../ui/menu-item.ts';
import { NUDGES, shortcutOf } from '../diagram/actions.ts';
import { confirmDelete } from '../editing/editing.ts';
import { selection } from '../editing/selection.svelte.ts';
import type { MachineEditor } from './editor.svelte.ts';

export function showInText({ selected }: MachineEditor): void {
  const span = selected && selection.entries.get(keyOf(selected))?.span;
  if (span?.file === doc.model.path && !described.isStale) workbench.reveal(span);
}

/** For each state that a transition can enter, the operations that could lead there. */
export const targetsFrom = (editor: MachineEditor, from: string): MenuAction[] =>
  editor.machine.states
    .filter(({ kind }) => kind !== 'initial')
    .map(({ name }) => ({ label: name, items: editor.joinings(from, name) }));

export function machineActions(editor: MachineEditor, at?: Point): MenuAction[] {
  const { selected, machine } = editor;
  const inText = { label: 'Show in text', icon: Code, run: () => showInText(editor) };
  if (!selected || selected.kind === 'machine') {
    return [
      { label: 'Add state', shortcut: 'S', run: () => editor.addState(false, at) },
      { label: 'Add final state', shortcut: 'F', run: () => editor.addState(true, at) },
      inText,
    ];
  }
  const remove = async () => (await confirmDelete([selected])) && selection.set([editor.ref]);
  const deleting = { label: 'Delete', icon: Trash, shortcut: 'Delete', danger: true, run: remove };
  if (selected.kind === 'transition') return [inText, deleting];
  const isFinal = machine.states.some(({ name, kind }) => name === selected.name && kind === 'final');
  return [
    { label: 'Rename', icon: Pencil, shortcut: 'F2', run: () => (editor.naming = selected.name) },
    ...(isFinal ? [] : [{ label: 'Add transition to', items: targetsFrom(editor, selected.name) }]),
    inText,
    deleting,
  ];
}

function selectNext(editor: MachineEditor, by: 1 | -1): void {
  const { states, transitions } = editor.machine;
  const all = [
    ...states.map(({ name }) => editor.stateRef(name)),
    ...transitions.map((_, at) => editor.transitionRef(at)),
  ];
  const index = all.findIndex((ref) => selection.keys.has(keyOf(ref)));
  selection.set([all.at(index < 0 && by < 0 ? -1 : (index + by) % all.length) ?? editor.ref]);
}

/** Does what a key means in the diagram, and prevents its default if it means anything. */
export function handleKey(editor: MachineEditor, event: KeyboardEvent): void {
  const shortcut = shortcutOf(event);
  const { selected, picture } = editor;
  const action = machineActions(editor).find((each) => each.shortcut === shortcut);
  const [nudge, home] = [NUDGES.get(shortcut), selected?.kind === 'state' && picture.places.get(selected.name)];
  if (action) action.run?.();
  else if (shortcut === 'S' || shortcut === 'F') void editor.addState(shortcut === 'F');
  else if (nudge && home && selected?.kind === 'state')
    editor.move(new Map(picture.places).set(selected.name, { x: home.x + nudge.x, y: home.y + nudge.y }), 'nudge');
  else if (shortcut === 'N' || shortcut === 'Shift+N') selectNext(editor, event.shiftKey ? -1 : 1);
  else if (shortcut === 'Escape' && editor.tool) editor.tool = undefined;
  else if (shortcut === 'Escape') selection.set([editor.ref]);
  else return;
  event.preventDefault();
}
