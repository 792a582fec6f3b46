// The OCL interpreter.
import { addRange, resultKind } from '../../language/library/iterators.ts';
import { checkedPart } from '../../language/library/nested-size.ts';
import { typeOperations } from '../../language/library/type-tests.ts';
import type { Expression, ExpressionOf } from '../../language/model/ir.ts';
import type { Attribute, Class, Operation } from '../../language/model/model.ts';
import type { CollectionKind } from '../../language/model/types.ts';
import {
  type DataValue,
  isCollection,
  isObject,
  type ObjectRef,
  type Tuple,
  type Value,
} from '../../language/model/value.ts';
import { collectionOf, isSortedKind } from '../../language/values/collection.ts';
import { RuntimeFault } from '../../language/values/fault.ts';
import { metered, spend, spendOnItems } from './budget.ts';
import { cached } from './cached.ts';
import { AmbiguousNavigation, checkConditions } from './conditions.ts';
import { iterate, runIterator } from './iteration.ts';
import { participantOf } from './link-columns.ts';
import { linkObjectsAt, navigate } from './links.ts';
import { type Message, messagesTo } from './messages.ts';
import { valueOfBody } from './recursion.ts';
import type { StateView } from './state.ts';

export interface Context {
  readonly state: StateView;
  /** What `@pre` reads; the same as `state` unless given. */
  readonly pre?: StateView;
  /** The values of variables, by slot. Evaluation writes the slots of the variables that the expression declares. */
  readonly frame: Value[];
  /** In a postcondition that asks for them: the calls that `self` has made. */
  readonly sent?: readonly Message[];
  /** The queries whose contracts are being checked. Such a contract may call its own query. */
  readonly checking?: readonly Operation[];
}

/** Throws a `RuntimeFault` past a limit, on overflow, and where a query's contract is broken. */
export function evaluate(
  expression: Expression,
  { state, pre, frame = [] }: Pick<Context, 'state' | 'pre'> & { frame?: Value[] },
): Value {
  return metered(() => valueOf(expression, { state, pre, frame }));
}

/** The value of a `derive` or `init` expression. */
export function derivedValue(expression: Expression, state: StateView, sources: readonly Value[]): Value {
  return metered(() => valueOfBody(expression, { state, frame: [...sources] }));
}

/** As `evaluate`, within work that is already metered. */
export function valueOf(node: Expression, context: Context): Value {
  switch (node.kind) {
    case 'literal':
      return node.value;
    case 'object':
      return context.state.exists(node.object) || context.pre?.exists(node.object) ? node.object : null;
    case 'variable':
      return context.frame[node.variable.slot] ?? null;
    case 'collection':
      return collectionLiteral(node, context);
    case 'tuple':
      return tupleLiteral(node, context);
    case 'part':
      return partOf(valueOf(node.source, context) as Tuple | null, node.name);
    case 'attribute':
      return attributeOf(viewFor(node, context), valueOf(node.source, context), node.attribute);
    case 'navigate':
    case 'linkObjects':
      return navigation(node, context);
    case 'participant':
      return participant(node, context);
    case 'allInstances':
      return { kind: 'Set', items: viewFor(node, context).instances(node.class) };
    case 'library':
      return libraryCall(node, context);
    case 'query':
      return queryCall(node, context);
    case 'construct':
      return constructed(node.dataType, valuesOf(node.args, context), context);
    case 'iterator':
      return runIterator(node, context);
    case 'iterate':
      return iterate(node, context);
    case 'let':
      context.frame[node.variable.slot] = valueOf(node.value, context);
      return valueOf(node.body, context);
    case 'if': {
      const condition = valueOf(node.condition, context);
      return condition === null ? null : valueOf(condition ? node.then : node.else, context);
    }
    case 'typeOperation':
      return typeOperations[node.operation](valueOf(node.source, context), node.target);
    case 'messages':
      return messagesTo(valueOf(node.source, context), node, context.sent);
    case 'isNew':
    case 'inState':
      return objectTest(node, context);
  }
}

export const valuesOf = (nodes: readonly Expression[], context: Context): Value[] =>
  nodes.map((node) => valueOf(node, context));

export const viewFor = ({ atPre }: { atPre: boolean }, { state, pre }: Context): StateView =>
  atPre && pre ? pre : state;

function collectionLiteral(node: ExpressionOf<'collection'>, context: Context): Value {
  const items: Value[] = [];
  for (const { first, last } of node.items) {
    if (last) addRange(items, valueOf(first, context), valueOf(last, context));
    else items.push(checkedPart(valueOf(first, context)));
  }
  spend(items.length);
  return collectionOf(node.collection, items);
}

function tupleLiteral(node: ExpressionOf<'tuple'>, context: Context): Value {
  const parts = node.parts.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  return {
    kind: 'tuple',
    names: parts.map(({ name }) => name),
    values: parts.map(({ value }) => checkedPart(valueOf(value, context))),
  };
}

const partOf = (tuple: Tuple | null, name: string): Value => tuple?.values[tuple.names.indexOf(name)] ?? null;

const attributePlaces = cached(
  (dataType: Class) => new Map([...dataType.attributes.keys()].map((name, index) => [name, index])),
);

/** A stored or derived attribute of an object or a data value. */
export function attributeOf(state: StateView, source: Value, attribute: Attribute): Value {
  if (source === null) return null;
  if (attribute.field) return state.read(source as ObjectRef, attribute.field);
  if (attribute.derive)
    return isObject(source) && !state.exists(source) ? null : derivedValue(attribute.derive, state, [source]);
  const data = source as DataValue;
  return data.values[attributePlaces(data.class).get(attribute.name) ?? -1] ?? null;
}

function navigation(node: ExpressionOf<'navigate' | 'linkObjects'>, context: Context): Value {
  const source = valueOf(node.source, context);
  if (!isObject(source)) return null;
  return navigated(node, viewFor(node, context), source, valuesOf(node.qualifiers, context));
}

/** The value of a navigation, given those of its source and its qualifiers. */
export function navigated(
  node: ExpressionOf<'navigate' | 'linkObjects'>,
  state: StateView,
  source: ObjectRef,
  qualifiers: readonly Value[],
): Value {
  const objects =
    node.kind === 'navigate'
      ? navigate(state, source, node.from, node.to, qualifiers)
      : linkObjectsAt(state, source, node.from, qualifiers);
  if (node.type.kind === 'collection') return collectionOf(resultKind(node.type, 'Set'), objects);
  if (objects.every((object) => object === objects[0])) return objects[0] ?? null;
  const role = node.kind === 'navigate' ? node.to.name : node.from.association.name;
  throw new AmbiguousNavigation(`${source.name}.${role} should be one object, but ${objects.length} are linked.`);
}

function participant(node: ExpressionOf<'participant'>, context: Context): Value {
  const source = valueOf(node.source, context);
  return isObject(source) ? participantOf(viewFor(node, context), source, node.to) : null;
}

function objectTest(node: ExpressionOf<'isNew' | 'inState'>, context: Context): Value {
  const source = valueOf(node.source, context);
  if (!isObject(source)) return null;
  if (node.kind === 'isNew') return context.pre !== undefined && !context.pre.exists(source);
  return viewFor(node, context).read(source, node.state.machine.field) === node.state.name;
}

function libraryCall({ operation, args }: ExpressionOf<'library'>, context: Context): Value {
  const source = valueOf(args[0], context);
  if (operation.shortCircuit?.on === source) return operation.shortCircuit.result;
  let result: Value;
  if (args.length === 1) result = operation.apply(source);
  else if (args.length === 2) result = operation.apply(source, valueOf(args[1], context));
  else result = operation.apply(source, ...valuesOf(args.slice(1), context));
  if (isCollection(source) && source.items.length >= 16 && !isQuick(operation.name, source.kind))
    spendOnItems(source.items.length);
  return result;
}

const constantTime = new Set('size isEmpty notEmpty at first last single isDefined oclIsUndefined'.split(' '));

/** Whether a standard operation's work does not grow with its source. */
export const isQuick = (operation: string, kind: CollectionKind): boolean =>
  constantTime.has(operation) || (isSortedKind(kind) && (operation === 'includes' || operation === 'excludes'));

/** The operation that a call on this object or data value runs. */
export const dispatch = (source: ObjectRef | DataValue, operation: Operation): Operation =>
  source.class.operations.get(operation.name) ?? operation;

function queryCall(node: ExpressionOf<'query'>, context: Context): Value {
  const self = valueOf(node.source, context) as ObjectRef | DataValue | null;
  if (self === null) return null;
  const operation = dispatch(self, node.operation);
  if (!operation.query) {
    throw new RuntimeFault(
      `${operation.owner.name}::${operation.name} has no OCL body, so an expression cannot call it.`,
    );
  }
  const args = valuesOf(node.args, context);
  const state = viewFor(node, context);
  const { checking } = context;
  const isChecked = hasContract(operation, checking);
  if (isChecked) checkQuery('pre', operation, [self, ...args], state, checking);
  const result = valueOfBody(operation.query, { state, frame: [self, ...args], checking });
  if (isChecked) checkQuery('post', operation, [self, ...args, result], state, checking);
  return result;
}

/** A value of a data type, if it keeps its constructor's contract. */
export function constructed(
  dataType: Class,
  values: readonly Value[],
  { state, checking }: Pick<Context, 'state' | 'checking'>,
): Value {
  const value: DataValue = { kind: 'data', class: dataType, values: values.map(checkedPart) };
  const { construction } = dataType;
  if (construction && hasContract(construction, checking)) {
    const frame = [value, ...value.values.slice(0, construction.parameters.length)];
    checkQuery('pre', construction, frame, state, checking);
    checkQuery('post', construction, frame, state, checking);
  }
  return value;
}

/** One whose conditions are being checked is called without them. */
export const hasContract = (operation: Operation, checking?: Context['checking']): boolean =>
  operation.pre.length + operation.post.length > 0 && !checking?.includes(operation);

function checkQuery(
  phase: 'pre' | 'post',
  operation: Operation,
  frame: Value[],
  state: StateView,
  checking: readonly Operation[] = [],
): void {
  const call = { self: frame[0], operation, args: frame.slice(1, 1 + operation.parameters.length) };
  checkConditions(phase, call, { state, frame, sent: [], checking: [...checking, operation] });
}
