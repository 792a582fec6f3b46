// OCL as terms. It follows `runtime/evaluate.ts` case by case.
import { specialsOf } from '../../../execution/runtime/link-hierarchy.ts';
import { resultKind } from '../../../language/library/iterators.ts';
import { typeOperations } from '../../../language/library/type-tests.ts';
import { conformsTo, typeName } from '../../../language/model/conformance.ts';
import type { Expression, ExpressionOf, Variable } from '../../../language/model/ir.ts';
import type { Type } from '../../../language/model/types.ts';
import type { ObjectRef } from '../../../language/model/value.ts';
import { isSortedKind } from '../../../language/values/collection.ts';
import { atLeast, atMost, less, sum } from '../smt/arithmetic.ts';
import { approximate, placed, spend, Unsupported } from '../smt/ledger.ts';
import { and, type Formula, isNode, not, or, some, unknown } from '../smt/terms.ts';
import { collected } from '../symbolic/equality.ts';
import { merge, oneOf, onlyIf } from '../symbolic/merge.ts';
import {
  atom,
  choice,
  constant,
  type Entry,
  is,
  isFalse,
  isTrue,
  items,
  nothing,
  number,
  objectOptions,
  type Sym,
  truth,
} from '../symbolic/value.ts';
import { constructed, type Context, derived, queried } from './calls.ts';
import { asItems, collectionOperation, filtered, guardsOf } from './collection-operations.ts';
import { attempt, cutOff, raise, when } from './faults.ts';
import { iterate, iterator } from './iterators.ts';
import { allEqual, linksAt } from './links.ts';
import { scalarOperation } from './scalar-operations.ts';

export const valueOf = (node: Expression, context: Context): Sym => placed(node.range, () => encode(node, context));

export const valuesOf = (nodes: readonly Expression[], context: Context): Sym[] =>
  nodes.map((node) => valueOf(node, context));

export function bound(context: Context, variables: readonly Variable[], values: readonly Sym[]): Context {
  const frame = [...context.frame];
  variables.forEach(({ slot }, index) => (frame[slot] = values[index]));
  return { ...context, frame };
}

const viewFor = ({ atPre }: { atPre: boolean }, context: Context): Context =>
  atPre && context.pre ? { ...context, state: context.pre } : context;

function encode(node: Expression, context: Context): Sym {
  spend();
  switch (node.kind) {
    case 'literal':
      return constant(node.value);
    case 'object':
      return onlyIf(context.state.exists(node.object), atom(node.object));
    case 'variable':
      return context.frame[node.variable.slot] ?? nothing;
    case 'collection':
      return collected(
        node.collection,
        node.items.flatMap((item) => literalEntries(item, context)),
      );
    case 'tuple': {
      const parts = node.parts.toSorted((a, b) => (a.name < b.name ? -1 : 1));
      const values = parts.map(({ value }) => valueOf(value, context));
      return { kind: 'parts', defined: true, names: parts.map(({ name }) => name), parts: values };
    }
    case 'part':
      return partOf(valueOf(node.source, context), node.name);
    case 'attribute':
      return attributeOf(node, valueOf(node.source, context), viewFor(node, context));
    case 'navigate':
    case 'linkObjects':
      return navigation(node, context);
    case 'participant':
      return forObject(valueOf(node.source, context), (object) => participant(node, object, viewFor(node, context)));
    case 'allInstances':
      return items('Set', viewFor(node, context).state.allInstances(node.class));
    case 'library':
      return libraryCall(node, context);
    case 'query':
      return queryCall(node, context);
    case 'construct':
      return constructed(node.dataType, valuesOf(node.args, context), context);
    case 'iterator':
      return iterator(node, context);
    case 'iterate':
      return iterate(node, context);
    case 'let':
      return valueOf(node.body, bound(context, [node.variable], [valueOf(node.value, context)]));
    case 'if': {
      const condition = valueOf(node.condition, context);
      const then = when(isTrue(condition), () => valueOf(node.then, context));
      const otherwise = when(isFalse(condition), () => valueOf(node.else, context));
      return onlyIf(condition.defined, merge(isTrue(condition), then, otherwise));
    }
    case 'typeOperation':
      return typeOperation(node, valueOf(node.source, context));
    case 'messages':
      throw new Unsupported("messages ('^' and '^^')");
    case 'isNew':
      return forObject(valueOf(node.source, context), (object) => truth(not(context.pre?.exists(object) ?? true)));
    case 'inState':
      return forObject(valueOf(node.source, context), (object) =>
        truth(is(viewFor(node, context).state.read(object, node.state.machine.field), node.state.name)),
      );
  }
}

/** Works out a value for each object that the source may be. It is undefined where the source is. */
const forObject = (source: Sym, work: (object: ObjectRef) => Sym): Sym =>
  oneOf(
    objectOptions(source).map(([object, guard]) => ({ guard, value: when(guard, () => work(object)) })),
    source.defined,
  );

const longestRange = { fixed: 2_000n, open: 16n };

function literalEntries({ first, last }: ExpressionOf<'collection'>['items'][number], context: Context): Entry[] {
  const from = valueOf(first, context);
  if (!last) return [{ guard: true, value: from }];
  const to = valueOf(last, context);
  if (from.kind !== 'number' || to.kind !== 'number') return [{ guard: true, value: nothing }];
  const defined = and(from.defined, to.defined);
  const length = isNode(from.term) || isNode(to.term) ? longestRange.open : to.term - from.term + 1n;
  if (length > longestRange.fixed) throw new Unsupported(`a range of more than ${longestRange.fixed} numbers`);
  const isLonger = and(defined, less(sum([from.term, length - 1n]), to.term));
  if (isLonger !== false) cutOff('a range of numbers', last.range, isLonger);
  const terms = Array.from({ length: Number(length) }, (_, index) => sum([from.term, BigInt(index)]));
  return [
    { guard: not(defined), value: nothing },
    ...terms.map((term) => ({ guard: and(defined, atMost(term, to.term)), value: number(term) })),
  ];
}

const partOf = (source: Sym, name: string): Sym =>
  source.kind === 'parts' ? onlyIf(source.defined, source.parts[source.names.indexOf(name)] ?? nothing) : nothing;

function attributeOf({ attribute }: ExpressionOf<'attribute'>, source: Sym, context: Context): Sym {
  const { state } = context;
  const { field, derive, name } = attribute;
  if (field) return forObject(source, (object) => state.read(object, field));
  if (!derive) return partOf(source, name);
  const deriving = (guard: Formula, self: Sym): Sym =>
    onlyIf(
      guard,
      when(guard, () => derived(context, attribute, [self])),
    );
  if (source.kind === 'parts') return deriving(source.defined, source);
  return forObject(source, (object) => deriving(state.exists(object), atom(object)));
}

function navigation(node: ExpressionOf<'navigate' | 'linkObjects'>, context: Context): Sym {
  const { from, type } = node;
  const source = valueOf(node.source, context);
  const qualifiers = node.qualifiers.map((each) => when(source.defined, () => valueOf(each, context)));
  const kind = resultKind(type, 'Set');
  const { association } = from;
  const isComputed = node.kind === 'navigate' && node.to.derive !== undefined && association.ends.length === 2;
  const hasOpenOrder =
    !isSortedKind(kind) && (specialsOf(association).length > 0 || (association.isDerived && !isComputed));
  if (hasOpenOrder) approximate(`The solver does not know the order of the links that ${association.name} gathers.`);
  return forObject(source, (object) => {
    const entries = linksAt(viewFor(node, context), object, from).map((link) => ({
      guard: and(link.guard, qualifiers.length === 0 || allEqual(link.qualifiers[from.index], qualifiers)),
      value: node.kind === 'navigate' ? link.objects[node.to.index] : link.linkObject ? atom(link.linkObject) : nothing,
      rank: hasOpenOrder ? unknown('Int') : link.ranks[from.index],
    }));
    const reached = collected(kind, entries);
    if (type.kind === 'collection') return reached;
    raise({ ambiguous: atLeast(2, guardsOf(reached.entries)) });
    return choice(
      reached.entries.flatMap(({ guard, value }) => objectOptions(value).map(([target]) => [target, guard] as const)),
    );
  });
}

function participant({ to }: ExpressionOf<'participant'>, object: ObjectRef, { state }: Context): Sym {
  const { association } = object.class;
  const link = association && state.linksOf(association).find(({ linkObject }) => linkObject === object);
  return link ? onlyIf(link.guard, link.objects[to.index]) : nothing;
}

function libraryCall(node: ExpressionOf<'library'>, context: Context): Sym {
  const { operation } = node;
  const source = valueOf(node.args[0], context);
  const isDecided = operation.shortCircuit ? (operation.shortCircuit.on ? isTrue : isFalse)(source) : false;
  const args = [source, ...node.args.slice(1).map((arg) => when(not(isDecided), () => valueOf(arg, context)))];
  return operation.family === 'collection' ? collectionOperation(operation.name, args) : scalarOperation(node, args);
}

function queryCall(node: ExpressionOf<'query'>, context: Context): Sym {
  const source = valueOf(node.source, context);
  if (source.defined === false) return nothing;
  const { value: args, faults } = attempt(() => valuesOf(node.args, context));
  raise(faults, source.defined);
  const { name } = node.operation;
  const view = viewFor(node, context);
  if (source.kind !== 'parts')
    return forObject(source, (self) =>
      queried(view, self.class.operations.get(name) ?? node.operation, [atom(self), ...args]),
    );
  const operation = source.dataType?.operations.get(name) ?? node.operation;
  return onlyIf(
    source.defined,
    when(source.defined, () => queried(view, operation, [source, ...args])),
  );
}

/** `type` is the value's static type. */
function passesTest(test: 'oclIsKindOf' | 'oclIsTypeOf', value: Sym, type: Type, target: Type): Formula {
  if (test === 'oclIsKindOf' && conformsTo(type, target)) return true;
  const passes = (sample: Parameters<typeof typeOperations.oclIsKindOf>[0]): boolean =>
    typeOperations[test](sample, target) === true;
  const ifDefined = (): Formula => {
    if (value.kind === 'nothing') return false;
    if (value.kind === 'choice') return some([...value.options].map(([each, guard]) => passes(each) && guard));
    if (value.kind === 'truth' || value.kind === 'text') return passes(value.kind === 'truth' || '');
    if (value.kind === 'parts' && value.dataType) return passes({ kind: 'data', class: value.dataType, values: [] });
    if (target.kind === 'class' || target.kind === 'enumeration') return false;
    if (value.kind === 'number' && type.kind === 'Integer' && target.kind !== 'UnlimitedNatural') return passes(0);
    throw new Unsupported(`a test of this value for the type ${typeName(target)}`);
  };
  return or(and(value.defined, ifDefined()), and(not(value.defined), passes(null)));
}

function typeOperation({ operation, target, source: { type } }: ExpressionOf<'typeOperation'>, source: Sym): Sym {
  if (operation === 'oclIsKindOf' || operation === 'oclIsTypeOf')
    return truth(passesTest(operation, source, type, target));
  const narrowed = (value: Sym): Sym =>
    value.kind === 'choice'
      ? choice([...value.options].filter(([each]) => typeOperations.oclIsKindOf(each, target)))
      : value;
  if (operation === 'oclAsType')
    return source.kind === 'choice'
      ? narrowed(source)
      : onlyIf(passesTest('oclIsKindOf', source, type, target), source);
  const test = operation === 'selectByKind' ? 'oclIsKindOf' : 'oclIsTypeOf';
  const element = type.kind === 'collection' ? type.element : type;
  const selected = filtered(asItems(source), ({ value }) =>
    and(test === 'oclIsTypeOf' || value.defined, passesTest(test, value, element, target)),
  );
  return { ...selected, entries: selected.entries.map((entry) => ({ ...entry, value: narrowed(entry.value) })) };
}
