// `Sequence{s, s}` shares its parts, so a few rounds of it make a value that is small to hold but endless to compare.
import type { Value } from '../model/value.ts';
import { checkCollectionSize } from '../values/limits.ts';

const largeSizes = new WeakMap<object, number>();

function nestedSize(value: Value): number {
  if (value === null || typeof value !== 'object') return 1;
  const parts = 'items' in value ? value.items : 'values' in value ? value.values : undefined;
  if (!parts) return 1;
  let size = largeSizes.get(value);
  if (size === undefined) {
    size = parts.reduce<number>((sum, part) => sum + nestedSize(part), 1);
    if (size > 64) largeSizes.set(value, size);
  }
  return size;
}

/** For a value that is about to become part of another. Gives it back if all that it holds is within the limit. */
export function checkedPart(value: Value): Value {
  checkCollectionSize(nestedSize(value) - 1);
  return value;
}
