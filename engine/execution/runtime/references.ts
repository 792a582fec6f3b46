import type { Class } from '../../language/model/model.ts';
import type { Type } from '../../language/model/types.ts';
import { isObject, type ObjectRef, type Value } from '../../language/model/value.ts';
import { collectionOf } from '../../language/values/collection.ts';

/** Whether a value of the type can have an object of the class, or a value of the data type, in it. */
export function mayHold(type: Type, ofClass: Class, visited = new Set<Class>()): boolean {
  switch (type.kind) {
    case 'OclAny':
      return true;
    case 'collection':
      return mayHold(type.element, ofClass, visited);
    case 'tuple':
      return type.parts.some((part) => mayHold(part.type, ofClass, visited));
    case 'class':
      if (type.nature !== 'dataType') return ofClass.ancestors.has(type);
      if (visited.has(type)) return false;
      visited.add(type);
      return type.descendants.some(
        ({ ancestors, attributes }) =>
          ancestors.has(ofClass) ||
          [...attributes.values()].some((attribute) => mayHold(attribute.type, ofClass, visited)),
      );
    default:
      return false;
  }
}

/** A collection loses the objects that are gone; anywhere else they become undefined. An untouched value is kept. */
export function withoutObjects(value: Value, isGone: (object: ObjectRef) => boolean): Value {
  if (value === null || typeof value !== 'object' || value.kind === 'real' || value.kind === 'enum') return value;
  if (value.kind === 'object') return isGone(value) ? null : value;
  const parts = 'items' in value ? value.items : value.values;
  const cleaned = parts.map((part) => withoutObjects(part, isGone));
  if (cleaned.every((part, index) => part === parts[index])) return value;
  if (!('items' in value)) return { ...value, values: cleaned };
  return collectionOf(
    value.kind,
    cleaned.filter((part, index) => part !== null || !isObject(parts[index])),
  );
}

/** The objects anywhere within a value. */
export function objectsIn(value: Value): ObjectRef[] {
  if (value === null || typeof value !== 'object' || value.kind === 'real' || value.kind === 'enum') return [];
  return value.kind === 'object' ? [value] : ('items' in value ? value.items : value.values).flatMap(objectsIn);
}
