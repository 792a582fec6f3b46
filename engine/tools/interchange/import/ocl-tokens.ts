// Just enough of OCL's words to split a document into clauses, and to adapt their text.

export interface OclToken {
  readonly text: string;
  readonly kind: 'word' | 'string' | 'symbol';
  readonly start: number;
  readonly end: number;
}

const quoted = String.raw`'(?:[^'\\]|\\[^])*'`;
const tokenPattern = new RegExp(
  String.raw`(?<comment>--.*|//.*|/\*[^]*?(?:\*/|$))|(?<word>_${quoted}|[\p{L}_$][\p{L}\p{N}_$]*)` +
    String.raw`|(?<string>${quoted}|"[^"\n]*")|\d+|::|\?->|\?\.|->|\.\.|<>|<=|>=|\S`,
  'gu',
);

/** The tokens from `start` to `end`, without the comments. */
export function oclTokens(text: string, start = 0, end = text.length): OclToken[] {
  const tokens: OclToken[] = [];
  for (const { 0: match, index, groups } of text.slice(start, end).matchAll(tokenPattern)) {
    if (groups?.comment !== undefined) continue;
    const kind = groups?.word ? 'word' : groups?.string ? 'string' : 'symbol';
    tokens.push({ text: match, kind, start: start + index, end: start + index + match.length });
  }
  return tokens;
}

/** The name that a word stands for: OCL writes an unusual one as `_'first name'`. */
export const spelling = ({ text }: OclToken): string => (text.startsWith("_'") ? text.slice(2, -1) : text);

/** The index of the bracket that closes the one at `open`, or the number of tokens if none does. */
export function closingOf(tokens: readonly OclToken[], open: number): number {
  let depth = 0;
  for (let index = open; index < tokens.length; index++) {
    const { text } = tokens[index];
    if (text === '(' || text === '[' || text === '{') depth++;
    else if ((text === ')' || text === ']' || text === '}') && --depth === 0) return index;
  }
  return tokens.length;
}

/** Replaces tokens, and keeps what lies between them. */
export function rewriteTokens(
  text: string,
  replace: (token: OclToken, index: number, tokens: readonly OclToken[]) => string,
): string {
  let result = '';
  let position = 0;
  for (const [index, token, tokens] of oclTokens(text).map((each, at, all) => [at, each, all] as const)) {
    result += text.slice(position, token.start) + replace(token, index, tokens);
    position = token.end;
  }
  return result + text.slice(position);
}
