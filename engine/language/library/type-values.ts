// Types as values: what `oclType()` gives.
import { conformsTo, typeName } from '../model/conformance.ts';
import type { Enumeration } from '../model/model.ts';
import { booleanType, stringType, type Type } from '../model/types.ts';
import { type EnumLiteral, partsOf, type Value } from '../model/value.ts';
import { type Declaration, declarer, strict1, strict2, takes } from './declare.ts';
import { typeOfValue, typeOperations } from './type-tests.ts';

const nowhere = { file: { path: '', text: '' }, start: 0, end: 0 };

/** Its values behave as literals do, though no list holds them all. */
export const oclType: Enumeration = {
  kind: 'enumeration',
  name: 'OclType',
  range: nowhere,
  nameRange: nowhere,
  annotations: [],
  literals: [],
};

type TypeValue = Required<EnumLiteral>;

export const typeValue = (type: Type): TypeValue => ({
  kind: 'enum',
  enumeration: oclType,
  name: typeName(type),
  index: 0,
  denotes: type,
});

/** Whether a type can get into an attribute of this type without the checker seeing it. */
export function mayHideType(type: Type): boolean {
  if (type.kind === 'collection') return mayHideType(type.element);
  return type.kind === 'tuple' ? type.parts.some((part) => mayHideType(part.type)) : type.kind === 'OclAny';
}

export function holdsType(value: Value): boolean {
  if (value === null || typeof value !== 'object') return false;
  if (value.kind === 'enum') return value.enumeration === oclType;
  return partsOf(value).some(holdsType);
}

export const typeNotStorable = "A type cannot be stored, but its '.name' can.";

const onAny = declarer('any', 'dot', () => true);
const onType = declarer('any', 'dot', (source) => source === oclType);
const test = takes([oclType], booleanType);

const testing = (name: 'oclIsKindOf' | 'oclIsTypeOf'): Declaration =>
  onAny(
    `${name}(type : OclType) : Boolean`,
    test,
    (value: Value, type: TypeValue | null) => type && typeOperations[name](value, type.denotes),
  );

export const typeValueOperations: readonly Declaration[] = [
  onAny('oclType() : OclType', takes([], oclType), (value: Value) => typeValue(typeOfValue(value)), {
    alsoAs: 'arrow',
  }),
  testing('oclIsKindOf'),
  testing('oclIsTypeOf'),
  onType(
    'name() : String',
    takes([], stringType),
    strict1(({ name }: TypeValue) => name),
  ),
  onType(
    'conformsTo(other : OclType) : Boolean',
    test,
    strict2((a: TypeValue, b: TypeValue) => conformsTo(a.denotes, b.denotes)),
  ),
];
