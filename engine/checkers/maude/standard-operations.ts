// What the Maude library calls each of OCL's standard operations.
import type { ExpressionOf } from '../../language/model/ir.ts';

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

export const operators = words('= <> < <= > >= + - * / and or xor implies not');

const sameNames = words(
  `oclIsUndefined isDefined oclAsSet toString div mod abs floor round min max pow sqrt toInteger
   size concat substring at indexOf characters split toUpperCase toLowerCase equalsIgnoreCase toBoolean
   isEmpty notEmpty includes excludes count includesAll excludesAll including excluding union intersection
   symmetricDifference product sum flatten asSet asOrderedSet asBag asSequence
   first last append prepend insertAt reverse subSequence`,
);

const otherNames = new Map([
  ['single', 'onlyItem'],
  ['subOrderedSet', 'subSequence'],
]);

const letterwise = words('size substring at indexOf characters split toUpperCase toLowerCase equalsIgnoreCase');

export const isLetterwise = ({ operation }: ExpressionOf<'library'>): boolean =>
  operation.family === 'string' && letterwise.has(operation.name);

/** `undefined` for one that the library lacks. Maude neither prints nor reads Reals as Clew does. */
export function functionOf({ operation: { name }, args, type }: ExpressionOf<'library'>): string | undefined {
  if (name === 'sum' && type.kind === 'Real') return 'sumOfReals';
  if (name === 'toString' && (args[0].type.kind === 'Real' || args[0].type.kind === 'OclAny')) return undefined;
  return sameNames.has(name) ? name : otherNames.get(name);
}
