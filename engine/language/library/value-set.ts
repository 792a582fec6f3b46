import type { Value } from '../model/value.ts';
import { checkStringLength } from '../values/limits.ts';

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
  private readonly simple = new Map<Value, number>();
  private compound?: Map<Value, number>;
  private size = 0;

  /** Whether the value is new. */
  add(value: Value): boolean {
    const { size } = this;
    return this.numberOf(value) === size;
  }

  /** Adds the value if it is new. Values are numbered from 0, in the order in which they came. */
  numberOf(value: Value): number {
    if (value === null || typeof value !== 'object' || value.kind === 'object') return this.lookUp(this.simple, value);
    if (value.kind === 'real') return this.lookUp(this.simple, value.value);
    return this.lookUp((this.compound ??= new Map<Value, number>()), keyOf(value));
  }

  private lookUp(numbers: Map<Value, number>, key: Value): number {
    let number = numbers.get(key);
    if (number === undefined) numbers.set(key, (number = this.size++));
    return number;
  }
}
