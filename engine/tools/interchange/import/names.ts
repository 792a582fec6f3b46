import { basicTypeNames, collectionNames, isName, reservedWords } from '../../../language/syntax/names.ts';

/** The nearest name that a `.use` file allows. It depends on nothing else, so OCL can be adapted word by word. */
export function legalName(given: string): string {
  if (isName(given)) return given;
  const name = given
    .normalize()
    .trim()
    .replace(/[^\p{L}\p{M}\p{Nd}_]+/gu, '_')
    .replace(/^(?=\p{M})/u, '_')
    .replace(/^(?=\p{N})/u, '_');
  return name === '' ? 'unnamed' : isName(name) ? name : `${name}_`;
}

/** A class or an enumeration cannot go by the name of one of OCL's types. */
export const legalTypeName = (given: string): string =>
  legalName(given).replace(/.+/, (name) =>
    basicTypeNames.has(name) || collectionNames.has(name) || name === 'Tuple' ? `${name}_` : name,
  );

/** A literal of an enumeration may also be a reserved word. */
export const legalLiteral = (given: string): string => (reservedWords.has(given) ? given : legalName(given));

/** The first of `name`, `name2`, `name3`, ... that is free. */
export function freeName(name: string, isTaken: (candidate: string) => boolean): string {
  let candidate = name;
  for (let number = 2; isTaken(candidate); number++) candidate = `${name}${number}`;
  return candidate;
}

export const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** A file's name without its folders and its extension. */
export const stemOf = (path: string): string => path.replace(/^.*[\\/]/, '').replace(/\.[^.]*$/, '');
