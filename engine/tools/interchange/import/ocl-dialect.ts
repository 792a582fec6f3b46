// From the OCL of the standard and of Eclipse to that of USE.
import { impliedRoleName } from '../../../language/syntax/names.ts';
import { withoutEclipseForms } from './eclipse-ocl.ts';
import { basicTypeOf } from './foreign-types.ts';
import { legalName } from './names.ts';
import { closingOf, type OclToken, oclTokens, rewriteTokens, spelling } from './ocl-tokens.ts';

/** What the model at hand calls things. */
export interface Vocabulary {
  /** Its classes and enumerations. */
  readonly types: ReadonlySet<string>;
  /** Its attributes, roles, operations, parameters and literals. */
  readonly members: ReadonlySet<string>;
  /** All of those. */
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

/** Its own variables keep their names, whatever those mean in another dialect. */
function variablesIn(tokens: readonly OclToken[]): string[] {
  const isDeclared = (index: number): boolean =>
    /^(let .|[(,;{] [:|]|[,;{] =)$/.test(`${tokens[index - 1]?.text} ${tokens[index + 1]?.text}`);
  return tokens.filter(({ kind }, index) => kind === 'word' && isDeclared(index)).map(({ text }) => text);
}

/** The standard names an end without a role, and a link object, by its class: `self.Job`. USE starts in lower case. */
function roleMeant(tokens: readonly OclToken[], index: number, { types, members }: Vocabulary): string | undefined {
  const [before, { text }, after, next] = [tokens[index - 1], ...tokens.slice(index, index + 3)];
  if (!types.has(text) || members.has(text)) return undefined;
  const startsPath = /^\??(\.|->)$/.test(after?.text) && next?.text !== 'allInstances' && before?.text !== '::';
  const role = impliedRoleName(text);
  return (/^\??\.$/.test(before?.text) || startsPath) && members.has(role) ? role : undefined;
}

export function adaptOcl(text: string, vocabulary: Vocabulary): string {
  const written = oclTokens(text);
  const needless = needlessTokens(written, vocabulary);
  const variables = variablesIn(written).filter((name) => legalName(name) === name);
  const names = new Set([...vocabulary.names, ...variables]);
  const adapted = rewriteTokens(text, (token, index, tokens) => {
    if (needless.has(index)) return '';
    if (/^"[^'\\]*"$/.test(token.text)) return `'${token.text.slice(1, -1)}'`;
    const role = variables.includes(token.text) ? undefined : roleMeant(tokens, index, vocabulary);
    if (role !== undefined) return role;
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
  return withoutEclipseForms(adapted, names, vocabulary.types);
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
