import {
  type Collection,
  type DataValue,
  type EnumLiteral,
  type ObjectRef,
  partsOf,
  type Real,
  type Tuple,
  type Value,
} from '../model/value.ts';
import { isReal } from './number.ts';

/** OCL's `=`: `1 = 1.0` and `null = null`, but collections of different kinds differ. */
export function equalValues(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (a === null || b === null) return false;
  if (typeof a !== 'object') return isReal(b) && b.value === a;
  if (typeof b !== 'object') return a.kind === 'real' && a.value === b;
  if (a.kind !== b.kind) return false;
  switch (a.kind) {
    case 'object':
      return false;
    case 'enum':
      return a.denotes !== undefined && compareAlike(a, b) === 0;
    case 'real':
      return a.value === (b as Real).value;
    case 'tuple':
      return equalLists(a.names, (b as Tuple).names) && equalLists(a.values, (b as Tuple).values);
    case 'data':
      return a.class === (b as DataValue).class && equalLists(a.values, (b as DataValue).values);
    default:
      return equalLists(a.items, (b as Collection).items);
  }
}

/** Whether nothing can tell the two apart. `toString`, type tests and overflow tell 0 from 0.0, which are equal. */
export function identicalValues(a: Value, b: Value): boolean {
  return a === b || (equalValues(a, b) && agreeInReals(a, b));
}

function agreeInReals(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return false;
  const others = partsOf(b);
  return partsOf(a).every((part, index) => agreeInReals(part, others[index]));
}

export function equalLists(a: readonly Value[], b: readonly Value[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!equalValues(a[index], b[index])) return false;
  return true;
}

const order = <T extends number | string | boolean>(a: T, b: T): number => (a < b ? -1 : a > b ? 1 : 0);

const ranks = { real: 2, enum: 3, object: 4, data: 6, tuple: 7, Set: 8, OrderedSet: 9, Sequence: 10, Bag: 11 };

function rankOf(value: Value): number {
  if (value === null) return 0;
  if (typeof value === 'object') return ranks[value.kind];
  return typeof value === 'string' ? 1 : typeof value === 'number' ? ranks.real : 5;
}

const compareObjects = (a: ObjectRef, b: ObjectRef): number =>
  order(a.name, b.name) || order(a.class.name, b.class.name);

/** A total order that is 0 exactly for equal values. Undefined comes first; objects and literals go by name. */
export function compareValues(a: Value, b: Value): number {
  if (a === b) return 0;
  if (typeof a !== 'object') {
    if (typeof a === typeof b) return a < (b as typeof a) ? -1 : 1;
    if (typeof a === 'number' && isReal(b)) return order(a, b.value);
  } else if (a !== null && b !== null) {
    if (typeof b === 'number' && a.kind === 'real') return order(a.value, b);
    if (typeof b === 'object' && a.kind === b.kind) return compareAlike(a, b);
  }
  return rankOf(a) - rankOf(b);
}

function compareAlike(a: Extract<Value, object>, b: Extract<Value, object>): number {
  switch (a.kind) {
    case 'object':
      return compareObjects(a, b as ObjectRef);
    case 'real':
      return order(a.value, (b as Real).value);
    case 'enum':
      return order(a.name, (b as EnumLiteral).name) || order(a.enumeration.name, (b as EnumLiteral).enumeration.name);
    case 'tuple':
      return compareLists(a.names, (b as Tuple).names) || compareLists(a.values, (b as Tuple).values);
    case 'data':
      return order(a.class.name, (b as DataValue).class.name) || compareLists(a.values, (b as DataValue).values);
    default:
      return compareLists(a.items, (b as Collection).items);
  }
}

function compareLists(a: readonly Value[], b: readonly Value[]): number {
  if (a.length !== b.length) return a.length - b.length;
  for (let index = 0; index < a.length; index++) {
    const difference = compareValues(a[index], b[index]);
    if (difference !== 0) return difference;
  }
  return 0;
}
