// Preconditions as logic over their conditions, to tell which condition alone decides a call.
import type { Context } from '../../execution/runtime/evaluate.ts';
import { evaluate } from '../../execution/runtime/evaluate.ts';
import type { Expression, ExpressionOf } from '../../language/model/ir.ts';
import type { Value } from '../../language/model/value.ts';
import { faultOf } from '../../language/values/fault.ts';

const connectives = new Set(['and', 'or', 'xor', 'not', 'implies']);

export const isConnective = (node: Expression): node is ExpressionOf<'library'> =>
  node.kind === 'library' && connectives.has(node.operation.name);

/** The parts between `and`, `or`, `xor`, `not` and `implies`. */
export const conditionsIn = (node: Expression): Expression[] =>
  isConnective(node) ? node.args.flatMap(conditionsIn) : [node];

/** One that cannot be evaluated is undefined. */
export function truthOf(node: Expression, { state, frame }: Context): Value {
  try {
    return evaluate(node, { state, frame: [...frame] });
  } catch (error) {
    faultOf(error);
    return null;
  }
}

const combined = (node: Expression, truth: (condition: Expression) => Value): Value =>
  isConnective(node) ? node.operation.apply(...node.args.map((each) => combined(each, truth))) : truth(node);

export interface Decision {
  readonly passes: boolean;
  /** The conditions of which each, with another value, would turn the outcome. */
  readonly causes: readonly Expression[];
}

/** All the preconditions must hold. */
export function decide(preconditions: readonly Expression[], context: Context): Decision {
  const truths = new Map(preconditions.flatMap(conditionsIn).map((node) => [node, truthOf(node, context)]));
  const passesWith = (turned?: Expression, value?: boolean): boolean =>
    preconditions.every(
      (each) => combined(each, (node) => (node === turned ? value : truths.get(node)) ?? null) === true,
    );
  const passes = passesWith();
  const causes = [...truths.keys()].filter((node) => [true, false].some((value) => passesWith(node, value) !== passes));
  return { passes, causes };
}
