// Sets of values that an argument may take, without listing them. Each holds at least the values that a condition allows.
import { typeOperations } from '../../language/library/type-tests.ts';
import type { Type } from '../../language/model/types.ts';
import { isCollection, type Value } from '../../language/model/value.ts';
import { collectionOf, indexIn } from '../../language/values/collection.ts';
import { isReal } from '../../language/values/number.ts';

/** Both ends count, and may be infinite. */
export type Interval = readonly [low: number, high: number];

/** The union of its parts. */
interface Some {
  readonly values: readonly Value[];
  /** Of whole numbers. */
  readonly intervals: readonly Interval[];
  /** Each stands for all collections whose items it allows. */
  readonly pools: readonly Some[];
}

export const anything = 'anything';
export type Allowed = Some | typeof anything;

export const nothing: Some = { values: [], intervals: [], pools: [] };
export const only = (values: readonly Value[]): Allowed => ({ ...nothing, values });
export const drawnFrom = (items: Allowed): Allowed => (items === anything ? anything : { ...nothing, pools: [items] });

export function between(low: number, high: number): Allowed {
  const interval: Interval = [Math.ceil(low) + 0, Math.floor(high) + 0];
  if (Number.isNaN(low) || Number.isNaN(high) || (low === -Infinity && high === Infinity)) return anything;
  return interval[0] > interval[1] ? nothing : { ...nothing, intervals: [interval] };
}

export const isNothing = (allowed: Allowed): boolean =>
  allowed !== anything && allowed.values.length + allowed.intervals.length + allowed.pools.length === 0;

export function has(allowed: Allowed, value: Value): boolean {
  if (allowed === anything || indexIn(allowed.values, value) >= 0) return true;
  if (typeof value === 'number') return allowed.intervals.some(([low, high]) => low <= value && value <= high);
  return isCollection(value) && allowed.pools.some((pool) => value.items.every((item) => has(pool, item)));
}

/** Asks for no more once anything is allowed. */
export function unionOf<Item>(items: Iterable<Item>, allowedBy: (item: Item) => Allowed): Allowed {
  const parts: Some[] = [];
  for (const item of items) {
    const part = allowedBy(item);
    if (part === anything) return anything;
    if (part !== nothing) parts.push(part);
  }
  if (parts.length < 2) return parts[0] ?? nothing;
  return {
    values: parts.flatMap(({ values }) => values),
    intervals: merged(parts.flatMap(({ intervals }) => intervals)),
    pools: parts.flatMap(({ pools }) => pools),
  };
}

function merged(intervals: Interval[]): Interval[] {
  const apart: Interval[] = [];
  for (const [low, high] of intervals.sort(([a], [b]) => (a < b ? -1 : Number(a > b)))) {
    const last = apart.at(-1);
    if (last && low <= last[1] + 1) apart[apart.length - 1] = [last[0], Math.max(last[1], high)];
    else apart.push([low, high]);
  }
  return apart;
}

function intersection(a: Allowed, b: Allowed): Allowed {
  if (a === anything || b === anything) return a === anything ? b : a;
  return {
    values: [...a.values.filter((value) => has(b, value)), ...b.values.filter((value) => has(a, value))],
    intervals: a.intervals.flatMap(([low, high]) =>
      b.intervals
        .map(([from, to]): Interval => [Math.max(low, from), Math.min(high, to)])
        .filter(([from, to]) => from <= to),
    ),
    pools: a.pools.flatMap((pool) => b.pools.map((other) => intersection(pool, other) as Some)),
  };
}

/** Asks for no more once nothing is allowed, or what is allowed is `enough`. */
export function intersectionOf<Item>(
  items: Iterable<Item>,
  allowedBy: (item: Item) => Allowed,
  enough: (allowed: Allowed) => boolean = isNothing,
): Allowed {
  let allowed: Allowed = anything;
  for (const item of items) {
    allowed = intersection(allowed, allowedBy(item));
    if (enough(allowed)) break;
  }
  return allowed;
}

export const either = (...parts: (() => Allowed)[]): Allowed => unionOf(parts, (part) => part());
export const both = (...parts: (() => Allowed)[]): Allowed => intersectionOf(parts, (part) => part());

export const isList = (allowed: Allowed): boolean =>
  allowed !== anything && allowed.intervals.length + allowed.pools.length === 0;

/** Nothing if there are more than `most`. */
export function listed(allowed: Allowed, most: number): readonly Value[] | undefined {
  if (allowed === anything || allowed.pools.length > 0) return undefined;
  if (allowed.intervals.reduce((count, [low, high]) => count + high - low + 1, 0) > most) return undefined;
  const values = [...allowed.values];
  for (const [low, high] of allowed.intervals) for (let value = low; value <= high; value++) values.push(value);
  return collectionOf('Set', values).items;
}

/** The least interval round the whole numbers. */
export function hullOf(allowed: Allowed): Interval {
  if (allowed === anything) return [-Infinity, Infinity];
  const ends = [...allowed.intervals.flat(), ...allowed.values.filter((value) => typeof value === 'number')];
  return [ends.reduce((a, b) => Math.min(a, b), Infinity), ends.reduce((a, b) => Math.max(a, b), -Infinity)];
}

/** The equal value that a variable of the type can hold, if any: 2 for 2.0 where an Integer is wanted. */
export function asValueOf(type: Type, value: Value): Value | undefined {
  if (type.kind === 'Integer' && (typeof value === 'number' || value === null))
    return value === Infinity ? undefined : value;
  if (typeOperations.oclIsKindOf(value, type)) return value;
  if (isReal(value)) return Number.isSafeInteger(value.value) ? asValueOf(type, value.value) : undefined;
  const all = (values: readonly Value[], typeAt: (index: number) => Type): Value[] | undefined => {
    const fitted = values.map((part, index) => asValueOf(typeAt(index), part));
    return fitted.every((part) => part !== undefined) ? fitted : undefined;
  };
  if (typeof value !== 'object' || value === null) return undefined;
  if (type.kind === 'collection' && isCollection(value) && ['Collection', value.kind].includes(type.collection)) {
    const items = all(value.items, () => type.element);
    return items && { ...value, items };
  }
  if (type.kind !== 'tuple' || value.kind !== 'tuple') return undefined;
  const isAlike = value.names.join() === type.parts.map(({ name }) => name).join();
  const values = isAlike ? all(value.values, (index) => type.parts[index].type) : undefined;
  return values && { ...value, values };
}
