// What Eclipse's OCL has beyond USE's, in words that mean the same.
import { closingOf, type OclToken, oclTokens } from './ocl-tokens.ts';

/** Where a replacement is needed, and the text for it. */
type Rewrite = readonly [first: OclToken, last: OclToken, text: string];

const operatorWords = /^(and|or|xor|not|implies|if|then|else|in)$/;

function openingOf(tokens: readonly OclToken[], close: number): number {
  const open = tokens.findLastIndex(
    ({ text }, at) => at < close && /^[([{]$/.test(text) && closingOf(tokens, at) === close,
  );
  return Math.max(open, 0);
}

/** The first token of the chain of properties and calls that ends at `last`. */
function startOfSource(tokens: readonly OclToken[], last: number): number {
  let first = last;
  while (first > 0 && /^[)\]}]$/.test(tokens[first].text)) {
    first = openingOf(tokens, first);
    if (tokens[first - 1]?.kind !== 'word' || operatorWords.test(tokens[first - 1].text)) return first;
    first--;
  }
  return first > 1 && /^(\.|->|::|@)$/.test(tokens[first - 1].text) ? startOfSource(tokens, first - 2) : first;
}

const calls = new Map<string, (source: string, argument: string) => string>([
  ['.startsWith', (source, part) => `(${source}.substring(1, (${part}).size()) = (${part}))`],
  [
    '.endsWith',
    (source, part) => `(${source}.substring(${source}.size() - (${part}).size() + 1, ${source}.size()) = (${part}))`,
  ],
  ['->prependAll', (source, others) => `(${others})->union(${source})`],
  ['->appendAll', (source, others) => `${source}->union(${others})`],
]);

function rewriteAt(
  text: string,
  tokens: readonly OclToken[],
  index: number,
  types: ReadonlySet<string>,
): Rewrite | undefined {
  const [before, token, open] = [tokens[index - 1], tokens[index], tokens.at(index + 1)];
  if (token.text === 'elseif') {
    let depth = 1;
    const last = tokens.slice(index).find((each) => (depth += +(each.text === 'if') - +(each.text === 'endif')) === 0);
    return last && [token, last, `else if${text.slice(token.end, last.end)} endif`];
  }
  if (/^(and|or|xor|implies|not)2$/.test(token.text) && before.text !== '.')
    return [token, token, token.text.slice(0, -1)];
  const close = open?.text === '(' ? closingOf(tokens, index + 1) : tokens.length;
  if (!open || index < 2 || close === tokens.length) return undefined;
  const [equals, type] = [tokens.at(close + 1), tokens.at(close + 2)];
  if (
    token.text === 'oclType' &&
    equals?.text === '=' &&
    type &&
    types.has(type.text) &&
    !/^(\.|::)$/.test(tokens[close + 3]?.text)
  )
    return [token, type, `oclIsTypeOf(${type.text})`];
  const rewritten = calls.get(before.text + token.text);
  if (!rewritten || tokens[index - 2].text === 'endif') return undefined;
  const first = tokens[startOfSource(tokens, index - 2)];
  return [
    first,
    tokens[close],
    rewritten(text.slice(first.start, before.start), text.slice(open.end, tokens[close].start)),
  ];
}

/** A rewrite may repeat its source, so a long chain of them would grow without bound. */
const longestText = 100_000;

/** `names` are those that the model has, which mean what the model says. */
export function withoutEclipseForms(text: string, names: ReadonlySet<string>, types: ReadonlySet<string>): string {
  for (;;) {
    const tokens = oclTokens(text);
    let found: Rewrite | undefined;
    for (let index = 1; index < tokens.length && !found; index++)
      if (!names.has(tokens[index].text)) found = rewriteAt(text, tokens, index, types);
    if (!found || text.length > longestText) return text;
    const [first, last, replacement] = found;
    text = text.slice(0, first.start) + replacement + text.slice(last.end);
  }
}
