// The types and values of a detailed model as those of an abstract one. They go by name.
import type { Class, Model } from '../../language/model/model.ts';
import { anyType, elementOf, type Type } from '../../language/model/types.ts';
import { type DataValue, type ObjectRef, objectRef, type Value } from '../../language/model/value.ts';
import { collectionOf } from '../../language/values/collection.ts';
import { RuntimeFault } from '../../language/values/fault.ts';
import { printValue } from '../../language/values/print.ts';

const missing = (value: Value, what: string): RuntimeFault =>
  new RuntimeFault(`${printValue(value)} is no ${what} of the abstract model.`);

export class Translation {
  private readonly abstract: Model;
  private readonly abstractOf: ReadonlyMap<Class, Class>;

  /** `abstractOf` is for the detailed classes that stand for an abstract class themselves. */
  constructor(abstract: Model, abstractOf: ReadonlyMap<Class, Class>) {
    this.abstract = abstract;
    this.abstractOf = abstractOf;
  }

  /** That of its nearest ancestor that has one. */
  classOf(detailed: Class): Class | undefined {
    return [...detailed.ancestors].flatMap((ancestor) => this.abstractOf.get(ancestor) ?? []).at(0);
  }

  objectOf(object: ObjectRef): ObjectRef {
    const abstractClass = this.classOf(object.class);
    if (!abstractClass) throw missing(object, 'object');
    return objectRef(abstractClass, object.name);
  }

  /** Whether values of a detailed type can stand where the abstract type is wanted. A String names a literal. */
  fits(given: Type, wanted: Type): boolean {
    if (given.kind === 'OclVoid' || wanted.kind === 'OclAny') return true;
    switch (wanted.kind) {
      case 'enumeration':
        return given.kind === 'enumeration' || given.kind === 'String';
      case 'collection':
        return given.kind === 'collection' && this.fits(given.element, wanted.element);
      case 'tuple':
        return (
          given.kind === 'tuple' &&
          wanted.parts.every(({ name, type }) =>
            given.parts.some((part) => part.name === name && this.fits(part.type, type)),
          )
        );
      case 'class':
        if (given.kind !== 'class') return false;
        if (wanted.nature === 'dataType') return wanted.descendants.some(({ name }) => name === given.name);
        return given.descendants.some((each) => this.classOf(each)?.ancestors.has(wanted));
      default:
        return (
          given.kind === wanted.kind || (given.kind === 'Integer' && ['Real', 'UnlimitedNatural'].includes(wanted.kind))
        );
    }
  }

  /** Throws a `RuntimeFault` for a value that has no counterpart. */
  valueOf(value: Value, wanted: Type = anyType): Value {
    if (typeof value === 'string' && wanted.kind === 'enumeration') return this.literalOf(value, value, wanted);
    if (value === null || typeof value !== 'object') return value;
    switch (value.kind) {
      case 'real':
        return value;
      case 'enum':
        return this.literalOf(
          value,
          value.name,
          wanted.kind === 'OclAny' ? this.abstract.enumerations.get(value.enumeration.name) : wanted,
        );
      case 'object': {
        const object = this.objectOf(value);
        if (wanted.kind === 'class' && !object.class.ancestors.has(wanted)) throw missing(value, wanted.name);
        return object;
      }
      case 'data':
        return this.dataOf(value);
      case 'tuple': {
        const parts = wanted.kind === 'tuple' ? wanted.parts : value.names.map((name) => ({ name, type: anyType }));
        const values = parts.map(({ name, type }) => this.valueOf(value.values[value.names.indexOf(name)], type));
        return { kind: 'tuple', names: parts.map(({ name }) => name), values };
      }
      default:
        return collectionOf(
          wanted.kind === 'collection' && wanted.collection !== 'Collection' ? wanted.collection : value.kind,
          value.items.map((item) => this.valueOf(item, elementOf(wanted))),
        );
    }
  }

  private literalOf(value: Value, name: string, type: Type | undefined): Value {
    const literal = type?.kind === 'enumeration' && type.literals.find((each) => each.name === name);
    if (!literal) throw missing(value, type?.kind === 'enumeration' ? type.name : 'literal');
    return literal;
  }

  private dataOf(value: DataValue): Value {
    const dataType = this.abstract.classes.get(value.class.name);
    const names = [...value.class.attributes.keys()];
    const stored = [...(dataType?.attributes.values() ?? [])].filter(({ derive }) => !derive);
    if (dataType?.nature !== 'dataType' || stored.some(({ name }) => !names.includes(name)))
      throw missing(value, 'value');
    const values = stored.map(({ name, type }) => this.valueOf(value.values[names.indexOf(name)] ?? null, type));
    return { kind: 'data', class: dataType, values };
  }
}
