// What every editor has. The look is in `code.css`, so that it follows the theme by itself.
import { acceptCompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap } from '@codemirror/commands';
import { bracketMatching, syntaxHighlighting } from '@codemirror/language';
import { Annotation, type Extension, Transaction } from '@codemirror/state';
import { EditorView, keymap, tooltips } from '@codemirror/view';
import { changeBetween } from '../state/text-change.ts';
import './code.css';
import { highlighter, useLanguage } from './language.ts';

const fromOutside = Annotation.define<true>();

/** Ctrl+Enter is left to the view around the editor. */
const editingKeys = defaultKeymap.filter(({ key }) => key !== 'Mod-Enter');

export const codeSetup = (onEdit: (text: string) => void): Extension => [
  useLanguage,
  syntaxHighlighting(highlighter),
  bracketMatching(),
  closeBrackets(),
  keymap.of([{ key: 'Tab', run: acceptCompletion }, ...closeBracketsKeymap, ...editingKeys]),
  tooltips({ position: 'fixed' }),
  // The index lets checkers of accessibility see that a long text can be scrolled with the keyboard.
  EditorView.contentAttributes.of({ tabindex: '0' }),
  EditorView.updateListener.of(({ docChanged, transactions, state }) => {
    if (docChanged && !transactions.some((one) => one.annotation(fromOutside))) onEdit(state.doc.toString());
  }),
];

/** Shows a text that was changed elsewhere, with the smallest change, so that the cursor and the scroll stay. */
export function showText(view: EditorView, text: string, moveCursor = false): void {
  const shown = view.state.doc.toString();
  if (shown === text) return;
  const changes = view.state.changes(changeBetween(shown, text));
  let end = 0;
  changes.iterChangedRanges((_from, _to, _start, changedEnd) => (end = changedEnd));
  view.dispatch({
    changes,
    selection: moveCursor ? { anchor: end } : undefined,
    scrollIntoView: moveCursor,
    annotations: [fromOutside.of(true), Transaction.addToHistory.of(false)],
  });
}
