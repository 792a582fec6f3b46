// OCL in a state with any number of objects. It follows `runtime/evaluate.ts`.
import { resultKind } from '../../../../language/library/iterators.ts';
import type { Expression, ExpressionOf, Variable } from '../../../../language/model/ir.ts';
import type { Attribute, Class, Operation } from '../../../../language/model/model.ts';
import { implementationsOf } from '../../../../language/model/walk.ts';
import { isSortedKind, isUniqueKind } from '../../../../language/values/collection.ts';
import { variable } from '../../smt/binders.ts';
import { placed, Unsupported } from '../../smt/ledger.ts';
import { all, and, type Formula, type Node, not, or } from '../../smt/terms.ts';
import { onlyItem } from '../logic/choice.ts';
import { atLeastItems, contains, equal, filtered } from '../logic/families.ts';
import { constant, dataValue, isOfClass, isOfKind, objectSort } from '../logic/sorts.ts';
import {
  asDefined,
  type Family,
  isFalse,
  isTrue,
  items,
  merge,
  nothing,
  number,
  onlyIf,
  single,
  truth,
  unranked,
  type Val,
} from '../logic/value.ts';
import { stateNumber } from './any-state.ts';
import { doubt, where } from './doubts.ts';
import { iteration, unknownIteration } from './iterators.ts';
import { objectsAcross } from './links.ts';
import { gathered, libraryValue, rangeOf } from './operations.ts';
import type { OpenState } from './state.ts';

export interface Context {
  readonly state: OpenState;
  /** What `@pre` reads; the same as `state` unless given. */
  readonly pre?: OpenState;
  readonly frame: readonly Val[];
  /** The queries and derivations under way. */
  readonly active?: readonly (Operation | Attribute)[];
}

export const valueOf = (node: Expression, context: Context): Val => placed(node.range, () => encode(node, context));

export const holdsIn = (condition: Expression, context: Context): Formula => isTrue(valueOf(condition, context));

export function bound(context: Context, { slot }: Variable, value: Val): Context {
  const frame = [...context.frame];
  frame[slot] = value;
  return { ...context, frame };
}

const viewFor = ({ atPre }: { atPre: boolean }, { state, pre }: Context): OpenState => (atPre && pre ? pre : state);

/** Undefined where the source is. */
function fromObject(source: Val, work: (object: Node) => Val): Val {
  if (source.defined === false) return nothing;
  if (source.kind !== 'atom' || source.term.sort !== objectSort)
    throw new Unsupported('this on anything but an object');
  return onlyIf(
    source.defined,
    where(source.defined, () => work(source.term)),
  );
}

/** The classes whose direct instances run this implementation. */
export const classesRunning = (operation: Operation): Class[] =>
  operation.owner.descendants.filter(({ operations }) => operations.get(operation.name) === operation);

function within(definition: Operation | Attribute, state: OpenState, frame: readonly Val[], outer: Context): Context {
  const { active = [] } = outer;
  if (active.includes(definition)) throw new Unsupported(`the recursion of ${definition.name}`);
  return { state, frame, active: [...active, definition] };
}

function requireContract(operation: Operation, context: Context, result: Val): void {
  const after = { ...context, frame: [...context.frame, result] };
  doubt(not(all(operation.pre.map(({ expression }) => holdsIn(expression, context)))));
  doubt(not(all(operation.post.map(({ expression }) => holdsIn(expression, after)))));
}

function queryCall(node: ExpressionOf<'query'>, context: Context): Val {
  const self = valueOf(node.source, context);
  const run = (operation: Operation): Val => {
    if (!operation.query) throw new Unsupported(`a query without a body, ${operation.name}`);
    const inputs = [asDefined(self), ...node.args.map((arg) => valueOf(arg, context))];
    const inner = within(operation, viewFor(node, context), inputs, context);
    const result = valueOf(operation.query, inner);
    requireContract(operation, inner, result);
    return result;
  };
  if (self.kind === 'parts') {
    const operation = self.dataType?.operations.get(node.operation.name) ?? node.operation;
    return onlyIf(
      self.defined,
      where(self.defined, () => run(operation)),
    );
  }
  return fromObject(self, (object) =>
    implementationsOf(node.operation).reduce<Val>((others, operation, index) => {
      const isRun = isOfClass(object, classesRunning(operation));
      return merge(
        index === 0 || isRun,
        where(isRun, () => run(operation)),
        others,
      );
    }, nothing),
  );
}

const partOf = (source: Val, name: string): Val =>
  source.kind === 'parts' ? onlyIf(source.defined, source.parts[source.names.indexOf(name)] ?? nothing) : nothing;

function attributeOf(node: ExpressionOf<'attribute'>, context: Context): Val {
  const { attribute } = node;
  const { field, derive } = attribute;
  const [source, state] = [valueOf(node.source, context), viewFor(node, context)];
  if (field) return fromObject(source, (object) => state.read(object, field));
  if (!derive) return partOf(source, attribute.name);
  const isThere = and(source.defined, source.kind !== 'atom' || !state.mayLack || state.exists(source.term));
  const inner = within(attribute, state, [asDefined(source)], context);
  return onlyIf(
    isThere,
    where(isThere, () => valueOf(derive, inner)),
  );
}

function navigation(node: ExpressionOf<'navigate' | 'linkObjects' | 'participant'>, context: Context): Val {
  const { association } = node.kind === 'participant' ? node.to : node.from;
  const { length } = association.ends;
  const [from, to] = ['from' in node ? node.from.index : length, 'to' in node ? node.to.index : length];
  return fromObject(valueOf(node.source, context), (object) => {
    const found = objectsAcross(viewFor(node, context), association, object, from, to);
    if (node.type.kind === 'collection')
      return gathered(
        resultKind(node.type, 'Set'),
        keepsOrder(node) ? found : unranked(found),
        length > 2 && to < length,
        true,
      );
    doubt(atLeastItems(2, found));
    return onlyItem(found);
  });
}

const keepsOrder = (node: ExpressionOf<'navigate' | 'linkObjects' | 'participant'>): boolean =>
  'from' in node &&
  node.from.association.ends.length === 2 &&
  node.from.association.ends[1 - node.from.index].isOrdered;

function collectionLiteral(node: ExpressionOf<'collection'>, context: Context): Val {
  const { collection } = node;
  const families: Family[] = [];
  for (const [place, item] of node.items.entries()) {
    const first = valueOf(item.first, context);
    const own = [single(first, true, isSortedKind(collection) ? undefined : BigInt(place))];
    if (item.last) {
      const [last, index] = [valueOf(item.last, context), variable('Int')];
      const defined = and(first.defined, last.defined);
      const numbers = { variables: [index], guard: and(defined, rangeOf(index, first, last)), value: number(index) };
      own.splice(0, 1, numbers, single(nothing, not(defined)));
    }
    families.push(...filtered(own, ({ value }) => !isUniqueKind(collection) || not(contains(families, value))));
  }
  return items(collection, families);
}

function typeOperation(
  { operation, source: sourceNode, target }: ExpressionOf<'typeOperation'>,
  context: Context,
): Val {
  const source = valueOf(sourceNode, context);
  const passes = (value: Val): Formula => {
    const isExact = operation === 'oclIsTypeOf' || operation === 'selectByType';
    const isObject = value.kind === 'atom' && value.term.sort === objectSort;
    if (target.kind !== 'class' || (!isObject && value.kind !== 'nothing'))
      throw new Unsupported('a type test on anything but an object');
    const fits = isObject && (isExact ? isOfClass(value.term, [target]) : isOfKind(value.term, target));
    return isExact ? and(value.defined, fits) : or(not(value.defined), fits);
  };
  if (operation === 'oclAsType') return onlyIf(passes(source), source);
  if (operation === 'oclIsKindOf' || operation === 'oclIsTypeOf') return truth(passes(source));
  if (source.kind !== 'items') return nothing;
  return { ...source, families: filtered(source.families, ({ value }) => and(value.defined, passes(value))) };
}

function libraryCall(node: ExpressionOf<'library'>, context: Context): Val {
  const [source, ...rest] = node.args;
  const first = valueOf(source, context);
  const { shortCircuit } = node.operation;
  const goesOn = !shortCircuit || not(shortCircuit.on ? isTrue(first) : isFalse(first));
  return libraryValue(node, [first, ...where(goesOn, () => rest.map((arg) => valueOf(arg, context)))]);
}

function encode(node: Expression, context: Context): Val {
  const of = (part: Expression): Val => valueOf(part, context);
  switch (node.kind) {
    case 'literal':
      return constant(node.value);
    case 'variable':
      return context.frame[node.variable.slot] ?? nothing;
    case 'collection':
      return collectionLiteral(node, context);
    case 'tuple': {
      const parts = node.parts.toSorted((a, b) => (a.name < b.name ? -1 : 1));
      return {
        kind: 'parts',
        defined: true,
        names: parts.map(({ name }) => name),
        parts: parts.map(({ value }) => of(value)),
      };
    }
    case 'part':
      return partOf(of(node.source), node.name);
    case 'attribute':
      return attributeOf(node, context);
    case 'navigate':
    case 'linkObjects':
    case 'participant':
      return navigation(node, context);
    case 'allInstances':
      return items('Set', viewFor(node, context).instances(node.class));
    case 'library':
      return libraryCall(node, context);
    case 'query':
      return queryCall(node, context);
    case 'construct': {
      const { construction } = node.dataType;
      const args = node.args.map(of);
      const value = dataValue(node.dataType, args);
      const inputs = [value, ...args.slice(0, construction?.parameters.length)];
      if (construction) requireContract(construction, within(construction, context.state, inputs, context), nothing);
      return value;
    }
    case 'iterator':
    case 'iterate': {
      const source = of(node.source);
      if (source.kind !== 'items') return nothing;
      const work = (): Val =>
        node.kind === 'iterate' ? unknownIteration(node, context) : iteration(node, source, context);
      return onlyIf(source.defined, where(source.defined, work));
    }
    case 'let':
      return valueOf(node.body, bound(context, node.variable, of(node.value)));
    case 'if': {
      const condition = of(node.condition);
      const [then, otherwise] = [
        where(isTrue(condition), () => of(node.then)),
        where(isFalse(condition), () => of(node.else)),
      ];
      return onlyIf(condition.defined, merge(isTrue(condition), then, otherwise));
    }
    case 'typeOperation':
      return typeOperation(node, context);
    case 'isNew':
      return fromObject(of(node.source), (object) =>
        truth(context.pre !== undefined && not(context.pre.exists(object))),
      );
    case 'inState': {
      const { machine, name } = node.state;
      return fromObject(of(node.source), (object) =>
        truth(equal(viewFor(node, context).read(object, machine.field), number(stateNumber(machine, name)))),
      );
    }
    case 'object':
    case 'messages':
      throw new Unsupported(node.kind === 'object' ? 'the name of an object' : 'messages');
  }
}
