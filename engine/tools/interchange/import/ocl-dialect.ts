// From the OCL of the standard and of Eclipse to that of USE.
import type { Model } from '../../../language/model/model.ts';
import { impliedRoleName } from '../../../language/syntax/names.ts';
import type { CallName } from './draft.ts';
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
  readonly classes: Model['classes'];
  readonly calls: readonly CallName[];
}

// Of Eclipse, of AQL and of people. There is one undefined value, and navigation from it gives it again.
const spelledOtherwise = new Map([
  ['?.', '.'],
  ['?->', '->excluding(null)->'],
  ['OclUndefined', 'null'],
  ['==', '='],
  ['!=', '<>'],
  ['&&', ' and '],
  ['||', ' or '],
  ['AND', 'and'],
  ['OR', 'or'],
  ['NOT', 'not'],
  ['True', 'true'],
  ['False', 'false'],
  ['eContainer', 'oclContainer'],
]);

const oclWords = /^(and|or|xor|not|implies|if|then|else|endif|let|in|true|false|null|pre)$/;

/** The indexes of tokens that say nothing here: package names, and the multiplicities in `String[?]`. */
function needlessTokens(tokens: readonly OclToken[], { types, names, classes }: Vocabulary): Set<number> {
  const needless = new Set<number>();
  for (const [index, token] of tokens.entries()) {
    const next = tokens.at(index + 1)?.text;
    const name = legalName(spelling(token));
    if (token.kind !== 'word') continue;
    const after = tokens.at(index + 2);
    const isPackage =
      after &&
      (!types.has(name) || tokens.at(index + 3)?.text === '::' || (classes.has(name) && types.has(after.text)));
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

/** The name that an overloaded operation got, where the number of arguments tells. */
export function calledName({ calls }: Vocabulary, given: string, arity: number): string {
  const names = new Set(calls.filter((each) => each.given === given && each.arity === arity).map(({ name }) => name));
  return names.size === 1 ? [...names][0] : given;
}

function arityAt(tokens: readonly OclToken[], open: number): number {
  const close = closingOf(tokens, open);
  let commas = 0;
  for (let index = open + 1; index < close; index++) {
    if (/^[([{]$/.test(tokens[index].text)) index = closingOf(tokens, index);
    else if (tokens[index].text === ',') commas++;
  }
  return close === open + 1 ? 0 : commas + 1;
}

/**
 * What takes the place of the `Class::` before a member. After a dot it only says whose member is meant. Elsewhere the
 * member was static, and now each object has it.
 */
function withoutOwner(
  tokens: readonly OclToken[],
  index: number,
  { classes }: Vocabulary,
  context?: string,
): string | undefined {
  const owner = tokens[index + 1]?.text === '::' ? classes.get(tokens[index].text) : undefined;
  const member = tokens.at(index + 2)?.text ?? '';
  if (!owner || member === 'allInstances') return undefined;
  const operation = owner.operations.get(member);
  if (owner.descendants.some(({ operations }) => operations.get(member) !== operation)) return undefined;
  if (tokens[index - 1]?.text === '.') return '';
  return classes.get(context ?? '')?.ancestors.has(owner) ? 'self.' : undefined;
}

/** The standard has `\x41`, which a model reads as `x41`. */
const withUnicodeEscapes = (string: string): string =>
  string.replace(/\\(?:x([\da-fA-F]{2})|[^])/g, (found, code?: string) => (code ? `\\u00${code}` : found));

/** `context` is the class of `self`. */
export function adaptOcl(text: string, vocabulary: Vocabulary, context?: string): string {
  const written = oclTokens(text);
  const needless = needlessTokens(written, vocabulary);
  const variables = variablesIn(written).filter((name) => legalName(name) === name);
  const names = new Set([...vocabulary.names, ...variables]);
  const adapted = rewriteTokens(text, (token, index, tokens) => {
    if (needless.has(index)) return '';
    const owner = withoutOwner(tokens, index, vocabulary, context);
    if (owner !== undefined) needless.add(index + 1);
    if (owner !== undefined) return owner;
    if (token.text.startsWith("'")) return withUnicodeEscapes(token.text);
    if (/^"[^'\\]*"$/.test(token.text)) return `'${token.text.slice(1, -1)}'`;
    const role = variables.includes(token.text) ? undefined : roleMeant(tokens, index, vocabulary);
    if (role !== undefined) return role;
    const isCall = tokens[index + 1]?.text === '(';
    const isOnCollection = tokens[index - 1]?.text === '->';
    if (isCall && isOnCollection && token.text === 'filter') return 'selectByKind';
    if (names.has(token.text))
      return isCall && !isOnCollection ? calledName(vocabulary, token.text, arityAt(tokens, index + 1)) : token.text;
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
