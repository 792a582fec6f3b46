// OCL expressions as terms that the library evaluates.
import { typeName } from '../../language/model/conformance.ts';
import type { Expression, ExpressionOf, Variable } from '../../language/model/ir.ts';
import type { Operation } from '../../language/model/model.ts';
import type { Type } from '../../language/model/types.ts';
import { dotted } from './names.ts';
import { linksFrom, targetsIn } from './navigation.ts';
import { functionOf, isLetterwise, operators } from './standard-operations.ts';
import { cellKind, isSingle, type Terms } from './terms.ts';

const isOperator = (node: Expression): node is ExpressionOf<'library'> =>
  node.kind === 'library' && operators.has(node.operation.name);

/** Converts a collection unless it is `known` to be of the kind that the type has. */
const asKindOf = (type: Type, text: string, known?: string): string =>
  type.kind !== 'collection' || type.collection === 'Collection' || type.collection === known
    ? text
    : `${text} -> as${type.collection}`;

/** The kind of collection that the library's iterator makes, where the source's kind is known. */
function kindMadeBy({ iterator, source: { type } }: ExpressionOf<'iterator'>): string | undefined {
  if (type.kind !== 'collection' || type.collection === 'Collection') return undefined;
  const isSorted = type.collection === 'Set' || type.collection === 'Bag';
  if (iterator === 'closure') return isSorted ? 'Set' : 'OrderedSet';
  if (iterator === 'sortedBy') return type.collection.endsWith('Set') ? 'OrderedSet' : 'Sequence';
  return iterator.startsWith('collect') ? (isSorted ? 'Bag' : 'Sequence') : type.collection;
}

/** Translates the expressions of one operation, constraint or flag, whose variables share a frame. */
export class Expressions {
  readonly terms: Terms;
  /** The names of the first slots. */
  readonly #given: string[] = [];
  readonly #slotsByName = new Map<string, number>();

  /** A variable in `given` goes by that name, whatever an inherited condition calls it. */
  constructor(terms: Terms, given: readonly (Variable | 'self' | 'result')[] = []) {
    this.terms = terms;
    for (const each of given) this.#given.push(typeof each === 'string' ? each : this.variable(each));
  }

  static of(terms: Terms, { parameters, result }: Operation): Expressions {
    return new Expressions(terms, ['self', ...parameters, ...(result ? (['result'] as const) : [])]);
  }

  /** Variables of one name in different slots may be in scope at once, so they get different names. */
  variable({ name, slot }: Variable): string {
    if (slot < this.#given.length) return this.#given[slot];
    if (name === 'self' && slot === 0) return name;
    for (let number = 0; ; number++) {
      const constant = this.terms.names.constant('Var', `Var ${number} ${name}`, dotted(name.replace(/^\W+/, '')));
      if ((this.#slotsByName.get(constant) ?? slot) !== slot) continue;
      this.#slotsByName.set(constant, slot);
      return constant;
    }
  }

  /** It can stand anywhere. */
  operand(node: Expression): string {
    return isOperator(node) || node.kind === 'let' ? `(${this.text(node)})` : this.text(node);
  }

  list(nodes: readonly Expression[]): string {
    return nodes.map((node) => this.text(node)).join(', ') || 'nothing';
  }

  text(node: Expression): string {
    const { terms } = this;
    switch (node.kind) {
      case 'literal':
        return `# ${terms.value(node.value, node.range)}`;
      case 'object':
        return `@ ${terms.object(node.object)}`;
      case 'variable':
        return this.variable(node.variable);
      case 'collection': {
        const items = node.items.map(({ first, last }) =>
          last ? `${this.operand(first)} .. ${this.operand(last)}` : this.text(first),
        );
        return `${node.collection}[${items.join(', ') || 'nothing'}]`;
      }
      case 'tuple': {
        const parts = node.parts.toSorted((a, b) => (a.name < b.name ? -1 : 1));
        return `recordOf(Tuple, ${terms.partNames(parts.map(({ name }) => name))})[${this.list(parts.map(({ value }) => value))}]`;
      }
      case 'construct':
        return this.#construct(node);
      case 'part':
        return this.#part(node.source, node.name);
      case 'attribute': {
        const { attribute } = node;
        if (attribute.field) return this.#read(node, terms.feature(attribute.field));
        return attribute.derive ? this.#read(node, terms.derived(attribute)) : this.#part(node.source, attribute.name);
      }
      case 'navigate':
      case 'linkObjects':
        return this.#navigation(node);
      case 'participant':
        return `${this.#read(node, 'participants')} -> at(# ${node.to.index + 1})`;
      case 'allInstances':
        return `${node.atPre ? 'formerInstances' : 'allInstances'}(${terms.classifier(node.class)})`;
      case 'library':
        return this.#library(node);
      case 'query':
        return `${this.#read(node, terms.operation(node.operation))}(${this.list(node.args)})`;
      case 'iterator':
        return this.#iterator(node);
      case 'iterate':
        return this.#iterate(node, node.variables, this.text(node.initial));
      case 'let':
        return `let ${this.variable(node.variable)} := ${this.operand(node.value)} in ${this.operand(node.body)}`;
      case 'if':
        return `if ${this.text(node.condition)} then ${this.text(node.then)} else ${this.text(node.else)} endif`;
      case 'typeOperation':
        return this.#typeOperation(node);
      case 'messages':
        return terms.refuse(node.range, "A test for messages, with '^' or '^^',");
      case 'isNew':
        return `${this.operand(node.source)} . oclIsNew`;
      case 'inState': {
        const current = this.#read({ ...node, source: 'each' }, terms.feature(node.state.machine.field));
        const test = `if each -> isDefined then ${current} = # str(${terms.string(node.state.name)}) else # null endif`;
        return `(let each := ${this.operand(node.source)} in ${test})`;
      }
    }
  }

  #read({ source, atPre }: { source: Expression | string; atPre: boolean }, property: string): string {
    return `${typeof source === 'string' ? source : this.operand(source)} . ${property}${atPre ? ' @pre' : ''}`;
  }

  #part(source: Expression, name: string): string {
    return `${this.operand(source)} -> partNamed(${this.terms.string(name)})`;
  }

  #construct({ dataType, args }: ExpressionOf<'construct'>): string {
    const { terms } = this;
    const { construction, attributes } = dataType;
    const value = `recordOf(${terms.classifier(dataType)}, ${terms.partNames(attributes.keys())})[${this.list(args)}]`;
    if (!construction || construction.pre.length + construction.post.length === 0) return value;
    const given = [...attributes.keys()].slice(0, construction.parameters.length);
    const parts = given.map((name) => `each -> partNamed(${terms.string(name)})`);
    return `(let each := ${value} in each . ${terms.operation(construction)}(${parts.join(', ') || 'nothing'}))`;
  }

  #navigation(node: ExpressionOf<'navigate' | 'linkObjects'>): string {
    const { from, type } = node;
    const { isPlain } = from.association;
    if (node.kind === 'navigate' && isPlain && from.field && isSingle(node.to) && type.kind !== 'collection') {
      return this.#read(node, this.terms.feature(from.field));
    }
    const qualifiers = node.qualifiers.map((each) => this.operand(each));
    const links = linksFrom(this.terms, (property) => this.#read(node, property), from, qualifiers);
    const objects = node.kind === 'navigate' ? targetsIn(links, node.to) : `${links} -> collect(each | each -> last)`;
    return type.kind === 'collection'
      ? asKindOf(type, objects, isPlain ? cellKind(from) : undefined)
      : `${objects} -> onlyLinked`;
  }

  #library(node: ExpressionOf<'library'>): string {
    const { name } = node.operation;
    const [source, ...args] = node.args;
    if (operators.has(name)) {
      if (args.length > 0) return `${this.operand(source)} ${name} ${this.operand(args[0])}`;
      return name === '+' ? this.operand(source) : `${name} ${this.operand(source)}`;
    }
    if (isLetterwise(node)) this.terms.noteLetterwise(name, node.range);
    const applied = functionOf(node) ?? this.terms.refuse(node.range, `'${name}' on ${typeName(source.type)}`);
    return `${this.operand(source)} -> ${applied}${args.length > 0 ? `(${this.list(args)})` : ''}`;
  }

  #iterator(node: ExpressionOf<'iterator'>): string {
    const { iterator, variables } = node;
    const source = this.operand(node.source);
    const names = variables.map((variable) => this.variable(variable));
    const body = this.text(node.body);
    if (iterator === 'one' && names.length > 1) return this.terms.refuse(node.range, "'one' with several variables");
    const nested = names.reduceRight((inner, name) => `${source} -> ${iterator}(${name} | ${inner})`, body);
    return iterator === 'any' ? nested : asKindOf(node.type, nested, kindMadeBy(node));
  }

  #iterate(node: ExpressionOf<'iterate'>, [first, ...rest]: readonly Variable[], initial: string): string {
    const accumulator = this.variable(node.accumulator);
    const body = rest.length > 0 ? this.#iterate(node, rest, accumulator) : this.text(node.body);
    return `${this.operand(node.source)} -> iterate(${this.variable(first)} ; ${accumulator} := ${initial} | ${body})`;
  }

  #type(type: Type): string | undefined {
    if (type.kind === 'class' || type.kind === 'enumeration') return this.terms.classifier(type);
    if (type.kind !== 'collection') return type.kind === 'tuple' ? undefined : type.kind;
    const element = this.#type(type.element);
    return (
      element &&
      (type.collection === 'Collection'
        ? `anyCollectionType(${element})`
        : `collectionType(${type.collection}, ${element})`)
    );
  }

  #typeOperation({ operation, source, target, range }: ExpressionOf<'typeOperation'>): string {
    const isExact = operation === 'oclIsTypeOf' || operation === 'selectByType';
    const type = isExact && target.kind === 'collection' ? undefined : this.#type(target);
    if (type === undefined) return this.terms.refuse(range, `'${operation}' with the type ${typeName(target)}`);
    if (!operation.startsWith('select')) return `${this.operand(source)} -> ${operation}(${type})`;
    if (isExact) return `${this.operand(source)} -> select(each | each -> oclIsTypeOf(${type}))`;
    return `${this.operand(source)} -> select(each | each -> isDefined) -> select(each | each -> oclIsKindOf(${type}))`;
  }
}
