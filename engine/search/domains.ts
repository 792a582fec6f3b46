import type { Scope } from '../model/check.ts';
import { conformsTo, typeName } from '../model/conformance.ts';
import type { Expression, Variable } from '../model/ir.ts';
import type { Attribute, Class, Operation } from '../model/model.ts';
import { integerType, type Type } from '../model/types.ts';
import type { Snapshot } from '../runtime/snapshot.ts';
import { InputError, type Range, textOf } from '../syntax/source.ts';
import { collectionOf, emptyOf, including } from '../values/collection.ts';
import { valueAsOcl } from '../values/print.ts';
import { type DataValue, isCollection, type Value } from '../values/value.ts';
import { firstOfProduct } from './combinations.ts';
import { literalsIn, smallIntegers, smallReals, smallStrings } from './default-domain.ts';
import { classNamed, expressionIn, lookUp, optionText, splitAssignment, valueIn } from './option-text.ts';
import type { SearchResult } from './question.ts';

/** What a parameter or an attribute ranges over: the instances that exist in a state, or fixed values. */
export type Domain =
  | { readonly kind: 'instances'; readonly class: Class }
  /** It has a `key` if it was given or picked, and so may leave out values of the type. */
  | { readonly kind: 'values'; readonly values: readonly Value[]; readonly key?: string };

interface GivenDomain {
  readonly key: string;
  readonly values: readonly Value[];
}

const builtInTypes = ['Boolean', 'Integer', 'Real', 'String', 'UnlimitedNatural', 'OclAny'];
const mostComposedValues = 16;
/** A constructor may refuse most of the combinations that are tried. */
const mostConstructions = 256;

/** The domains of one question. It remembers which were asked for, so that the result can state them. */
export class Domains {
  private readonly start: Snapshot;
  private readonly scope: Scope;
  /** By type name, attribute or parameter. */
  private readonly given = new Map<string | Attribute | Variable, GivenDomain>();
  private readonly used = new Map<string, GivenDomain & { chosen: boolean }>();
  private literals?: Value[];

  constructor(start: Snapshot, options: readonly string[], scope: Scope) {
    this.start = start;
    this.scope = scope;
    for (const option of options) {
      const [key, text] = splitAssignment(optionText('--domain', option), 'Integer=Set{1..3}');
      const [subject, type] = this.subjectOf(key);
      const values = this.valuesOf(expressionIn(start.model, text, scope), type);
      this.given.set(subject, { key: textOf(key).trim(), values });
    }
  }

  ofParameter(operation: Operation, parameter: Variable): Domain {
    // A domain given for an operation also serves those that override it.
    const position = operation.parameters.indexOf(parameter);
    const namesakes = [...operation.owner.ancestors].map(({ operations }) => operations.get(operation.name));
    const own = namesakes.map((namesake) => namesake?.parameters[position]).find((p) => p && this.given.has(p));
    return this.of(own ?? parameter, parameter.type);
  }

  ofAttribute(attribute: Attribute): Domain {
    return this.of(attribute, attribute.type);
  }

  ofType(type: Type): Domain {
    return this.of(typeName(type), type);
  }

  isGivenFor(attribute: Attribute): boolean {
    return this.given.has(attribute);
  }

  /** Whether the user has given no values for it, nor for its type. */
  picksFor(attribute: Attribute): boolean {
    return !this.isGivenFor(attribute) && !this.given.has(typeName(attribute.type));
  }

  /** The values that the user gave, and those picked so far. */
  listedValues(): Value[] {
    return [...this.given.values(), ...this.used.values()].flatMap(({ values }) => values);
  }

  report(): SearchResult['domains'] {
    return [...this.used.values()].map(({ key, values, chosen }) => ({
      key,
      values: valueAsOcl(collectionOf('Set', [...values])),
      chosen,
    }));
  }

  private of(subject: string | Attribute | Variable, type: Type): Domain {
    const given = this.given.get(subject) ?? this.given.get(typeName(type));
    if (given) return this.use(given, false);
    if (type.kind === 'Boolean') return { kind: 'values', values: [false, true] };
    if (type.kind === 'enumeration') return { kind: 'values', values: type.literals };
    if (type.kind === 'class' && type.nature !== 'dataType') return { kind: 'instances', class: type };
    return this.use({ key: typeName(type), values: this.choose(type) }, true);
  }

  private use({ key, values }: GivenDomain, chosen: boolean): Domain {
    this.used.set(key, { key, values, chosen });
    return { kind: 'values', values, key };
  }

  private choose(type: Type, enclosing: readonly Type[] = []): readonly Value[] {
    if (enclosing.includes(type)) return [null];
    const literals = (this.literals ??= literalsIn(this.start.model));
    const within = (part: Type): readonly Value[] =>
      this.given.get(typeName(part))?.values ?? this.choose(part, [...enclosing, type]);
    const rows = (parts: readonly { type: Type }[], most: number): Value[][] =>
      firstOfProduct(
        parts.map((part) => within(part.type)),
        most,
      );
    switch (type.kind) {
      case 'Boolean':
        return [false, true];
      case 'Integer':
      case 'UnlimitedNatural':
        return smallIntegers(literals);
      case 'Real':
        return smallReals(literals);
      case 'String':
        return smallStrings(literals);
      case 'OclAny':
        return within(integerType);
      case 'OclVoid':
      case 'Error':
        return [null];
      case 'enumeration':
        return type.literals;
      case 'collection':
        return [emptyOf(type), ...within(type.element).map((item) => including(emptyOf(type), item))];
      case 'tuple':
        return rows(type.parts, mostComposedValues).map((values) => ({
          kind: 'tuple',
          names: type.parts.map(({ name }) => name),
          values,
        }));
      case 'class':
        if (type.nature !== 'dataType') return this.start.instances(type);
        return type.descendants
          .filter(({ isAbstract }) => !isAbstract)
          .flatMap((dataType) =>
            rows(dataType.construction?.parameters ?? [...dataType.attributes.values()], mostConstructions)
              .flatMap((values) => this.constructed({ kind: 'data', class: dataType, values }))
              .slice(0, mostComposedValues),
          );
    }
  }

  /** The value as its constructor makes it. Nothing if that refuses the arguments. */
  private constructed(value: DataValue): Value[] {
    const { start, scope } = this;
    try {
      const text = optionText('--domain', valueAsOcl(value));
      return [valueIn(start, expressionIn(start.model, text, { object: scope.object }))];
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  }

  private subjectOf(key: Range): [string | Attribute | Variable, Type] {
    const { model } = this.start;
    const [first, member, parameter, ...rest] = textOf(key)
      .split('::')
      .map((name) => name.trim());
    if (rest.length) throw InputError.at(key, 'Expected a type, Class::attribute or Class::operation::parameter.');
    if (member === undefined) {
      if (!first.includes('(')) {
        const names = [...builtInTypes, ...model.classes.keys(), ...model.enumerations.keys()];
        lookUp(new Map(names.map((name) => [name, name])), first, key, 'type');
      }
      const { type } = expressionIn(model, optionText('--domain', `oclUndefined(${first})`), this.scope);
      return [typeName(type), type];
    }
    const owner = classNamed(model, first, key);
    if (parameter === undefined) {
      const attribute = lookUp(owner.attributes, member, key, 'attribute');
      return [attribute, attribute.type];
    }
    const { parameters } = lookUp(owner.operations, member, key, 'operation');
    const variable = lookUp(new Map(parameters.map((each) => [each.name, each])), parameter, key, 'parameter');
    return [variable, variable.type];
  }

  private valuesOf(expression: Expression, type: Type): readonly Value[] {
    const { type: given, range } = expression;
    const isMany = given.kind === 'collection' && conformsTo(given.element, type);
    if (!isMany && !conformsTo(given, type)) {
      throw InputError.at(range, `Expected a collection of ${typeName(type)}, but this is ${typeName(given)}.`);
    }
    const value = valueIn(this.start, expression);
    return isMany && isCollection(value) ? collectionOf('OrderedSet', value.items).items : [value];
  }
}
