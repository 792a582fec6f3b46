// Values as a log writes them.
import { typeName } from '../../language/model/conformance.ts';
import type { Class } from '../../language/model/model.ts';
import type { Type } from '../../language/model/types.ts';
import { isCollection, type ObjectRef, type Value } from '../../language/model/value.ts';
import { didYouMean } from '../../language/syntax/suggest.ts';
import { collectionOf, isSortedKind } from '../../language/values/collection.ts';
import { isReal, magnitudeOf } from '../../language/values/number.ts';
import type { Json } from './data.ts';
import { isId, isRecord } from './log-line.ts';

/** A part of a JSON value that its type cannot have. */
export class Misfit extends Error {
  readonly json: Json;

  constructor(json: Json, message: string) {
    super(message);
    this.json = json;
  }
}

export const jsonText = (json: Json): string => JSON.stringify(json).replace(/^(.{200}).+/s, '$1…');

/** Gives the object of an id. The class is the one that is expected, if any. */
export type ObjectFinder = (id: string, expected?: Class) => ObjectRef | undefined;

type Parts = Iterable<{ readonly name: string; readonly type: Type }>;

function partValues(json: Json, type: Type, parts: Parts, find: ObjectFinder): Value[] {
  const names = [...parts].map(({ name }) => name);
  if (!isRecord(json) || Object.keys(json).length !== names.length || !names.every((name) => Object.hasOwn(json, name)))
    throw new Misfit(json, `A ${typeName(type)} is an object with the keys ${names.join(', ')}.`);
  return [...parts].map((part) => valueFrom(json[part.name], part.type, find));
}

function objectFrom(id: string | number, type: Class, find: ObjectFinder): ObjectRef {
  const object = find(String(id), type);
  if (!object) throw new Misfit(id, unknownId(id));
  if (object.class.ancestors.has(type)) return object;
  throw new Misfit(id, `${jsonText(id)} is of the class ${object.class.name}, not ${type.name}.`);
}

export const unknownId = (id: string | number): string =>
  `No object has the id ${jsonText(id)}: it is not in the start state, and no earlier event has it under "created".`;

function untypedValue(json: Json, find: ObjectFinder): Value {
  if (typeof json === 'string') return find(json) ?? json;
  if (typeof json === 'number') return Number.isSafeInteger(json) ? json : { kind: 'real', value: json };
  if (json === null || typeof json === 'boolean') return json;
  if (!isRecord(json)) return { kind: 'Sequence', items: json.map((item) => untypedValue(item, find)) };
  const names = Object.keys(json).sort();
  return { kind: 'tuple', names, values: names.map((name) => untypedValue(json[name], find)) };
}

/** Throws a `Misfit`. */
export function valueFrom(json: Json, type: Type, find: ObjectFinder): Value {
  if (json === null) return null;
  switch (type.kind) {
    case 'Boolean':
      if (typeof json === 'boolean') return json;
      break;
    case 'String':
      if (typeof json === 'string') return json;
      break;
    case 'Real':
      if (typeof json === 'number' && Number.isFinite(json)) return { kind: 'real', value: json };
      break;
    case 'Integer':
    case 'UnlimitedNatural':
      if (typeof json === 'number' && Number.isSafeInteger(json)) return json;
      if (json === '*' && type.kind === 'UnlimitedNatural') return Infinity;
      break;
    case 'enumeration': {
      const literal = type.literals.find(({ name }) => json === name || json === `${type.name}::${name}`);
      if (literal) return literal;
      const names = type.literals.map(({ name }) => name);
      const hint = typeof json === 'string' ? didYouMean(json, names) : '';
      throw new Misfit(json, `${type.name} has no literal ${jsonText(json)}.${hint}`);
    }
    case 'collection': {
      if (typeof json !== 'object' || isRecord(json)) break;
      const items = json.map((item) => valueFrom(item, type.element, find));
      return collectionOf(type.collection === 'Collection' ? 'Sequence' : type.collection, items);
    }
    case 'tuple':
      return {
        kind: 'tuple',
        names: type.parts.map(({ name }) => name),
        values: partValues(json, type, type.parts, find),
      };
    case 'class':
      if (type.nature === 'dataType')
        return { kind: 'data', class: type, values: partValues(json, type, [...type.attributes.values()], find) };
      if (isId(json)) return objectFrom(json, type, find);
      break;
    default:
      return untypedValue(json, find);
  }
  throw new Misfit(json, `Expected a value of the type ${typeName(type)}, not ${jsonText(json)}.`);
}

export function jsonOf(value: Value): Json {
  if (value === null || typeof value !== 'object') return value === Infinity ? '*' : value;
  switch (value.kind) {
    case 'real':
      return value.value;
    case 'enum':
    case 'object':
      return value.name;
    case 'tuple':
    case 'data': {
      const names = value.kind === 'tuple' ? value.names : [...value.class.attributes.keys()];
      return Object.fromEntries(value.values.map((part, index) => [names[index], jsonOf(part)]));
    }
    default:
      return value.items.map(jsonOf);
  }
}

/** Two programs need not round alike. */
const tolerance = 1e-9;

/** Whether an observed value is the model's. A Set or a Bag may be written in any order, but with no item too many. */
export function isWrittenAs(value: Value, json: Json): boolean {
  if (isReal(value) && typeof json === 'number')
    return Math.abs(magnitudeOf(value) - json) <= tolerance * Math.abs(json);
  if (value === null || typeof value !== 'object' || value.kind === 'real') return jsonOf(value) === json;
  if (value.kind === 'object') return isId(json) && value.name === String(json);
  if (value.kind === 'enum') return json === value.name || json === `${value.enumeration.name}::${value.name}`;
  if (typeof json !== 'object' || json === null) return false;
  if (!isCollection(value)) {
    const names = value.kind === 'tuple' ? value.names : [...value.class.attributes.keys()];
    return isRecord(json) && value.values.every((part, index) => isWrittenAs(part, json[names[index]] ?? null));
  }
  if (isRecord(json) || json.length !== value.items.length) return false;
  if (!isSortedKind(value.kind)) return value.items.every((item, index) => isWrittenAs(item, json[index]));
  const left = [...json];
  return value.items.every((item) => {
    const place = left.findIndex((each) => isWrittenAs(item, each));
    return place >= 0 && left.splice(place, 1).length > 0;
  });
}
