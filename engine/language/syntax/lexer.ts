import { maxStringLines, maxTokens } from './limits.ts';
import { keywords, namePattern } from './names.ts';
import type { Range } from './source.ts';

export interface Token {
  /** A `quoted` text has double quotes, as in imports and annotations. The last token is always `end`. */
  readonly kind: 'word' | 'symbol' | 'integer' | 'real' | 'string' | 'quoted' | 'invalid' | 'end';
  /** The plain spelling of a word, a symbol or a number; empty for all else. */
  readonly text: string;
  /** What a string holds, or what is wrong with an invalid token. */
  readonly value: string;
  readonly start: number;
  readonly end: number;
  /** For the first token of a line, the width of the space before it; else -1. */
  readonly indent: number;
}

type Lexeme = Pick<Token, 'kind' | 'end'> & Partial<Pick<Token, 'text' | 'value'>>;

const blank = /[\s\u00ad\u200b-\u200f\u2060]+|(?:--|\/\/)[^\n\r]*/y;
const asciiWord = /[A-Za-z_$][\w$]*/y;
const number = /\d+(\.\d+)?([eE][+-]?\d+)?/y;
const symbol = /[-−–]>|:=|::|\.\.|<>|<=|>=|=[=<>]|!=|&&|\|\||\^\^|[-+*/=<>()[\]{},;:.|#@^?]/y;
/** Typesetters make a dash of `--`. Two words after it are prose, unless the second is an operator or a keyword. */
const dashedComment = /[–—] *[A-Za-z]+ +([A-Za-z]+)[^\n\r]*/y;
const escape = /\\(?:u[\da-fA-F]{4}|[0-3][0-7]{2}|[0-7]{1,2}|[^])/g;
let unicodeWord: RegExp | undefined;

const pairs = (text: string): ReadonlyMap<string, string> =>
  new Map(text.split(', ').map((pair) => pair.split(' ') as [string, string]));

/** What word processors and typesetters make of symbols. They are read as what they were. */
const typeset = pairs(
  '−> ->, –> ->, → ->, ⟶ ->, ➔ ->, \uf0e0 ->, \uf0ae ->, − -, – -, ‐ -, ‑ -, ‒ -, ' +
    '≠ <>, ≤ <=, ⩽ <=, ≦ <=, ≥ >=, ⩾ >=, ≧ >=, ∗ *, × *, … .., ≔ :=, ∣ |',
);

/** Symbols of other notations, with what OCL has for them. */
const foreign = pairs(
  '== =, != <>, =< <=, => implies|>=, && and, || or, & and, ! not, % mod, ∧ and, ∨ or, ¬ not, ⇒ implies, ⟹ implies, ' +
    '⇔ =, ÷ /, · *, — -|--, ∈ ->includes, ∉ ->excludes, ⊆ ->includesAll, ∪ ->union, ∩ ->intersection, ∅ Set{}, ' +
    '∀ ->forAll, ∃ ->exists',
);

const escapes = pairs('n \n, t \t, r \r, b \b, f \f');

/** For each opening quote, those that close it. */
const closingQuotes = pairs(`' ', ‘ ’‘', ’ ’', ‚ ‘’', \` '\`’, ´ ´', " ", “ ”“", ” ”", „ “”"`);

function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

function unescaped(sequence: string): string {
  const code = sequence.slice(1);
  if (code.length === 5) return String.fromCharCode(parseInt(code.slice(1), 16));
  return /[0-7]/.test(code) ? String.fromCharCode(parseInt(code, 8)) : (escapes.get(code) ?? code);
}

function readString(text: string, start: number, closers: string): Lexeme {
  let close = start + 1;
  for (let lines = 1; close < text.length && !closers.includes(text[close]) && lines <= maxStringLines; close++) {
    if (text[close] === '\\') close++;
    if (text[close] === '\n') lines++;
  }
  const content = text.slice(start + 1, close);
  const lineEnd = content.search(/[\r\n]/);
  // A string may span lines, but a quote with a letter after it more likely opens the next string.
  if (close >= text.length || !closers.includes(text[close]) || (lineEnd >= 0 && /\w/.test(text.charAt(close + 1)))) {
    const end = lineEnd < 0 ? text.length : start + 1 + lineEnd;
    return { kind: 'invalid', end, value: `This string is not closed: add ${closers[0]} at its end.` };
  }
  const kind = closers.includes('"') ? 'quoted' : 'string';
  return { kind, end: close + 1, value: kind === 'quoted' ? content : content.replace(escape, unescaped) };
}

function readWord(text: string, start: number): Lexeme | undefined {
  let end = matchEnd(asciiWord, text, start);
  if (!(text.charCodeAt(end) > 127))
    return end > start ? { kind: 'word', end, text: text.slice(start, end) } : undefined;
  end = matchEnd((unicodeWord ??= new RegExp(namePattern, 'uy')), text, start);
  if (end === start) return undefined;
  const withoutLigatures = text.slice(start, end).replace(/[ﬀ-ﬆ]/g, (ligature) => ligature.normalize('NFKC'));
  return { kind: 'word', end, text: withoutLigatures.normalize() };
}

/** The standard's `_'name'`, for a name that could be written plainly too. */
function readQuotedName(text: string, start: number): Lexeme | undefined {
  const word = text.startsWith("_'", start) ? readWord(text, start + 2) : undefined;
  return word && text[word.end] === "'" ? { ...word, end: word.end + 1 } : undefined;
}

function readSymbol(text: string, start: number): Lexeme {
  const known = text.slice(start, matchEnd(symbol, text, start));
  const code = text.codePointAt(start) ?? 0;
  const found = known || String.fromCodePoint(code);
  if ((known || typeset.has(found)) && !foreign.has(found)) {
    return { kind: 'symbol', end: start + found.length, text: typeset.get(found) ?? found };
  }
  const replacement = foreign.get(found)?.replace('|', "' or '");
  const value = replacement
    ? `Write '${replacement}' in place of '${found}'.`
    : `The character ${code < 32 ? '' : `'${found}' `}(U+${code.toString(16).toUpperCase().padStart(4, '0')}) has no meaning here.`;
  return { kind: 'invalid', end: start + found.length, value };
}

function readDashedComment(text: string, start: number): Lexeme | undefined {
  dashedComment.lastIndex = start;
  const match = dashedComment.exec(text);
  if (!match || keywords.has(match[1])) return undefined;
  const value = `A comment starts with two hyphens: write '--' in place of '${text[start]}'.`;
  return { kind: 'invalid', end: dashedComment.lastIndex, value };
}

function readLexeme(text: string, start: number): Lexeme {
  const word = readQuotedName(text, start) ?? readWord(text, start);
  if (word) return word;
  const digits = text.slice(start, matchEnd(number, text, start));
  if (digits) return { kind: /\D/.test(digits) ? 'real' : 'integer', end: start + digits.length, text: digits };
  if (text.startsWith('/*', start)) {
    return { kind: 'invalid', end: text.length, value: "This comment is not closed: add '*/' at its end." };
  }
  const closers = closingQuotes.get(text[start]);
  return closers ? readString(text, start, closers) : (readDashedComment(text, start) ?? readSymbol(text, start));
}

/** The end of the comment that starts at an offset. One that is not closed is left for `readLexeme` to report. */
function commentEnd(text: string, start: number): number {
  const close = text.startsWith('/*', start) ? text.indexOf('*/', start + 2) : -1;
  return close < 0 ? start : close + 2;
}

function skipBlanks(text: string, start: number): number {
  for (let offset = start; ;) {
    const next = commentEnd(text, matchEnd(blank, text, offset));
    if (next === offset) return offset;
    offset = next;
  }
}

const tooLong = ({ length }: string): Lexeme => ({
  kind: 'invalid',
  end: length,
  value: `The text is longer than the limit of ${maxTokens / 1e6} million words and symbols.`,
});

function indentOf(text: string, previousEnd: number, start: number): number {
  for (let offset = start - 1; offset >= previousEnd; offset--) {
    if (text[offset] === '\n' || text[offset] === '\r') return start - offset - 1;
  }
  return previousEnd === 0 ? start : -1;
}

/** The tokens of a text, without its comments. It never fails: what it cannot read becomes an `invalid` token. */
export function tokenize(range: Range): Token[] {
  const source = range.file.text.slice(range.start, range.end);
  const tokens: Token[] = [];
  let previousEnd = 0;
  for (let start = skipBlanks(source, 0); start < source.length; start = skipBlanks(source, previousEnd)) {
    const {
      kind,
      end,
      text = '',
      value = '',
    } = tokens.length < maxTokens ? readLexeme(source, start) : tooLong(source);
    const indent = indentOf(source, previousEnd, start);
    tokens.push({ kind, text, value, start: range.start + start, end: range.start + end, indent });
    previousEnd = end;
  }
  const end = range.start + previousEnd;
  tokens.push({ kind: 'end', text: '', value: '', start: end, end, indent: -1 });
  return tokens;
}
