// A call that one condition alone refuses would pass without that condition. So the arguments that can be derived
// without it are all that need to be tried.
import type { Domain } from '../../execution/domains/domains.ts';
import { cached } from '../../execution/runtime/cached.ts';
import type { StateView } from '../../execution/runtime/state.ts';
import type { CallStep } from '../../execution/runtime/step.ts';
import { candidatesIn, TooManyCandidates } from '../../execution/steps/candidates.ts';
import type { Plan, PlannedCall } from '../../execution/steps/plan.ts';
import type { Expression } from '../../language/model/ir.ts';
import type { Operation } from '../../language/model/model.ts';
import { faultOf } from '../../language/values/fault.ts';
import { isConnective } from './decisions.ts';

const mostSteps = 2000;

/** `value` is the truth that the whole should tend to. Under `xor` either may help, so all of that goes. */
function without(node: Expression, condition: Expression, value: boolean): Expression {
  const dropped: Expression = { kind: 'literal', value, type: node.type, range: node.range };
  if (node === condition) return dropped;
  if (!isConnective(node)) return node;
  const { name } = node.operation;
  const isNegated = (index: number): boolean => name === 'not' || (name === 'implies' && index === 0);
  const args = node.args.map((each, index) => without(each, condition, value !== isNegated(index)));
  if (args.every((each, index) => each === node.args[index])) return node;
  return name === 'xor' ? dropped : { ...node, args };
}

const relaxed = cached((operation: Operation) =>
  cached((condition: Expression): Operation => ({
    ...operation,
    pre: operation.pre.map((each) => ({ ...each, expression: without(each.expression, condition, true) })),
  })),
);

/** `isExact` says that no other call is refused for this condition alone. */
export function callsWithout(
  plan: Plan,
  state: StateView,
  call: PlannedCall,
  condition: Expression,
): { steps: CallStep[]; isExact: boolean } {
  const { operation } = call;
  const domains = call.domains.map((domain): Domain =>
    domain.kind === 'instances' ? { kind: 'values', values: [...state.instances(domain.class), null] } : domain,
  );
  const calls = [{ ...call, domains, operation: relaxed(operation)(condition) }];
  const marks = new Set<string>();
  try {
    const steps = candidatesIn({ ...plan, calls }, state, { marks }) as CallStep[];
    return {
      steps: steps.slice(0, mostSteps).map((step) => ({ ...step, operation })),
      isExact: steps.length <= mostSteps && ![...marks].some((mark) => mark.startsWith('guessed ')),
    };
  } catch (error) {
    if (!(error instanceof TooManyCandidates)) faultOf(error);
    return { steps: [], isExact: false };
  }
}
