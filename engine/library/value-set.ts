import { checkStringLength } from './limits.ts';
import type { Value } from '../values/value.ts';

/** A text that two values share exactly if they are equal. */
function keyOf(value: Value): string {
  if (value === null || typeof value !== 'object')
    return typeof value === 'string' ? JSON.stringify(value) : String(value);
  switch (value.kind) {
    case 'real':
      return String(value.value);
    case 'enum':
      return `${value.enumeration.name}::${value.name}`;
    case 'object':
      return `${value.class.name}${keyOf(value.name)}`;
    case 'tuple':
      return `(${value.names.join()}|${keysOf(value.values)})`;
    case 'data':
      return `${value.class.name}(${keysOf(value.values)})`;
    default:
      return `${value.kind}{${keysOf(value.items)}}`;
  }
}

function keysOf(values: readonly Value[]): string {
  const keys = values.map(keyOf).join();
  checkStringLength(keys.length);
  return keys;
}

/** A growing set of values, under OCL's equality. */
export class ValueSet {
  private readonly simple = new Set<Value>();
  private readonly compound = new Set<string>();

  /** Whether the value is new. */
  add(value: Value): boolean {
    const before = this.simple.size + this.compound.size;
    if (value === null || typeof value !== 'object' || value.kind === 'object') this.simple.add(value);
    else if (value.kind === 'real') this.simple.add(value.value);
    else this.compound.add(keyOf(value));
    return this.simple.size + this.compound.size > before;
  }
}
