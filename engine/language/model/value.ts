import type { Class, Enumeration } from './model.ts';
import type { CollectionKind, Type } from './types.ts';

/**
 * An immutable OCL value. `null` is the one undefined value. A `number` is an Integer, always a safe one, or
 * `Infinity` for the unlimited natural `*`.
 */
export type Value = null | boolean | number | string | Real | EnumLiteral | ObjectRef | Collection | Tuple | DataValue;

export interface Real {
  readonly kind: 'real';
  readonly value: number;
}

/** There is one for each literal of a model, so `===` compares them. A type, as `oclType()` gives it, goes by name. */
export interface EnumLiteral {
  readonly kind: 'enum';
  readonly enumeration: Enumeration;
  readonly name: string;
  readonly index: number;
  readonly denotes?: Type;
}

/** There is one for each class and name, so `===` compares them. It says nothing of whether the object exists. */
export interface ObjectRef {
  readonly kind: 'object';
  readonly class: Class;
  readonly name: string;
  /** Differs between objects, so that a table can place them without hashing. It has no other meaning. */
  readonly serial: number;
}

/** The items of a Set or a Bag are sorted, so equal collections iterate alike however they were built. */
export interface Collection {
  readonly kind: CollectionKind;
  readonly items: readonly Value[];
}

export interface Tuple {
  readonly kind: 'tuple';
  /** Sorted. */
  readonly names: readonly string[];
  readonly values: readonly Value[];
}

export interface DataValue {
  readonly kind: 'data';
  readonly class: Class;
  /** In the order of the class's attributes. */
  readonly values: readonly Value[];
}

const objectsByClass = new WeakMap<Class, Map<string, ObjectRef>>();
let objectsMade = 0;

export function objectRef(ofClass: Class, name: string): ObjectRef {
  let objects = objectsByClass.get(ofClass);
  if (!objects) objectsByClass.set(ofClass, (objects = new Map<string, ObjectRef>()));
  let object = objects.get(name);
  if (!object) objects.set(name, (object = { kind: 'object', class: ofClass, name, serial: objectsMade++ }));
  return object;
}

export const isObject = (value: Value): value is ObjectRef =>
  typeof value === 'object' && value !== null && value.kind === 'object';

export const isCollection = (value: Value): value is Collection =>
  typeof value === 'object' && value !== null && 'items' in value;

/** The items of a collection, or the parts of a tuple or a data value. Other values have none. */
export function partsOf(value: Value): readonly Value[] {
  if (value === null || typeof value !== 'object') return [];
  return 'items' in value ? value.items : 'values' in value ? value.values : [];
}
