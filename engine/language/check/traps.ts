// Warnings of OCL that is legal, but seldom what was meant.
import { conformsTo, typeName } from '../model/conformance.ts';
import type { Expression } from '../model/ir.ts';
import type { Type } from '../model/types.ts';
import { textOf, type Range } from '../syntax/source.ts';
import type { Run } from './context.ts';

/** Whether some defined value could have both types. */
export function mayOverlap(a: Type, b: Type): boolean {
  if (conformsTo(a, b) || conformsTo(b, a)) return true;
  if (a.kind === 'class' && b.kind === 'class') return a.descendants.some(({ ancestors }) => ancestors.has(b));
  if (a.kind === 'tuple' && b.kind === 'tuple') {
    const overlapsPart = ({ name, type }: (typeof a.parts)[number], index: number) =>
      name === b.parts[index].name && mayOverlap(type, b.parts[index].type);
    return a.parts.length === b.parts.length && a.parts.every(overlapsPart);
  }
  if (a.kind !== 'collection' || b.kind !== 'collection') return false;
  const kindsMeet = a.collection === b.collection || a.collection === 'Collection' || b.collection === 'Collection';
  return kindsMeet && mayOverlap(a.element, b.element);
}

/** `#name` always means the first enumeration that has it, whatever stands next to it. */
export function literalAdvice(value: Expression, wanted: Type): string {
  if (wanted.kind !== 'enumeration' || value.kind !== 'literal') return '';
  const literal = wanted.literals.find(({ name }) => `#${name}` === textOf(value.range));
  return literal ? ` Write '${wanted.name}::${literal.name}'.` : '';
}

function comparisonAdvice(left: Expression, right: Expression): string {
  const [a, b] = [left.type, right.type];
  if (a.kind === 'collection' && b.kind === 'collection') {
    return mayOverlap(a.element, b.element) ? ` Convert one of them, as with '->as${a.collection}()'.` : '';
  }
  if (a.kind === 'collection' || b.kind === 'collection')
    return " To test the elements, use '->includes' or '->forAll'.";
  return literalAdvice(left, b) || literalAdvice(right, a);
}

const elementTests = new Set(['includes', 'excludes', 'count', 'excluding', 'indexOf']);

export function warnOfFutileTest(run: Run, name: string, range: Range, args: readonly Expression[]): void {
  if (args.length !== 2) return;
  const [left, right] = args;
  if ((name === '=' || name === '<>') && !mayOverlap(left.type, right.type)) {
    const message = `A value of type ${typeName(left.type)} never equals one of type ${typeName(right.type)}.`;
    run.problems.warn(range, message + comparisonAdvice(left, right));
  }
  if (elementTests.has(name) && left.type.kind === 'collection' && !mayOverlap(left.type.element, right.type)) {
    const advice = right.type.kind === 'collection' && name.endsWith('cludes') ? ` Did you mean '${name}All'?` : '';
    const message = `A ${typeName(left.type)} never holds a value of type ${typeName(right.type)}.`;
    run.problems.warn(range, message + (advice || literalAdvice(right, left.type.element)));
  }
}
