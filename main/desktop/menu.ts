import type { MenuItemConstructorOptions as Item } from 'electron';
import type { MenuEntry } from '../host/protocol/desktop.ts';

const separator: Item = { type: 'separator' };

/** What only the system can do, by the menu that it is added to. */
const systemItems = (isMac: boolean) =>
  new Map<string, Item[]>([
    ['File', isMac ? [] : [separator, { role: 'quit' }]],
    ['Edit', [separator, { role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }]],
    ['View', [separator, { role: 'zoomIn' }, { role: 'zoomOut' }, { role: 'resetZoom' }, { role: 'togglefullscreen' }]],
  ]);

/** The menus of macOS act on every key that they show, so there they show none that types. */
function acceleratorOf(shortcut: string, isMac: boolean): string | undefined {
  return isMac && /^((Shift|Alt)\+)*.$/.test(shortcut) ? undefined : shortcut.replace('Mod', 'CommandOrControl');
}

/** The page's menus as a template for the native menu bar. */
export function menuTemplate(menus: readonly MenuEntry[], isMac: boolean, run: (id: string) => void): Item[] {
  function itemOf(entry: MenuEntry, added: readonly Item[] = []): Item {
    if (entry === 'separator') return separator;
    const { id, enabled, shortcut, items } = entry;
    // A single ampersand would mark the next letter as a key.
    const label = entry.label.replaceAll('&', '&&');
    if (items) return { label, enabled, submenu: [...items.map((item) => itemOf(item)), ...added] };
    // The page handles the keys, as it does in a browser; the menu only shows them.
    const accelerator = shortcut && acceleratorOf(shortcut, isMac);
    return { id, label, enabled, accelerator, registerAccelerator: false, click: () => run(id) };
  }

  const added = systemItems(isMac);
  const bar = menus.map((menu) => itemOf(menu, menu === 'separator' ? [] : added.get(menu.id)));
  return isMac ? [{ role: 'appMenu' }, ...bar.slice(0, -1), { role: 'windowMenu' }, ...bar.slice(-1)] : bar;
}
