// How far what was observed decides a call that has only a contract.
import { AlteredView } from '../../execution/runtime/altered-view.ts';
import { holds } from '../../execution/runtime/conditions.ts';
import { evaluate } from '../../execution/runtime/evaluate.ts';
import type { Change, StateView } from '../../execution/runtime/state.ts';
import type { CallStep } from '../../execution/runtime/step.ts';
import type { Expression } from '../../language/model/ir.ts';
import { isObject } from '../../language/model/value.ts';
import { operandsOf, subexpressions } from '../../language/model/walk.ts';
import { cellKey, WatchedView } from './watched-view.ts';

/** An observation may choose the value of something that the contract speaks of, but not change anything else. */
export function keepsToContract(
  state: StateView,
  plain: readonly CallStep[],
  { effect = [], ...call }: CallStep,
): boolean {
  const spokenOf = new Set(
    plain.flatMap((each) => each.effect ?? []).map(({ object, field }) => cellKey(object, field)),
  );
  const after = new WatchedView(AlteredView.after(state, effect), (key) => spokenOf.add(key));
  const frame = [call.self, ...call.args, call.result ?? null];
  for (const { expression } of call.operation.post) holds(expression, { state: after, pre: state, frame });
  const isSpokenOf = ({ object, field }: Change): boolean =>
    spokenOf.has(cellKey(object, field)) || !state.exists(object);
  const associationOf = ({ field }: Change) =>
    field?.holds.kind === 'links' ? field.holds.end.association : undefined;
  const associations = new Set(effect.filter(isSpokenOf).flatMap((change) => associationOf(change) ?? []));
  return effect.every((change) => {
    const association = associationOf(change);
    return isSpokenOf(change) || (association !== undefined && associations.has(association));
  });
}

/** Whether each value that the postconditions read after the call was itself observed, so that no guess can matter. */
export function leavesNothingOpen(state: StateView, call: CallStep, equations: readonly Expression[]): boolean {
  const { self, args, operation } = call;
  const frame = [self, ...args];
  const isGiven = (node: Expression): boolean =>
    node.kind === 'object' || (node.kind === 'variable' && node.variable.slot < frame.length);
  const isResult = (node: Expression): boolean =>
    node.kind === 'variable' && node.variable.slot === operation.result?.slot;
  const keyOf = (node: Expression): string | undefined => {
    if (isResult(node)) return 'result';
    if (node.kind !== 'attribute' || !node.attribute.field || !isGiven(node.source)) return undefined;
    const object = evaluate(node.source, { state, frame });
    return isObject(object) ? cellKey(object, node.attribute.field) : undefined;
  };
  const observed = new Set(equations.flatMap((equation) => keyOf(operandsOf(equation)[0]) ?? []));
  const isOpen = (node: Expression): boolean =>
    isResult(node) || node.kind === 'isNew' || ('atPre' in node && !node.atPre);
  return operation.post
    .flatMap(({ expression }) => subexpressions(expression))
    .every((node) => !isOpen(node) || observed.has(keyOf(node) ?? ''));
}
