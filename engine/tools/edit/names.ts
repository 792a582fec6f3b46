import type { Class, Model } from '../../language/model/model.ts';
import { basicTypeNames, collectionNames, isName, reservedWords } from '../../language/syntax/names.ts';
import { refuse } from './change.ts';

export function validName(typed: string): string {
  const name = typed.trim();
  if (name === '') refuse('Type a name.');
  if (reservedWords.has(name)) refuse(`'${name}' is a keyword, and cannot be a name.`);
  if (!isName(name)) refuse(`'${name}' is not a name: use letters, digits and '_', and start with a letter.`);
  return name;
}

/** `base1`, or `base2`, ...: the first that is not taken. */
export function numberedName(base: string, isTaken: (name: string) => boolean, first = 1): string {
  let number = first;
  while (isTaken(`${base}${number}`)) number++;
  return `${base}${number}`;
}

/** `wanted` if it is free, or else the same with the lowest free number. */
export const freeName = (wanted: string, isTaken: (name: string) => boolean): string =>
  isTaken(wanted) || reservedWords.has(wanted) ? numberedName(wanted.replace(/\d+$/, ''), isTaken, 2) : wanted;

export const isDeclaredIn =
  ({ classes, enumerations, associations }: Model) =>
  (name: string): boolean =>
    [classes, enumerations, associations, basicTypeNames, collectionNames].some((names) => names.has(name));

/** The names of attributes, operations and roles that a new member of `owner` would clash with. */
export function featureNames(model: Model, owner: Class): Set<string> {
  const relatives = new Set(owner.descendants.flatMap(({ ancestors }) => [...ancestors]));
  const members = [...relatives].flatMap(({ ownAttributes, ownOperations }) => [...ownAttributes, ...ownOperations]);
  const roles = [...model.associations.values()].flatMap(({ ends, associationClass }) =>
    ends.filter(
      (end) =>
        (associationClass && relatives.has(associationClass)) ||
        ends.some((other) => other !== end && relatives.has(other.class)),
    ),
  );
  return new Set([...members, ...roles].map(({ name }) => name));
}
