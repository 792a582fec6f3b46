import type { ObjectRef, Value } from '../../../language/model/value.ts';

export function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1) + 0x7f4a7c15;
  return product ^ (product >>> 15);
}

export function hashText(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}

const hashNumber = (value: number): number => (value === (value | 0) ? mix(1, value) : hashText(String(value)));

const byName = ({ name }: ObjectRef): number => hashText(name);

/** Equal values hash alike, the Integer 1 and the Real 1.0 too. The order within a Set or a Bag plays no part. */
export function hashValue(value: Value, hashObject: (object: ObjectRef) => number = byName): number {
  if (typeof value === 'number') return hashNumber(value);
  if (typeof value === 'string') return hashText(value);
  if (typeof value === 'boolean') return value ? 3 : 2;
  if (value === null) return 4;
  let hash = 5;
  switch (value.kind) {
    case 'real':
      return hashNumber(value.value);
    case 'enum':
      return mix(6, value.index);
    case 'object':
      return hashObject(value);
    case 'tuple':
    case 'data':
      for (const part of value.values) hash = mix(hash, hashValue(part, hashObject));
      return hash;
    case 'Set':
    case 'Bag':
      for (const item of value.items) hash = (hash + mix(7, hashValue(item, hashObject))) | 0;
      return hash;
    case 'Sequence':
    case 'OrderedSet':
      // Integers are the usual items, and a recursive call cannot be inlined.
      for (const item of value.items)
        hash = mix(hash, typeof item === 'number' ? hashNumber(item) : hashValue(item, hashObject));
      return mix(hash, 8);
  }
}
