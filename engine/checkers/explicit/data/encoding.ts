// Values as JSON, for stored graphs and for worker threads.
import type { Class, Model } from '../../../language/model/model.ts';
import { objectRef, type Value } from '../../../language/model/value.ts';
import { InputError } from '../../../language/syntax/source.ts';
import { collectionOf } from '../../../language/values/collection.ts';
import type { EncodedValue } from './record.ts';

/**
 * The tagged forms are `["Real", 2.5]`, `["*"]`, `["enum", type, literal]`, `["object", class, name]`,
 * `["Set", ...items]` and likewise for the other collections, `["tuple", name, value, ...]` and
 * `["data", type, ...values]`.
 */
export function encodeValue(value: Value): EncodedValue {
  if (value === Infinity) return ['*'];
  if (typeof value !== 'object' || value === null) return value;
  switch (value.kind) {
    case 'real':
      return ['Real', value.value];
    case 'enum':
      return ['enum', value.enumeration.name, value.name];
    case 'object':
      return ['object', value.class.name, value.name];
    case 'tuple':
      return ['tuple', ...value.names.flatMap((name, index) => [name, encodeValue(value.values[index])])];
    case 'data':
      return ['data', value.class.name, ...value.values.map(encodeValue)];
    default:
      return [value.kind, ...value.items.map(encodeValue)];
  }
}

export const damagedGraph = (detail: string): InputError =>
  InputError.about('session', `The stored state graph does not fit its model: ${detail}.`);

export function storedClass(model: Model, name: EncodedValue): Class {
  const found = typeof name === 'string' && model.classes.get(name);
  if (!found) throw damagedGraph(`there is no class ${JSON.stringify(name)}`);
  return found;
}

export function decodeValue(model: Model, encoded: EncodedValue): Value {
  if (typeof encoded !== 'object' || encoded === null) return encoded;
  const [tag, ...parts] = encoded;
  const [first, second] = parts;
  const decode = (part: EncodedValue): Value => decodeValue(model, part);
  switch (tag) {
    case '*':
      return Infinity;
    case 'Real':
      if (typeof first === 'number') return { kind: 'real', value: first };
      break;
    case 'enum': {
      const literal =
        typeof first === 'string' && model.enumerations.get(first)?.literals.find(({ name }) => name === second);
      if (literal) return literal;
      break;
    }
    case 'object':
      if (typeof second === 'string') return objectRef(storedClass(model, first), second);
      break;
    case 'tuple':
      return {
        kind: 'tuple',
        names: parts.filter((_, index) => index % 2 === 0).map(String),
        values: parts.filter((_, index) => index % 2 === 1).map(decode),
      };
    case 'data':
      return { kind: 'data', class: storedClass(model, first), values: parts.slice(1).map(decode) };
    case 'Set':
    case 'OrderedSet':
    case 'Bag':
    case 'Sequence':
      return collectionOf(tag, parts.map(decode));
  }
  throw damagedGraph(`${JSON.stringify(encoded).slice(0, 80)} is not one of its values`);
}
