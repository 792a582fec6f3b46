// Shortcuts are written `Mod+Shift+P`, where `Mod` is Ctrl, or Cmd on a Mac.
const isMac = /Mac/.test(navigator.platform);

const macSigns = new Map([
  ['Mod', '⌘'],
  ['Shift', '⇧'],
  ['Alt', '⌥'],
]);

export function shortcutLabel(shortcut: string): string {
  if (!isMac) return shortcut.replace('Mod', 'Ctrl');
  return shortcut
    .split('+')
    .map((part) => macSigns.get(part) ?? part)
    .join('');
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
