// The small domains that Clew picks where the user gives none.
import { typeOperations } from '../../language/library/type-tests.ts';
import type { Expression } from '../../language/model/ir.ts';
import type { Model } from '../../language/model/model.ts';
import { holdsObjects } from '../../language/model/type-parts.ts';
import type { Type } from '../../language/model/types.ts';
import { isCollection, partsOf, type Value } from '../../language/model/value.ts';
import { expressionsOf, subexpressions, substatements } from '../../language/model/walk.ts';
import { collectionOf } from '../../language/values/collection.ts';
import { compareValues } from '../../language/values/compare.ts';
import type { Snapshot } from '../runtime/snapshot.ts';

const mostLiterals = 5;

function expressionsIn(model: Model): Expression[] {
  const roots: (Expression | undefined)[] = model.invariants.map(({ expression }) => expression);
  for (const { ownAttributes, ownOperations, stateMachines } of model.classes.values()) {
    for (const { init, derive } of ownAttributes) roots.push(init, derive);
    for (const { pre, post, query, body } of ownOperations) {
      roots.push(query, ...[...pre, ...post].map(({ expression }) => expression));
      const statements = body ? substatements(body).filter(({ kind }) => kind !== 'print') : [];
      for (const statement of statements) roots.push(...expressionsOf(statement));
    }
    for (const { transitions } of stateMachines) for (const { guard, post } of transitions) roots.push(guard, post);
  }
  return roots.flatMap((root) => (root ? subexpressions(root) : []));
}

export function literalsIn(model: Model): Value[] {
  return expressionsIn(model).flatMap((node) => (node.kind === 'literal' ? [node.value] : []));
}

/** 0, 1 and the smallest of the given numbers; three at least. */
function smallNumbers(literals: readonly number[]): number[] {
  const numbers = [...new Set([0, 1, ...literals.filter(Number.isFinite)])].sort((a, b) => a - b);
  if (numbers.length < 3) numbers.push(2);
  return numbers.slice(0, mostLiterals);
}

export const smallIntegers = (literals: readonly Value[]): Value[] =>
  smallNumbers(literals.filter((value) => typeof value === 'number'));

export function smallReals(literals: readonly Value[]): Value[] {
  const numbers = literals.flatMap((value) => {
    if (typeof value === 'number') return [value];
    return typeof value === 'object' && value?.kind === 'real' ? [value.value] : [];
  });
  return smallNumbers(numbers).map((value) => ({ kind: 'real', value }));
}

/** The first strings of the model, and one that is none of them; two at least. */
export function smallStrings(literals: readonly Value[]): Value[] {
  const used = new Set(literals.filter((value) => typeof value === 'string'));
  const others = [...'abcdefgh'].filter((letter) => !used.has(letter));
  const strings = [...used].slice(0, mostLiterals - 1);
  return [...strings, ...others.slice(0, strings.length ? 1 : 2)].sort(compareValues);
}

/** Of one state. A state of many objects would otherwise multiply the calls to try. */
const mostHeldValues = 16;

function isOfType(value: Value, type: Type): boolean {
  if (type.kind === 'Integer' || type.kind === 'UnlimitedNatural' || type.kind === 'String' || type.kind === 'Real')
    return value !== null && typeOperations.oclIsKindOf(value, type) === true;
  return type.kind === 'collection' && isCollection(value) && typeOperations.oclIsKindOf(value, type) === true;
}

/** The numbers, strings or collections of a type that the states' attributes hold, at any depth. */
export function valuesHeldIn(states: readonly Snapshot[], type: Type): Value[] {
  if (holdsObjects(type)) return [];
  return states.flatMap((state) => {
    const values = [...state.objects()].flatMap((object) =>
      object.class.fields.flatMap((field) => (field.holds.kind === 'attribute' ? [state.read(object, field)] : [])),
    );
    for (const value of values) for (const part of partsOf(value)) values.push(part);
    const held = values.filter((value) => isOfType(value, type));
    return collectionOf('Set', held).items.slice(0, mostHeldValues);
  });
}
