import { allCommands, isEnabled, runCommand } from '../../state/commands.svelte.ts';
import { matchesShortcut } from '../../ui/shortcut.ts';

/** The same commands under the keys that other editors use. */
const otherShortcuts = new Map([
  ['view.palette', 'Mod+Shift+P'],
  ['edit.redo', 'Mod+Y'],
]);

const isPlainField = (element: EventTarget | null): boolean =>
  element instanceof HTMLTextAreaElement ||
  (element instanceof HTMLInputElement && !['checkbox', 'radio', 'range'].includes(element.type));

/** What is typed in a field of the model is a draft in the document, and so in its history. */
const hasOwnHistory = (element: EventTarget | null): boolean =>
  isPlainField(element) && !(element as HTMLElement).hasAttribute('data-draft');

const isHistoryCommand = (id: string): boolean => id === 'edit.undo' || id === 'edit.redo';

const isDialogOpen = (): boolean => document.querySelector('dialog[open]') !== null;

/** Whether the focused element has a use of its own for the key. */
function belongsToField(event: KeyboardEvent, commandId: string): boolean {
  const { target, key, ctrlKey, metaKey, altKey } = event;
  if (hasOwnHistory(target) && isHistoryCommand(commandId)) return true;
  const takesText = isPlainField(target) || (target instanceof HTMLElement && target.isContentEditable);
  const isChord = ctrlKey || metaKey || altKey || /^F\d/.test(key);
  return takesText && (!isChord || event.getModifierState('AltGraph'));
}

/** A native menu also gets the keys that the page left to a field, so undo must find its way back there. */
export async function runFromNativeMenu(id: string): Promise<void> {
  if (isHistoryCommand(id) && hasOwnHistory(document.activeElement)) document.execCommand(id.slice('edit.'.length));
  else if (!isDialogOpen()) await runCommand(id);
}

export function handleShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing || isDialogOpen()) return;
  const matching = allCommands().filter(({ id, shortcut }) =>
    [shortcut, otherShortcuts.get(id)].some((keys) => keys && matchesShortcut(event, keys)),
  );
  const command = matching.find(isEnabled) ?? matching.find(({ workspace }) => workspace === undefined);
  if (!command || belongsToField(event, command.id)) return;
  event.preventDefault();
  void runCommand(command.id);
}
