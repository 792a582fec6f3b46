// A call of an operation without a body stands for one step for each successor that its contract allows.
import type { State } from '../runtime/state.ts';
import type { CallStep, Step } from '../runtime/step.ts';
import type { Plan } from './plan.ts';

export interface Variants {
  /** Each with its `effect`, in an order that depends on the state alone. None, if the contract cannot be met. */
  readonly steps: readonly CallStep[];
  /** Why there may be more, as a sentence. */
  readonly cutShort?: string;
  /** Why there are none: the conditions that clash. Given only where `extent` is `all`. */
  readonly clash?: { readonly failed: readonly string[]; readonly message: string };
}

/**
 * `all` keeps every invariant and multiplicity. `touched` keeps at least those of the objects that an effect changes,
 * and reads no more of the state than that takes; where all its effects keep the rest too, `all` gives the same.
 */
export type Extent = 'touched' | 'all';

export const hasNoBody = (step: Step): step is CallStep & { effect: undefined } =>
  step.kind === 'call' && !step.operation.body && !step.effect;

/** For an enabled call in a valid state, which it leaves as it was. */
export function variantsOf(_plan: Plan, _state: State, { operation }: CallStep, _extent: Extent): Variants {
  return { steps: [], cutShort: `${operation.owner.name}::${operation.name} has no body, and was left out.` };
}
