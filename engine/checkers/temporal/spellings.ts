// The signs of SPIN, Maude and the textbooks, read as Clew's words.
import { type Token, tokenize } from '../../language/syntax/lexer.ts';
import type { Range } from '../../language/syntax/source.ts';

const spellings = Object.entries({
  always: ['[]', '□'],
  eventually: ['<>', '◇', '◊'],
  next: ['○'],
  not: ['!', '~', '¬'],
  and: ['&&', '/\\', '∧'],
  or: ['||', '\\/', '∨'],
  implies: ['->', '=>', '→', '⇒'],
}).flatMap(([word, signs]) => signs.map((sign) => ({ word, sign })));

/** OCL in braces is read again from its text, so it does not matter what becomes of its tokens. */
export function formulaTokens(range: Range): Token[] {
  const tokens: Token[] = [];
  let readTo = range.start;
  for (const token of tokenize(range)) {
    if (token.start < readTo && token.kind !== 'end') continue;
    const { start } = token;
    const spelling = spellings.find(({ sign }) => range.file.text.startsWith(sign, start) && start < range.end);
    readTo = spelling ? Math.max(token.end, start + spelling.sign.length) : token.end;
    tokens.push(spelling ? { ...token, kind: 'word', text: spelling.word, end: readTo } : token);
  }
  return tokens;
}
