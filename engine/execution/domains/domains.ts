import { checkExpression } from '../../language/check/check.ts';
import { conformsTo, typeName } from '../../language/model/conformance.ts';
import type { Expression, Variable } from '../../language/model/ir.ts';
import type { Attribute, Class, Operation } from '../../language/model/model.ts';
import { holdsObjects } from '../../language/model/type-parts.ts';
import { integerType, type Type } from '../../language/model/types.ts';
import { type DataValue, isCollection, type Value } from '../../language/model/value.ts';
import { InputError, type Range, textOf } from '../../language/syntax/source.ts';
import { collectionOf, emptyOf, including, indexIn } from '../../language/values/collection.ts';
import { valueAsOcl } from '../../language/values/print.ts';
import { evaluate } from '../runtime/evaluate.ts';
import type { Snapshot } from '../runtime/snapshot.ts';
import type { StateView } from '../runtime/state.ts';
import { firstOfProduct } from './combinations.ts';
import { literalsIn, smallIntegers, smallReals, smallStrings, valuesHeldIn } from './default-domain.ts';
import {
  classNamed,
  expressionIn,
  lookUp,
  optionText,
  type QuestionScope,
  splitAssignment,
  valueIn,
} from './option-text.ts';
import { isListable, leavesOf } from './type-values.ts';

/** What an attribute or a parameter ranges over: the instances that exist in a state, or fixed values. */
export type FixedDomain =
  | { readonly kind: 'instances'; readonly class: Class }
  /** It has a `key` if it was given or guessed, and so may leave out values of the type. */
  | { readonly kind: 'values'; readonly values: readonly Value[]; readonly key?: string; readonly isGuess?: boolean };

/** Given by an expression that reads `self` or earlier parameters. */
interface DomainInState {
  readonly kind: 'inState';
  readonly key: string;
  readonly expression: Expression;
  /** The expression gives a collection of values, not one. */
  readonly isMany: boolean;
}

/** The values of an `open` parameter are worked out in each state; see `arguments/derive.ts`. */
export type Domain = FixedDomain | DomainInState | { readonly kind: 'open' };

/** As results list it. `chosen` says that it is Clew's guess. */
export interface ListedDomain {
  readonly key: string;
  readonly values: string;
  readonly chosen: boolean;
}

export interface Guessing {
  /** Where guesses find values besides the model's literals, the more important first. */
  readonly states?: readonly Snapshot[];
  /** No argument is derived; see `Frontier.derivesArguments`. */
  readonly isAlways?: boolean;
}

const itemsOf = (value: Value, isMany: boolean): readonly Value[] =>
  isMany ? (isCollection(value) ? collectionOf('OrderedSet', value.items).items : []) : [value];

/** `frame` has `self` and the earlier arguments. A fault is thrown. */
export const valuesOfDomainIn = (domain: Domain, state: StateView, frame: Value[]): readonly Value[] =>
  domain.kind === 'inState' ? itemsOf(evaluate(domain.expression, { state, frame }), domain.isMany) : [];

interface GivenDomain {
  readonly key: string;
  readonly values: readonly Value[];
}

interface Subject {
  readonly subject: string | Attribute | Variable;
  readonly type: Type;
  /** For a parameter: what its domain may read. */
  readonly variables?: readonly Variable[];
}

const isSimple = (type: Type): boolean =>
  type.kind === 'Boolean' || type.kind === 'enumeration' || (type.kind === 'class' && type.nature !== 'dataType');

const builtInTypes = ['Boolean', 'Integer', 'Real', 'String', 'UnlimitedNatural', 'OclAny'];
const mostComposedValues = 16;
/** A constructor may refuse most of the combinations that are tried. */
const mostConstructions = 256;

/** The domains of one question. It remembers which were asked for, so that the result can state them. */
export class Domains {
  private readonly start: Snapshot;
  private readonly scope: QuestionScope;
  private readonly guessing: Guessing;
  /** By type name, attribute or parameter. */
  private readonly given = new Map<string | Attribute | Variable, GivenDomain>();
  private readonly inState = new Map<Variable, DomainInState>();
  private readonly used = new Map<string, ListedDomain>();
  private readonly guesses = new Map<string, readonly Value[]>();
  private literals?: Value[];

  constructor(start: Snapshot, options: readonly string[], scope: QuestionScope, guessing: Guessing = {}) {
    this.start = start;
    this.scope = scope;
    this.guessing = guessing;
    for (const option of options) this.read(option);
  }

  get derivesArguments(): boolean {
    return !this.guessing.isAlways;
  }

  ofParameter(operation: Operation, parameter: Variable): Domain {
    const { type } = parameter;
    // A domain given for an operation also serves those that override it.
    const position = operation.parameters.indexOf(parameter);
    const namesakes = [...operation.owner.ancestors].map(({ operations }) => operations.get(operation.name));
    const own = namesakes
      .map((namesake) => namesake?.parameters[position])
      .find((each) => each && (this.given.has(each) || this.inState.has(each)));
    const inState = own && this.inState.get(own);
    if (inState) {
      this.used.set(inState.key, { key: inState.key, values: textOf(inState.expression.range), chosen: false });
      return inState;
    }
    if (own || this.givenFor(type) || isSimple(type) || this.guessing.isAlways) return this.of(own ?? parameter, type);
    for (const leaf of leavesOf(type)) {
      const given = this.given.get(typeName(leaf.kind === 'collection' && !this.givenFor(leaf) ? leaf.element : leaf));
      if (given) this.use(given, false);
      // Symmetry must know from the start of all objects that a guess may name.
      if (!isListable(leaf) && holdsObjects(leaf)) this.guessFor(leaf);
    }
    return { kind: 'open' };
  }

  ofAttribute(attribute: Attribute): FixedDomain {
    return this.of(attribute, attribute.type);
  }

  ofType(type: Type): FixedDomain {
    return this.of(typeName(type), type);
  }

  isGivenFor(attribute: Attribute): boolean {
    return this.given.has(attribute);
  }

  /** Whether the user has given no values for it, nor for its type. */
  picksFor(attribute: Attribute): boolean {
    return !this.isGivenFor(attribute) && !this.given.has(typeName(attribute.type));
  }

  givenFor(type: Type): readonly Value[] | undefined {
    return this.given.size > 0 ? this.given.get(typeName(type))?.values : undefined;
  }

  /** A few values of the type: small ones, the model's literals, and those of the start and of a wanted state. */
  guessFor(type: Type): readonly Value[] {
    const key = typeName(type);
    let values = this.guesses.get(key);
    if (!values) this.guesses.set(key, (values = this.choose(type)));
    return values;
  }

  /** The values that the user gave, and those guessed so far. */
  listedValues(): Value[] {
    return [...[...this.given.values()].flatMap(({ values }) => values), ...[...this.guesses.values()].flat()];
  }

  /** Those that are evaluated in each state. */
  expressions(): Expression[] {
    return [...this.inState.values()].map(({ expression }) => expression);
  }

  report(): ListedDomain[] {
    return [...this.used.values()];
  }

  private read(option: string): void {
    const [keyRange, text] = splitAssignment(optionText('--domain', option), 'Integer=Set{1..3}');
    const key = textOf(keyRange).trim();
    const { subject, type, variables } = this.subjectOf(keyRange);
    const { model } = this.start;
    const readsState = variables !== undefined && !checkExpression(model, text, this.scope).expression;
    const expression = expressionIn(model, text, readsState ? { ...this.scope, variables } : this.scope);
    const { type: given, range } = expression;
    const isMany = given.kind === 'collection' && conformsTo(given.element, type);
    if (!isMany && !conformsTo(given, type))
      throw InputError.at(range, `Expected a collection of ${typeName(type)}, but this is ${typeName(given)}.`);
    this.given.delete(subject);
    if (readsState) return void this.inState.set(subject as Variable, { kind: 'inState', key, expression, isMany });
    this.inState.delete(subject as Variable);
    const values = itemsOf(valueIn(this.start, expression), isMany);
    this.given.set(subject, { key, values });
    if (values.length > 0) return;
    this.scope.warnings?.push(
      `The domain of ${key} is empty, so no value is tried. It was evaluated once, in the start state; only a parameter's domain that reads self or an earlier parameter is evaluated in each state.`,
    );
  }

  private of(subject: string | Attribute | Variable, type: Type): FixedDomain {
    const given = this.given.get(subject) ?? this.given.get(typeName(type));
    if (given) return this.use(given, false);
    if (type.kind === 'Boolean') return { kind: 'values', values: [false, true] };
    if (type.kind === 'enumeration') return { kind: 'values', values: type.literals };
    if (type.kind === 'class' && type.nature !== 'dataType') return { kind: 'instances', class: type };
    return this.use({ key: typeName(type), values: this.guessFor(type) }, true);
  }

  private use({ key, values }: GivenDomain, isGuess: boolean): FixedDomain {
    if (!this.used.has(key))
      this.used.set(key, { key, values: valueAsOcl(collectionOf('Set', [...values])), chosen: isGuess });
    return { kind: 'values', values, key, isGuess };
  }

  private choose(type: Type, enclosing: readonly Type[] = []): readonly Value[] {
    const small = this.smallValues(type, enclosing);
    const held = valuesHeldIn(this.guessing.states ?? [], type).filter((value) => indexIn(small, value) < 0);
    return held.length > 0 ? collectionOf('Set', [...small, ...held]).items : small;
  }

  private smallValues(type: Type, enclosing: readonly Type[]): readonly Value[] {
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

  private subjectOf(key: Range): Subject {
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
      return { subject: typeName(type), type };
    }
    const owner = classNamed(model, first, key);
    if (parameter === undefined) {
      const attribute = lookUp(owner.attributes, member, key, 'attribute');
      return { subject: attribute, type: attribute.type };
    }
    const { parameters } = lookUp(owner.operations, member, key, 'operation');
    const variable = lookUp(new Map(parameters.map((each) => [each.name, each])), parameter, key, 'parameter');
    const self: Variable = { name: 'self', type: owner, slot: 0, range: key };
    const variables = [self, ...parameters.slice(0, parameters.indexOf(variable))];
    return { subject: variable, type: variable.type, variables };
  }
}
