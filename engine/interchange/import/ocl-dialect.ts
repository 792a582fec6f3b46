// From the OCL of the standard and of Eclipse to that of USE.
import { basicTypeOf } from './foreign-types.ts';
import { legalName } from './names.ts';
import { closingOf, type OclToken, oclTokens, rewriteTokens, spelling } from './ocl-tokens.ts';

/** What the model at hand calls things. */
export interface Vocabulary {
  /** Its classes and enumerations. */
  readonly types: ReadonlySet<string>;
  /** Those, and its attributes, roles, operations, parameters and literals. */
  readonly names: ReadonlySet<string>;
}

// There is one undefined value, and navigation from it gives it again.
const spelledOtherwise = new Map([
  ['?.', '.'],
  ['?->', '->'],
  ['invalid', 'null'],
  ['OclUndefined', 'null'],
  ['oclIsInvalid', 'oclIsUndefined'],
]);

const oclWords = /^(and|or|xor|not|implies|if|then|else|endif|let|in|true|false|null|pre)$/;

/** The indexes of tokens that say nothing here: package names, and the multiplicities in `String[?]`. */
function needlessTokens(tokens: readonly OclToken[], { types, names }: Vocabulary): Set<number> {
  const needless = new Set<number>();
  for (const [index, token] of tokens.entries()) {
    const next = tokens.at(index + 1)?.text;
    const name = legalName(spelling(token));
    if (token.kind !== 'word') continue;
    const after = tokens.at(index + 2);
    const isPackage = after && (!types.has(name) || tokens.at(index + 3)?.text === '::');
    if (next === '::' && isPackage) needless.add(index).add(index + 1);
    if (next === '[' && (types.has(name) || (basicTypeOf(name) && !names.has(name)))) {
      const close = closingOf(tokens, index + 1);
      const inside = tokens.slice(index + 2, close);
      const isMultiplicity = inside.every(({ text }) => /^([?*+|]|\d+|\.\.)$/.test(text));
      if (isMultiplicity && tokens[index - 1]?.text !== '.')
        for (let at = index + 1; at <= close; at++) needless.add(at);
    }
  }
  return needless;
}

export function adaptOcl(text: string, vocabulary: Vocabulary): string {
  const needless = needlessTokens(oclTokens(text), vocabulary);
  return rewriteTokens(text, (token, index, tokens) => {
    if (needless.has(index)) return '';
    const { names } = vocabulary;
    if (names.has(token.text)) return token.text;
    const other = spelledOtherwise.get(token.text);
    if (other !== undefined || token.kind !== 'word') return other ?? token.text;
    if (/^E[A-Z]/.test(token.text)) return basicTypeOf(token.text) ?? token.text;
    const name = legalName(spelling(token));
    const before = tokens[index - 1]?.text;
    if (token.text !== spelling(token)) return name;
    const isProperty = before === '.' || before === '?.' || before === '::';
    // Eclipse also hides a keyword behind an underscore.
    const meant = isProperty ? legalName(token.text.replace(/^_/, '')) : name;
    return (isProperty || !oclWords.test(token.text)) && names.has(meant) ? meant : token.text;
  });
}

/** Gives variables other names. A property of the same name keeps its own. */
export const renameVariables = (text: string, renamed: ReadonlyMap<string, string>): string =>
  rewriteTokens(text, ({ text: word }, index, tokens) =>
    /^(\.|->|::|#)$/.test(tokens[index - 1]?.text ?? '') ? word : (renamed.get(word) ?? word),
  );

/** UML gives the body of a query as a condition: `result = (expression)`. */
export function queryOf(condition: string): string {
  const tokens = oclTokens(condition);
  if (tokens.length < 3 || tokens[0].text !== 'result' || tokens[1].text !== '=') return condition;
  const isWrapped = tokens[2].text === '(' && closingOf(tokens, 2) === tokens.length - 1;
  return isWrapped ? condition.slice(tokens[2].end, tokens[tokens.length - 1].start) : condition.slice(tokens[2].start);
}
