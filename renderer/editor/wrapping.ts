// Long lines of a field wrap between navigations and not within names, and go on below their own indent.
import type { Extension } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import { withBreaks } from './line-breaks.ts';

/** In characters. */
const hang = 2;
const mayBreak = Decoration.mark({ class: 'code-break' });
const joined = Decoration.mark({ class: 'code-joined' });

const hanging = (width: number): Decoration => Decoration.line({ attributes: { style: `--hang: ${width}ch` } });

const marks = EditorView.decorations.compute(['doc'], ({ doc }) => {
  const found = [];
  for (let number = 1; number <= doc.lines; number++) {
    const { from, text } = doc.line(number);
    if (doc.lines > 1) found.push(hanging(text.search(/\S|$/) + hang).range(from));
    for (const { index } of text.matchAll(/-\w/g)) found.push(joined.range(from + index, from + index + 2));
    let at = from;
    for (const run of withBreaks([{ text }])) {
      // A mark that ended within an arrow would let the line break there.
      if (at > from) found.push(mayBreak.range(at, at + (text.startsWith('->', at - from) ? 2 : 1)));
      at += run.reduce((length, span) => length + span.text.length, 0);
    }
  }
  return Decoration.set(found, true);
});

export const wrapping: Extension = [EditorView.lineWrapping, marks];
