// Says why an operator or a standard operation does not take its operands, and what was probably meant.
import { operationsFor, operationsNamed } from '../library/library.ts';
import { typeName } from '../model/conformance.ts';
import type { LibraryOperation } from '../model/library-operation.ts';
import type { Type } from '../model/types.ts';

/** Operations on two collections take some pairs of kinds only. */
function conversionAdvice([source, other]: readonly Type[]): string {
  if (source.kind !== 'collection' || other.kind !== 'collection' || source.collection === other.collection) return '';
  return " Make the two of one kind first, as with '->asSet()'.";
}

function infixAdvice(name: string, types: readonly Type[]): string {
  const kinds = types.map(({ kind }) => kind);
  if (kinds.every((kind) => kind === 'collection')) {
    if (name === '-') return " What is taken away must be a Set, and so must its source: use '->asSet()'.";
    return name === '+' ? " To join collections, write '->union(...)'." : '';
  }
  if (kinds.includes('collection')) return ' One side is a collection, not a single value.';
  if (name === '+' && kinds.includes('String')) return " '.toString()' makes a String of a number.";
  return kinds[0] === 'Boolean' && /[<>]/.test(name) ? " Comparisons do not chain: write 'a < b and b < c'." : '';
}

export function misfitMessage(name: string, notation: LibraryOperation['notation'], types: readonly Type[]): string {
  const [source, ...args] = types.map(typeName);
  if (notation === 'prefix') {
    const advice = name === 'not' ? " It binds more tightly than a comparison: write 'not (a = b)'." : '';
    return `'${name}' does not apply to ${source}.${advice}`;
  }
  if (notation === 'infix') return `'${name}' does not apply to ${source} and ${args[0]}.${infixAdvice(name, types)}`;
  const overloads = operationsFor(types[0], notation).filter((operation) => operationsNamed(name).includes(operation));
  const forms = overloads.map(({ signature }) => signature).join(' or ');
  const advice = args.length === 1 && forms.includes('(other : ') ? conversionAdvice(types) : '';
  return `On ${source}, '${name}' does not take (${args.join(', ')})${advice ? `.${advice}` : `: it is ${forms}.`}`;
}
