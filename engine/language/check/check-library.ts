import { findOperation } from '../library/library.ts';
import { patternOf } from '../library/pattern.ts';
import { typeName } from '../model/conformance.ts';
import type { Expression } from '../model/ir.ts';
import type { LibraryOperation } from '../model/library-operation.ts';
import { anyType } from '../model/types.ts';
import type { Range } from '../syntax/source.ts';
import type { Name } from '../syntax/tree.ts';
import { refer, reported, type Context } from './context.ts';
import { misfitMessage } from './misfit.ts';
import { warnOfFutileTest } from './traps.ts';

type Notation = LibraryOperation['notation'];

const setOperations = new Set(['union', 'intersection', 'symmetricDifference', '-']);

/** An OrderedSet is a Set where an operation has no use for its order. */
const withoutOrder = (value: Expression): Expression =>
  value.type.kind === 'collection' && value.type.collection === 'OrderedSet'
    ? impliedCall('asSet', 'arrow', [value])
    : value;

function checkPattern({ problems }: Context, pattern: Expression): void {
  const compiled = pattern.kind === 'literal' && typeof pattern.value === 'string' && patternOf(pattern.value);
  if (typeof compiled === 'string') problems.error(pattern.range, `This pattern cannot be used: ${compiled}.`);
}

/** Applies an operator or a standard operation to its source and arguments. */
export function applyLibrary(
  context: Context,
  name: Name,
  notation: Notation,
  args: readonly Expression[],
  range: Range,
): Expression {
  const types = args.map(({ type }) => type);
  if (types.some(({ kind }) => kind === 'Error')) return reported(range);
  const found = findOperation(name.text, notation, types);
  const asSets = !found && setOperations.has(name.text) ? args.map(withoutOrder) : args;
  if (
    asSets.some((arg, index) => arg !== args[index]) &&
    findOperation(
      name.text,
      notation,
      asSets.map(({ type }) => type),
    )
  )
    return applyLibrary(context, name, notation, asSets, range);
  if (!found) {
    context.problems.error(name.range, misfitMessage(name.text, notation, types));
    return reported(range);
  }
  refer(context, name, { kind: 'library', target: found.operation });
  if (name.text.startsWith('matches')) checkPattern(context, args[1]);
  warnOfFutileTest(context, name.text, name.range, args);
  return { kind: 'library', type: found.type, range, operation: found.operation, args };
}

/** A standard operation that a shorthand stands for. */
export function impliedCall(name: string, notation: Notation, args: readonly Expression[]): Expression {
  const types = args.map(({ type }) => type);
  const found = findOperation(name, notation, types);
  if (!found) throw new Error(`The library has no '${name}' for ${types.map(typeName).join(', ')}.`);
  return { kind: 'library', type: found.type, range: args[0].range, operation: found.operation, args };
}

/** Seen as OclAny, an object gives its name as its text. */
export const nameOfObject = (object: Expression): Expression =>
  impliedCall('toString', 'dot', [{ ...object, type: anyType }]);

/** What `->` sees: a single value as a Set that holds it, and, as in USE, the bare `null` as an empty Bag. */
export function asCollection(source: Expression): Expression {
  if (source.type.kind === 'collection' || source.type.kind === 'Error') return source;
  const set = impliedCall('oclAsSet', 'dot', [source]);
  return source.type.kind === 'OclVoid' ? impliedCall('asBag', 'arrow', [set]) : set;
}
