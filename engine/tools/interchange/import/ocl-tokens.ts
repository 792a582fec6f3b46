// Just enough of OCL's words to split a document into clauses, and to adapt their text.

export interface OclToken {
  readonly text: string;
  readonly kind: 'word' | 'string' | 'symbol';
  readonly start: number;
  readonly end: number;
}

const quoted = String.raw`'(?:[^'\\]|\\[^])*'`;
const tokenPattern = new RegExp(
  String.raw`(?<comment>--.*|//.*|/\*)|(?<word>_${quoted}|[\p{L}_$][\p{L}\p{N}_$]*)` +
    String.raw`|(?<string>${quoted}|"[^"\n]*")|\d+|::|\?->|\?\.|->|\.\.|<>|<=|>=|[=!]=|&&|\|\||\S`,
  'gu',
);

/** The end of the comment that opens at `start`. Comments nest, unless that would leave this one open. */
function commentEnd(text: string, start: number, mayNest: boolean): { end: number; nests: boolean } {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start + 2;
  for (let depth = 1, mark; mayNest && (mark = marks.exec(text));) {
    if ((depth += mark[0] === '/*' ? 1 : -1) === 0) return { end: marks.lastIndex, nests: true };
  }
  const close = text.indexOf('*/', start + 2);
  return { end: close < 0 ? text.length : close + 2, nests: false };
}

/** The tokens from `start` to `end`, without the comments. */
export function oclTokens(text: string, start = 0, end = text.length): OclToken[] {
  const tokens: OclToken[] = [];
  const part = text.slice(start, end);
  tokenPattern.lastIndex = 0;
  for (let found, mayNest = true; (found = tokenPattern.exec(part));) {
    const { 0: match, index, groups } = found;
    if (match === '/*') ({ end: tokenPattern.lastIndex, nests: mayNest } = commentEnd(part, index, mayNest));
    if (groups?.comment !== undefined) continue;
    const kind = groups?.word ? 'word' : groups?.string ? 'string' : 'symbol';
    tokens.push({ text: match, kind, start: start + index, end: start + index + match.length });
  }
  return tokens;
}

/** In a model, a comment ends at its first closing mark. */
function unnested(between: string): string {
  let depth = 0;
  const flat = between.replace(/(?<!(?:--|\/\/).{0,200})\/\*|\*\//g, (mark) =>
    (mark === '/*' ? depth++ : --depth) > 0 ? ' ' : mark,
  );
  return depth === 0 ? flat : between;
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
    result += unnested(text.slice(position, token.start)) + replace(token, index, tokens);
    position = token.end;
  }
  return result + text.slice(position);
}
