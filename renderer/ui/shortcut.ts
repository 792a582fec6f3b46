// Shortcuts are written `Mod+Shift+P`, where `Mod` is Ctrl, or Cmd on a Mac.
const isMac = /Mac/.test(navigator.platform);

const macSigns = new Map([
  ['Mod', '⌘'],
  ['Shift', '⇧'],
  ['Alt', '⌥'],
  ['Ctrl', '⌃'],
]);

const arrows = new Map([
  ['ArrowLeft', '←'],
  ['ArrowUp', '↑'],
  ['ArrowDown', '↓'],
  ['ArrowRight', '→'],
]);

export function shortcutLabel(shortcut: string): string {
  const parts = shortcut.split(/\+(?=.)/).map((part) => arrows.get(part) ?? part);
  return isMac ? parts.map((part) => macSigns.get(part) ?? part).join('') : parts.join('+').replace('Mod', 'Ctrl');
}

export function matchesShortcut(event: KeyboardEvent, shortcut: string): boolean {
  const parts = shortcut.split('+');
  const key = parts[parts.length - 1].toUpperCase();
  // Where a modifier or the layout turns the key into another character, its place on the keyboard decides.
  const typed = /^[a-z\d]$/i.test(event.key) ? event.key : (/^(?:Key|Digit)(.)$/.exec(event.code)?.[1] ?? event.key);
  return (
    (typed.toUpperCase() === key || event.code.toUpperCase() === key) &&
    (isMac ? event.metaKey : event.ctrlKey) === parts.includes('Mod') &&
    event.shiftKey === parts.includes('Shift') &&
    event.altKey === parts.includes('Alt')
  );
}
