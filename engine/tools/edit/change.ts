import { InputError } from '../../language/syntax/source.ts';
import type { ElementRef } from './element.ts';
import type { TextEdit } from './text-edit.ts';

/** What an action does to the text. */
export interface Change {
  readonly edits: readonly TextEdit[];
  readonly created?: readonly ElementRef[];
  /** Of a paste: for each created element, the name that it had on the clipboard. */
  readonly originals?: readonly string[];
}

/** Ends an action that cannot be done. The message is for the user. */
export function refuse(message: string): never {
  throw InputError.about('edit', message);
}
