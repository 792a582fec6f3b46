import type { ObjectRef, Value } from '../../language/model/value.ts';
import { collectionOf } from '../../language/values/collection.ts';

export function renameObjects(value: Value, rename: (object: ObjectRef) => ObjectRef): Value {
  if (typeof value !== 'object' || value === null) return value;
  switch (value.kind) {
    case 'object':
      return rename(value);
    case 'real':
    case 'enum':
      return value;
    case 'tuple':
    case 'data':
      return { ...value, values: value.values.map((part) => renameObjects(part, rename)) };
    default:
      return collectionOf(
        value.kind,
        value.items.map((item) => renameObjects(item, rename)),
      );
  }
}
