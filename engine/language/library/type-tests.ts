// Values carry no declared type: a collection's type is that of the elements it has.
import { commonType, conformsTo } from '../model/conformance.ts';
import type { TypeOperationName } from '../model/ir.ts';
import {
  booleanType,
  collectionType,
  integerType,
  realType,
  stringType,
  type Type,
  unlimitedType,
  voidType,
} from '../model/types.ts';
import { isCollection, type Value } from '../model/value.ts';
import { select } from './iterators.ts';

/** The narrowest type of a value. */
export function typeOfValue(value: Value): Type {
  if (value === null) return voidType;
  if (typeof value === 'boolean') return booleanType;
  if (typeof value === 'string') return stringType;
  if (typeof value === 'number') return value === Infinity ? unlimitedType : integerType;
  switch (value.kind) {
    case 'real':
      return realType;
    case 'enum':
      return value.enumeration;
    case 'object':
    case 'data':
      return value.class;
    case 'tuple':
      return {
        kind: 'tuple',
        parts: value.names.map((name, index) => ({ name, type: typeOfValue(value.values[index]) })),
      };
    default:
      return collectionType(
        value.kind,
        value.items.reduce<Type>((type, item) => commonType(type, typeOfValue(item)), voidType),
      );
  }
}

/** Whether a variable of the type could hold the value. Undefined fits every type. */
function isKindOf(value: Value, type: Type): boolean {
  if (type.kind === 'UnlimitedNatural' && typeof value === 'number') return value >= 0;
  if (type.kind !== 'collection' || !isCollection(value)) return conformsTo(typeOfValue(value), type);
  const fitsKind = type.collection === 'Collection' || type.collection === value.kind;
  return fitsKind && value.items.every((item) => isKindOf(item, type.element));
}

function isTypeOf(value: Value, type: Type): boolean {
  const actual = typeOfValue(value);
  return actual.kind === type.kind && conformsTo(actual, type) && conformsTo(type, actual);
}

type TypeOperation = (source: Value, target: Type) => Value;

const selecting =
  (test: typeof isKindOf): TypeOperation =>
  (source, target) =>
    isCollection(source) ? select(source, (item) => test(item, target)) : null;

export const typeOperations: Readonly<Record<TypeOperationName, TypeOperation>> = {
  oclIsKindOf: isKindOf,
  oclIsTypeOf: isTypeOf,
  oclAsType: (source, target) => (isKindOf(source, target) ? source : null),
  selectByKind: selecting((item, target) => item !== null && isKindOf(item, target)),
  selectByType: selecting(isTypeOf),
};
