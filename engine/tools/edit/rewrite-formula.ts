// Lets a formula follow a rename in the model. It works on the words alone, as the formula may have errors.
import { type Token, tokenize } from '../../language/syntax/lexer.ts';
import { wholeOf } from '../../language/syntax/source.ts';
import { applyEdits } from './text-edit.ts';
import type { Piece, Rewrite } from './usage.ts';

/** The index of the token that closes the bracket at `open`, or of the last. */
function closerOf(tokens: readonly Token[], open: number, close: string): number {
  let depth = 0;
  for (let index = open; index < tokens.length; index++) {
    if (tokens[index].text === tokens[open].text) depth++;
    if (tokens[index].text === close && --depth === 0) return index;
  }
  return tokens.length - 1;
}

/** `script` builds the start state. */
export function rewriteFormula(formula: string, script: string, rewrite: Rewrite): string {
  const tokens = tokenize(wholeOf({ path: 'formula', text: formula }));
  const pieces: (Piece & { readonly start?: number })[] = [{ kind: 'script', text: script }];
  const take = (kind: Piece['kind'], open: number, close: number): number => {
    const start = tokens[open].end;
    pieces.push({ kind, start, text: formula.slice(start, tokens[close].start) });
    return close;
  };
  let variables: string[] = [];
  for (let index = 0; index + 2 < tokens.length; index++) {
    const [{ text }, next] = tokens.slice(index, index + 2);
    if (text === '{') index = take('expression', index, closerOf(tokens, index, '}'));
    else if ((text === 'called' || text === 'enabled') && next.text === '(')
      index = take(
        tokens.at(index + 3)?.text === '::' ? 'path' : 'statement',
        index + 1,
        closerOf(tokens, index + 1, ')'),
      );
    else if (text === 'forAll') variables = [next.text];
    else if (text === ',') variables.push(next.text);
    else if (text === ':') {
      for (const name of variables) pieces.push({ kind: 'statement', text: `${name} := oclUndefined(${next.text})` });
      index = take('path', index, index + 2);
    }
  }
  const texts = rewrite(pieces);
  const edits = pieces.flatMap(({ start, text }, index) =>
    start === undefined ? [] : { start, end: start + text.length, insert: texts[index] },
  );
  return applyEdits(formula, edits);
}
