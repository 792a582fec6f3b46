// A body is switched off by making it a comment, so that every tool reads an operation without one.
import { Cursor } from './cursor.ts';
import { tokenize, type Token } from './lexer.ts';
import type { SwitchedOffBodySyntax } from './model-tree.ts';
import { readBlock } from './parse-statement.ts';
import { Problems } from './problems.ts';
import { textOf, type Range } from './source.ts';

const opening = '/* switched off: ';
const closing = ' */';

/** Comments do not nest, so a backslash goes into whatever would end this one early. */
export const switchedOffBody = (block: string): string => opening + block.replace(/\*(\\*)\//g, '*\\$1/') + closing;

const inside = ({ file, start, end }: Range): Range => ({
  file,
  start: start + opening.length,
  end: end - '*/'.length,
});

/** The body as it was before it was switched off. */
export const bodyIn = (comment: Range): string =>
  textOf(inside(comment))
    .trim()
    .replace(/\*\\(\\*)\//g, '*$1/');

/** The body's own comments are closed again in a copy of the same length, so that all offsets stay. */
export function tokensIn(comment: Range): Token[] {
  const range = inside(comment);
  const text = textOf(range).replaceAll('*\\/', ' */');
  return tokenize({ file: { path: range.file.path, text }, start: 0, end: text.length }).map((token) => ({
    ...token,
    start: token.start + range.start,
    end: token.end + range.start,
  }));
}

/** Its mistakes are none of the model's. */
export function readSwitchedOffBody(cursor: Cursor): SwitchedOffBodySyntax | undefined {
  const range = cursor.acceptComment(`${opening}begin`);
  if (!range) return undefined;
  const inner = new Cursor(inside(range), new Problems(), tokensIn(range));
  return { range, block: inner.recovering(readBlock, () => false) };
}
