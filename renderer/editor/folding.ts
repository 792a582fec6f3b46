// Folds by the shape of the lines alone, so that it also works in a text with errors.
import { codeFolding, foldGutter, foldKeymap, foldService } from '@codemirror/language';
import type { Extension, Text } from '@codemirror/state';
import { keymap } from '@codemirror/view';

const declaration = /^\s*(abstract\s+)?(class|dataType|signal|association|associationclass|aggregation|composition)\s/;
const endsWithEnd = /\bend\s*(--.*)?$/;

const indentOf = (line: string): number => line.search(/\S/);

/** The last line that line `first` hides: a declaration runs to its `end`, anything else while lines are indented more. */
export function lastFoldedLine(doc: Text, first: number): number {
  const { text: heading } = doc.line(first);
  const indent = indentOf(heading);
  const awaitsEnd = declaration.test(heading) && !endsWithEnd.test(heading);
  let last = first;
  for (let number = first + 1; indent >= 0 && number <= doc.lines; number++) {
    const { text } = doc.line(number);
    if (indentOf(text) < 0) continue;
    if (indentOf(text) <= indent && (!awaitsEnd || declaration.test(text))) break;
    last = number;
    if (indentOf(text) <= indent && endsWithEnd.test(text)) break;
  }
  return last;
}

function marker(isOpen: boolean): HTMLElement {
  const title = isOpen ? 'Fold' : 'Unfold';
  return Object.assign(document.createElement('span'), { className: `code-fold${isOpen ? ' open' : ''}`, title });
}

export const folding: Extension = [
  codeFolding(),
  foldGutter({ markerDOM: marker }),
  foldService.of(({ doc }, lineStart, lineEnd) => {
    const { to } = doc.line(lastFoldedLine(doc, doc.lineAt(lineStart).number));
    return to > lineEnd ? { from: lineEnd, to } : null;
  }),
  keymap.of(foldKeymap),
];
