// The commands of the frame itself.
import FilePlus from '@lucide/svelte/icons/file-plus';
import FolderOpen from '@lucide/svelte/icons/folder-open';
import Keyboard from '@lucide/svelte/icons/keyboard';
import Redo from '@lucide/svelte/icons/redo-2';
import Save from '@lucide/svelte/icons/save';
import Search from '@lucide/svelte/icons/search';
import Undo from '@lucide/svelte/icons/undo-2';
import type { ExampleSummary } from '../../../main/folder/examples.ts';
import { desktop } from '../../host/desktop.ts';
import { host } from '../../host/host.svelte.ts';
import { runCommand } from '../../state/commands.svelte.ts';
import type { Command, MenuName } from '../../state/contribution.ts';
import { doc } from '../../state/document.svelte.ts';
import { draftsAtRest } from '../../state/drafts.svelte.ts';
import * as files from '../../state/files.ts';
import { fileName } from '../../state/paths.ts';
import { storage } from '../../state/storage.svelte.ts';
import { themeChoice } from '../../state/theme.svelte.ts';
import { workbench } from '../../state/workbench.svelte.ts';
import { showDialog } from '../../ui/dialogs.ts';
import { paneShown, type PaneSide } from '../../ui/panes.ts';
import AboutDialog from './AboutDialog.svelte';
import { workspaces } from './contributions.ts';
import Palette from './Palette.svelte';
import ShortcutsDialog from './ShortcutsDialog.svelte';

const group = (name: MenuName, id: string, commands: readonly Command[], submenu?: string): Command[] =>
  commands.map((command) => ({ ...command, menu: { name, group: id, submenu } }));

const always = (commands: readonly Command[]): Command[] =>
  commands.map((command) => ({ ...command, withoutDocument: true }));

/** A browser keeps Mod+N for itself. */
const newShortcut = desktop ? 'Mod+N' : 'Mod+Alt+N';

function fileCommands(examples: readonly ExampleSummary[]): Command[] {
  const start = [
    { id: 'file.new', title: 'New model', icon: FilePlus, shortcut: newShortcut, run: files.newModel },
    { id: 'file.open', title: 'Open…', icon: FolderOpen, shortcut: 'Mod+O', run: files.chooseAndOpen },
  ];
  const recent = storage.recent.map((path) => ({
    id: `file.recent.${path}`,
    title: fileName(path),
    run: () => files.openPath(path),
  }));
  const samples = examples.map(({ name, title }) => ({
    id: `file.example.${name}`,
    title,
    run: () => files.openExample(name),
  }));
  return [
    ...always(group('File', '1-open', start)),
    ...always(group('File', '1-open', recent, 'Open recent')),
    ...always(group('File', '1-open', samples, 'Open example')),
    ...group('File', '2-save', [
      { id: 'file.save', title: 'Save', icon: Save, shortcut: 'Mod+S', run: files.save },
      { id: 'file.saveAs', title: 'Save as…', shortcut: 'Mod+Shift+S', run: files.saveAs },
      { id: 'file.saveAsProject', title: 'Save as project…', run: files.saveAsProject },
    ]),
    ...group('File', '9-close', [{ id: 'file.close', title: 'Close', run: files.closeDocument }]),
  ];
}

const titled = (verb: string, label = ''): string => `${verb} ${label.charAt(0).toLowerCase()}${label.slice(1)}`.trim();

const editCommands = (): Command[] =>
  group('Edit', '1-history', [
    {
      id: 'edit.undo',
      title: titled('Undo', doc.undoLabel),
      icon: Undo,
      shortcut: 'Mod+Z',
      enabled: () => doc.undoLabel !== undefined,
      run: () => draftsAtRest().then(() => doc.undo()),
    },
    {
      id: 'edit.redo',
      title: titled('Redo', doc.redoLabel),
      icon: Redo,
      shortcut: 'Mod+Shift+Z',
      enabled: () => doc.redoLabel !== undefined,
      run: () => draftsAtRest().then(() => doc.redo()),
    },
  ]);

async function showPalette(): Promise<void> {
  const id = await showDialog(Palette, {});
  if (id) await runCommand(id);
}

function paneCommand(side: PaneSide, shortcut: string): Command {
  const shown = paneShown(workbench.workspace, side);
  const title = `${shown.value ? 'Hide' : 'Show'} the ${side} pane`;
  return { id: `view.pane.${side}`, title, shortcut, run: () => (shown.value = !shown.value) };
}

function viewCommands(): Command[] {
  const palette = { id: 'view.palette', title: 'Command palette…', icon: Search, shortcut: 'Mod+K', run: showPalette };
  const goTo = workspaces.map(({ id, title, icon, order }) => ({
    id: `view.workspace.${id}`,
    title: `Go to ${title}`,
    icon,
    shortcut: `Alt+${order}`,
    run: () => (workbench.workspace = id),
  }));
  const panes = [paneCommand('left', 'Mod+B'), paneCommand('right', 'Mod+Alt+B'), paneCommand('bottom', 'Mod+J')];
  const themes = (['light', 'dark', 'system'] as const).map((choice) => ({
    id: `view.theme.${choice}`,
    title: { light: 'Light', dark: 'Dark', system: 'As the system' }[choice],
    run: () => (themeChoice.value = choice),
  }));
  return [
    ...always(group('View', '1-palette', [palette])),
    ...group('View', '2-workspaces', goTo),
    ...group('View', '8-panes', panes),
    ...always(group('View', '9-theme', themes, 'Theme')),
  ];
}

const helpCommands = always(
  group('Help', '1-help', [
    {
      id: 'help.shortcuts',
      title: 'Keyboard shortcuts',
      icon: Keyboard,
      shortcut: 'F1',
      run: () => showDialog(ShortcutsDialog, {}),
    },
    { id: 'help.restart', title: 'Restart the engine', run: () => host.restart() },
    { id: 'help.about', title: 'About Clew', run: () => showDialog(AboutDialog, {}) },
  ]),
);

export const frameCommands = (examples: readonly ExampleSummary[]): Command[] => [
  ...fileCommands(examples),
  ...editCommands(),
  ...viewCommands(),
  ...helpCommands,
];
