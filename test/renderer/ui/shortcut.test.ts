// Key events as each system reports them under a layout.
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

function on(platform: string) {
  vi.stubGlobal('navigator', { platform });
  vi.resetModules();
  return import('../../../renderer/ui/shortcut.ts');
}

const press = (held: string, code: string, key: string) =>
  ({
    code,
    key,
    ctrlKey: held.includes('Ctrl'),
    altKey: held.includes('Alt'),
    metaKey: held.includes('Cmd'),
    shiftKey: held.includes('Shift'),
    getModifierState: (name: string) => held.includes(name),
  }) as KeyboardEvent;

test.each([
  ['British', 'MacIntel', 'Alt+3', press('Alt', 'Digit3', '#')],
  ['Spanish', 'MacIntel', 'Alt+1', press('Alt', 'Digit1', '|')],
  ['Spanish', 'MacIntel', 'Alt+2', press('Alt', 'Digit2', '@')],
  ['German', 'MacIntel', 'Alt+L', press('Alt', 'KeyL', '@')],
  ['French', 'MacIntel', 'Alt+Shift+L', press('Alt Shift', 'KeyL', '|')],
  ['Czech', 'Win32', 'Mod+Alt+B', press('Ctrl Alt', 'KeyB', '{')],
  ['Polish', 'Win32', 'Mod+Alt+N', press('Ctrl Alt', 'KeyN', 'ń')],
  ['Spanish', 'Win32', 'Alt+1', press('AltGraph', 'Digit1', '|')],
  ['number pad', 'Win32', 'Alt+1', press('Alt', 'Numpad1', '1')],
])('a %s keyboard on %s types under %s', async (_, platform, shortcut, event) => {
  expect((await on(platform)).matchesShortcut(event, shortcut)).toBe(false);
});

test.each([
  ['British', 'MacIntel', 'Alt+3', press('Ctrl', 'Digit3', '3')],
  ['French', 'MacIntel', 'Alt+1', press('Ctrl', 'Digit1', '&')],
  ['American', 'MacIntel', 'Mod+Alt+B', press('Cmd Alt', 'KeyB', '∫')],
  ['American', 'MacIntel', 'Alt+ArrowUp', press('Alt', 'ArrowUp', 'ArrowUp')],
  ['French', 'Win32', 'Alt+1', press('Alt', 'Digit1', '&')],
  ['American', 'Win32', 'Mod+Alt+B', press('Ctrl Alt', 'KeyB', 'b')],
  ['Russian', 'Linux x86_64', 'Mod+Alt+B', press('Ctrl Alt', 'KeyB', 'и')],
])('a %s keyboard on %s has a key for %s', async (_, platform, shortcut, event) => {
  expect((await on(platform)).matchesShortcut(event, shortcut)).toBe(true);
});

test('a Mac is shown the keys that work on it', async () => {
  const { shortcutLabel } = await on('MacIntel');
  expect(['Alt+3', 'Mod+Alt+B', 'Alt+ArrowUp'].map(shortcutLabel)).toEqual(['⌃3', '⌘⌥B', '⌥↑']);
});
