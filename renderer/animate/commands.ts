// What the palette, the menus and the shortcuts offer in the Animate workspace.
import { exportScript, saveTrace } from '../diagrams/timeline/trace-files.ts';
import type { Command } from '../state/contribution.ts';
import { showDialog } from '../ui/dialogs.ts';
import { importSnapshot, newSnapshot, saveState } from './snapshot-actions.ts';
import type { StateEditor } from './state-editor.svelte.ts';
import WalkDialog from './WalkDialog.svelte';

export function animateCommands(editor: StateEditor, showConsole: () => void): Command[] {
  const { session } = editor;
  const { player } = session;
  const hasState = (): boolean => session.place !== undefined;
  const editing = { menu: { name: 'Edit', group: '5-objects' }, enabled: hasState } as const;
  const calling = { menu: { name: 'Run', group: '1-calls' }, enabled: () => editor.callable.length > 0 } as const;
  const playing = { menu: { name: 'Run', group: '2-timeline' }, enabled: () => player.length > 0 } as const;
  const commands: Command[] = [
    { ...editing, id: 'newObject', title: 'New object…', shortcut: 'Alt+O', run: () => editor.newObject() },
    {
      ...editing,
      id: 'newLink',
      title: 'New link…',
      shortcut: 'Alt+L',
      enabled: () => hasState() && editor.associations.length > 0,
      run: () => editor.newLink(),
    },
    { ...editing, id: 'saveState', title: 'Save this state as a snapshot…', run: () => saveState(session) },
    { id: 'newSnapshot', title: 'New empty snapshot…', run: () => newSnapshot(session) },
    { id: 'importSnapshot', title: 'Import a snapshot from a script…', run: () => importSnapshot(session) },
    { ...calling, id: 'call', title: 'Call an operation…', run: () => editor.call() },
    { ...calling, id: 'walk', title: 'Random walk…', run: () => showDialog(WalkDialog, { session }) },
    { ...playing, id: 'play', title: 'Play or pause', shortcut: 'F8', run: () => player.togglePlaying() },
    { ...playing, id: 'next', title: 'Next step', shortcut: 'F9', run: () => player.move('forward', 'step') },
    {
      ...playing,
      id: 'previous',
      title: 'Previous step',
      shortcut: 'Shift+F9',
      run: () => player.move('backward', 'step'),
    },
    {
      ...playing,
      id: 'into',
      title: 'Step into calls',
      shortcut: 'Mod+F9',
      run: () => player.move('forward', 'event'),
    },
    { ...playing, id: 'saveTrace', title: 'Save trace…', run: () => saveTrace(player) },
    { id: 'exportTrace', title: 'Export the trace as a script', enabled: hasState, run: () => exportScript(player) },
    { id: 'console', title: 'Go to the console', shortcut: 'Alt+C', run: showConsole },
  ];
  return commands.map((command) => ({ ...command, id: `animate.${command.id}`, workspace: 'animate' }));
}
