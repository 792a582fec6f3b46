// The parts of the desktop shell that need no Electron.
import path from 'node:path';
import type { MenuItemConstructorOptions as Item } from 'electron';
import { describe, expect, test, vi } from 'vitest';
import { fileToOpen, outsideArchive, withExtension } from '../../../main/desktop/file-names.ts';
import { menuTemplate } from '../../../main/desktop/menu.ts';
import { isOwnAddress, menuEntries, pageAddress } from '../../../main/desktop/messages.ts';
import { fitToScreens } from '../../../main/desktop/placement.ts';

test.each([
  [['clew'], false, undefined],
  [['clew', 'a.use'], false, '/home/a.use'],
  [['clew', '--no-sandbox', '/b.clew'], false, '/b.clew'],
  [['electron', '--inspect=0', '.'], true, undefined],
  [['electron', '.', 'a.use'], true, '/home/a.use'],
])('the command line %j names its file', (argv, isDefaultApp, file) => {
  expect(fileToOpen(argv, isDefaultApp, '/home')).toBe(file && path.resolve(file));
});

test('a name gets an extension unless it has one that fits', () => {
  const filters = [
    { name: 'Project', extensions: ['clew'] },
    { name: 'Model', extensions: ['use'] },
  ];
  expect(['a', 'a.v2', 'a.USE'].map((file) => withExtension(file, filters))).toEqual(['a.clew', 'a.v2.clew', 'a.USE']);
});

test('the host is found beside the archive', () => {
  expect(outsideArchive('C:\\Clew\\app.asar\\host.js')).toBe('C:\\Clew\\app.asar.unpacked\\host.js');
  expect(outsideArchive('/clew/dist/host.js')).toBe('/clew/dist/host.js');
});

test('only the page itself may send messages', () => {
  const addresses = [pageAddress('/a b.use'), 'clew://app.other/', 'file:///app/', undefined];
  expect(addresses.map(isOwnAddress)).toEqual([true, false, false, false]);
  expect(menuEntries.safeParse([{ id: 'a', label: 'A', enabled: true, items: [{ role: 'quit' }] }]).success).toBe(
    false,
  );
});

describe('the window', () => {
  const laptop = { x: 0, y: 0, width: 1280, height: 800 };
  const projector = { x: 1280, y: 0, width: 1920, height: 1080 };
  const onProjector = { x: 1400, y: 50, width: 1600, height: 900 };

  test('comes back where it was', () => expect(fitToScreens(onProjector, [laptop, projector])).toEqual(onProjector));
  test('leaves a screen that is gone', () =>
    expect(fitToScreens(onProjector, [laptop])).toEqual({ width: 1280, height: 800 }));
});

describe('the native menus', () => {
  const menus = ['Edit', 'Help'].map((name) => ({
    id: name,
    label: name,
    enabled: true,
    items: [{ id: `${name}.first`, label: 'R&D.use', enabled: true, shortcut: 'Mod+Z' }],
  }));

  test("run the page's commands, and add the clipboard", () => {
    const run = vi.fn();
    const [first, ...added] = menuTemplate(menus, false, run)[0].submenu as Item[];
    expect(first).toMatchObject({ label: 'R&&D.use', accelerator: 'CommandOrControl+Z', registerAccelerator: false });
    (first.click as () => void)();
    expect(run).toHaveBeenCalledWith('Edit.first');
    expect(added).toContainEqual({ role: 'paste' });
  });

  test('take no key that types on macOS', () => {
    const shortcuts = ['Alt+3', 'Shift+B', 'Ctrl+3', 'Mod+Alt+B', 'F9'];
    const items = shortcuts.map((shortcut) => ({ id: shortcut, label: shortcut, enabled: true, shortcut }));
    const [, run] = menuTemplate([{ id: 'Run', label: 'Run', enabled: true, items }, menus[1]], true, () => {});
    const shown = (run.submenu as Item[]).map(({ accelerator }) => accelerator);
    expect(shown).toEqual([undefined, undefined, 'Ctrl+3', 'CommandOrControl+Alt+B', 'F9']);
  });

  test('follow the custom of macOS', () => {
    const bar = menuTemplate(menus, true, () => {});
    expect(bar.map(({ role, label }) => role ?? label)).toEqual(['appMenu', 'Edit', 'windowMenu', 'Help']);
  });
});
