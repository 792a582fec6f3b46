// The menu bar as data, for the page's own bar and for the desktop's native one.
import type { MenuEntry } from '../../../main/host/protocol/desktop.ts';
import { allCommands, isEnabled } from '../../state/commands.svelte.ts';
import type { Command, MenuName } from '../../state/contribution.ts';
import { workbench } from '../../state/workbench.svelte.ts';
import { localShortcut } from '../../ui/shortcut.ts';

export type Menu = Exclude<MenuEntry, 'separator'>;

const menuNames: readonly MenuName[] = ['File', 'Edit', 'View', 'Run', 'Help'];

const entryOf = (command: Command): Menu => ({
  id: command.id,
  label: command.title,
  enabled: isEnabled(command),
  shortcut: command.shortcut && localShortcut(command.shortcut),
});

function groupEntries(commands: readonly Command[]): Menu[] {
  return commands.flatMap((command) => {
    const submenu = command.menu?.submenu;
    if (submenu === undefined) return entryOf(command);
    const members = commands.filter(({ menu }) => menu?.submenu === submenu);
    if (members[0] !== command) return [];
    return { id: submenu, label: submenu, enabled: members.some(isEnabled), items: members.map(entryOf) };
  });
}

function menuEntries(commands: readonly Command[]): MenuEntry[] {
  const groups = [...new Set(commands.map(({ menu }) => menu?.group))].sort();
  return groups
    .flatMap((group) => ['separator' as const, ...groupEntries(commands.filter(({ menu }) => menu?.group === group))])
    .slice(1);
}

export function menuBar(): Menu[] {
  const offered = allCommands().filter(({ workspace }) => (workspace ?? workbench.workspace) === workbench.workspace);
  return menuNames
    .map((name) => ({ name, items: menuEntries(offered.filter(({ menu }) => menu?.name === name)) }))
    .filter(({ items }) => items.length > 0)
    .map(({ name, items }) => ({ id: name, label: name, enabled: true, items }));
}

/** A command's title where it stands outside its menu. */
export const fullTitle = ({ title, menu }: Command): string =>
  menu?.submenu && !title.startsWith(`${menu.submenu} `) ? `${menu.submenu}: ${title}` : title;
