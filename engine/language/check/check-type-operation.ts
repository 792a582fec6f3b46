// Operations whose argument is not a value, but a type or a state.
import { oclType } from '../library/type-values.ts';
import { conformsTo, typeName } from '../model/conformance.ts';
import type { Expression, TypeOperationName } from '../model/ir.ts';
import { booleanType, collectionType, elementOf, type Type } from '../model/types.ts';
import type { ExpressionSyntaxOf, Name, Receiver } from '../syntax/tree.ts';
import { typed } from './check-expression.ts';
import { checkReceiver, implicitSource, warnOfDot } from './check-feature.ts';
import { applyLibrary, asCollection } from './check-library.ts';
import { collectEach } from './check-loop.ts';
import { checkAtPre, isIncomplete } from './check-member.ts';
import { findBinding, refer, rejected, reported, type Context } from './context.ts';
import { stateNamed } from './members.ts';
import { resolveType } from './resolve.ts';
import { mayOverlap } from './traps.ts';

function sourceOf(context: Context, { receiver, name }: { receiver?: Receiver; name: Name }): Expression {
  if (receiver) return checkReceiver(context, receiver, name);
  const source = implicitSource(context, name, () => true);
  return source ?? rejected(context, name.range, `'${name.text}' needs a value and '.' before it.`);
}

/** A cast of a collection cannot widen its elements while it narrows its kind. */
function canCast(from: Type, to: Type): boolean {
  if (from.kind !== 'collection' || to.kind !== 'collection') return mayOverlap(from, to);
  return conformsTo(from, to) || conformsTo(to, from);
}

export function checkTypeOperation(context: Context, syntax: ExpressionSyntaxOf<'typeOperation'>): Expression {
  const { name, receiver, range } = syntax;
  // The parser makes this node for these names alone.
  const operation = name.text as TypeOperationName;
  const whole = sourceOf(context, syntax);
  const given = syntax.type.kind === 'named' ? syntax.type.name : undefined;
  if (given && operation.startsWith('oclIs') && findBinding(context, given.text)?.variable.type === oclType) {
    const type = typed(context, { kind: 'feature', range: given.range, name: given, brackets: [] });
    return collectEach(context, whole, range, (source) => applyLibrary(context, name, 'dot', [source, type], range));
  }
  const target = resolveType(context, syntax.type);
  if (whole.type.kind === 'Error' || target.kind === 'Error') return reported(range);
  if (operation === 'selectByKind' || operation === 'selectByType') {
    if (receiver && !receiver.arrow) warnOfDot(context, name);
    const source = asCollection(whole);
    const type = collectionType(source.type.kind === 'collection' ? source.type.collection : 'Set', target);
    return { kind: 'typeOperation', type, range, operation, source, target };
  }
  const apply = (source: Expression): Expression => {
    const isCast = operation === 'oclAsType';
    if (isCast && !canCast(source.type, target)) {
      return rejected(
        context,
        syntax.type.range,
        `A value of type ${typeName(source.type)} cannot be cast to ${typeName(target)}.`,
      );
    }
    return { kind: 'typeOperation', type: isCast ? target : booleanType, range, operation, source, target };
  };
  return receiver && !receiver.arrow ? collectEach(context, whole, range, apply) : apply(whole);
}

export function checkInState(context: Context, syntax: ExpressionSyntaxOf<'inState'>): Expression {
  const { state: name, range } = syntax;
  const whole = sourceOf(context, syntax);
  const type = elementOf(whole.type);
  if (isIncomplete(context, type)) return reported(range);
  if (type.kind !== 'class' || type.stateMachines.length === 0) {
    return rejected(context, syntax.name.range, `${typeName(type)} has no state machine.`);
  }
  context.observer?.expectation?.(name.range, { kind: 'state', class: type });
  const state = type.stateMachines.flatMap((machine) => stateNamed(machine, name.text) ?? []).at(0);
  if (!state) {
    context.problems.unknown(name, ['states'], `${type.name} has no state '${name.text}'.`, () =>
      type.stateMachines.flatMap(({ states }) => states.map((one) => one.name)),
    );
    return reported(range);
  }
  refer(context, name, { kind: 'state', target: state });
  const atPre = checkAtPre(context, syntax);
  return collectEach(context, whole, range, (source) => ({
    kind: 'inState',
    type: booleanType,
    range,
    source,
    state,
    atPre,
  }));
}
