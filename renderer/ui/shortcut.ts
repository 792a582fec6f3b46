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

/** On a Mac, Option with a letter or a digit types a character, such as `#`, `@` or `|`. Control takes its place. */
export const localShortcut = (shortcut: string): string =>
  isMac && /^(Shift\+)?Alt\+(Shift\+)?.$/.test(shortcut) ? shortcut.replace('Alt', 'Ctrl') : shortcut;

const partsOf = (shortcut: string): string[] => localShortcut(shortcut).split(/\+(?=.)/);

export function shortcutLabel(shortcut: string): string {
  const parts = partsOf(shortcut).map((part) => arrows.get(part) ?? part);
  return isMac ? parts.map((part) => macSigns.get(part) ?? part).join('') : parts.join('+').replace('Mod', 'Ctrl');
}

/** Whether Alt is held to type a character: with Ctrl it is AltGr, and with the number pad it spells a code. */
function typesWithAlt(event: KeyboardEvent): boolean {
  if (isMac) return false;
  if (event.getModifierState('AltGraph') || (event.altKey && /^Numpad\d/.test(event.code))) return true;
  // A key that has nothing under AltGr reports its own letter, in whatever alphabet.
  const isOwnLetter = /^([a-z\d]|(?!\p{Script=Latin})\p{Letter})$/iu.test(event.key);
  return event.ctrlKey && event.altKey && (event.key === 'Dead' || (event.key.length === 1 && !isOwnLetter));
}

export function matchesShortcut(event: KeyboardEvent, shortcut: string): boolean {
  if (typesWithAlt(event)) return false;
  const parts = partsOf(shortcut);
  const key = parts[parts.length - 1].toUpperCase();
  // Where a modifier or the layout turns the key into another character, its place on the keyboard decides.
  const typed = /^[a-z\d]$/i.test(event.key) ? event.key : (/^(?:Key|Digit)(.)$/.exec(event.code)?.[1] ?? event.key);
  return (
    (typed.toUpperCase() === key || event.code.toUpperCase() === key) &&
    (isMac ? event.metaKey : event.ctrlKey) === parts.includes('Mod') &&
    (isMac && event.ctrlKey) === parts.includes('Ctrl') &&
    event.shiftKey === parts.includes('Shift') &&
    event.altKey === parts.includes('Alt')
  );
}
