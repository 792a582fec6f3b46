import type { ObjectRef, Value } from '../../../language/model/value.ts';
import { hashValue, mix } from '../packed/value-hash.ts';

export interface Reference {
  readonly object: ObjectRef;
  /** A hash of where in the value it stands. The items of a Set or a Bag are told apart by their shape alone. */
  readonly place: number;
}

export function referencesIn(value: Value, hashObject?: (object: ObjectRef) => number, place = 0): Reference[] {
  if (typeof value !== 'object' || value === null || value.kind === 'real' || value.kind === 'enum') return [];
  if (value.kind === 'object') return [{ object: value, place }];
  const isUnordered = value.kind === 'Set' || value.kind === 'Bag';
  return ('items' in value ? value.items : value.values).flatMap((part, index) =>
    referencesIn(part, hashObject, mix(place, isUnordered ? hashValue(part, hashObject) : index)),
  );
}
