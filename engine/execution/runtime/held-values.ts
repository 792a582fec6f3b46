// A data type has no objects: its invariants are about the values of it that a state holds.
import { ValueSet } from '../../language/library/value-set.ts';
import type { Class, Field, Model } from '../../language/model/model.ts';
import { type DataValue, type ObjectRef, partsOf, type Value } from '../../language/model/value.ts';
import { mayHold } from './references.ts';
import type { StateView } from './state.ts';

export interface HeldValue {
  readonly value: DataValue;
  readonly holder: ObjectRef;
  readonly field: Field;
}

/** The attributes that can hold values of the data type, and a field for each association whose qualifiers can. */
export const fieldsHolding = ({ fields }: Model, dataType: Class): Field[] =>
  fields.filter(({ holds }) => {
    if (holds.kind === 'attribute') return mayHold(holds.attribute.type, dataType);
    if (holds.kind !== 'links' || holds.end.index > 0) return false;
    return holds.end.association.ends.some(({ qualifiers }) => qualifiers.some(({ type }) => mayHold(type, dataType)));
  });

function valuesWithin(value: Value, dataType: Class): DataValue[] {
  if (value === null || typeof value !== 'object') return [];
  const inner = partsOf(value).flatMap((part) => valuesWithin(part, dataType));
  return value.kind === 'data' && value.class.ancestors.has(dataType) ? [value, ...inner] : inner;
}

/** Each value once, with the first place that holds it. */
export function heldValues(state: StateView, fields: readonly Field[], dataType: Class): HeldValue[] {
  const seen = new ValueSet();
  return fields.flatMap((field) =>
    state.instances(field.owner).flatMap((holder) =>
      valuesWithin(state.read(holder, field), dataType)
        .filter((value) => seen.add(value))
        .map((value) => ({ value, holder, field })),
    ),
  );
}

export const placeOfValue = ({ holder, field: { holds, key } }: HeldValue): string =>
  holds.kind === 'attribute'
    ? `${holder.name}.${holds.attribute.name}`
    : `a link of ${holder.name} in ${holds.kind === 'links' ? holds.end.association.name : key}`;
