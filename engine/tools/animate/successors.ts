// The ways in which a call can go, where contracts decide it in whole or in part.
import { effectKey } from '../../execution/contracts/effect-key.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import { stepText } from '../../execution/runtime/step-text.ts';
import type { CallStep, Step, TraceStep } from '../../execution/runtime/step.ts';
import { readStatement, stepOf } from '../../execution/script/parse-step.ts';
import { performText } from '../../execution/script/replay.ts';
import { tryStep } from '../../execution/steps/calls.ts';
import { type Plan, planSteps } from '../../execution/steps/plan.ts';
import { hasVariants, variantsOf } from '../../execution/steps/variants.ts';
import { InputError } from '../../language/syntax/source.ts';

export interface Ways {
  /** At least one. A call that fails is one way, so that it can be looked into. */
  readonly steps: readonly TraceStep[];
  /** Why there may be more. */
  readonly cutShort?: string;
}

const stepIn = (state: Snapshot, text: string, effect?: string): Step | undefined =>
  stepOf(state.model, state, readStatement(state.model, state, text).statement, effect);

/** Under the plan's domains. Throws an `InputError` for a failure that a replay of the bare call would not show. */
export function waysOf(plan: Plan, state: Snapshot, text: string): Ways {
  const step = stepIn(state, text);
  if (!step || !hasVariants(step)) return { steps: [{ text }] };
  const { steps, error, cutShort } = tryStep(plan, state, step);
  if (steps.length > 0) return { steps: steps.map((variant) => stepText(state, variant)), cutShort };
  const bare = performText(state.model, state.clone(), { text }, { ignore: [...plan.ignore] });
  if (!bare.ok && bare.failure.message === error?.message) return { steps: [{ text }] };
  throw InputError.about('call', error?.message ?? cutShort ?? `${text} has no successor.`);
}

/** How many facts only one of the two changes, or both in different ways. */
function distanceBetween(...steps: [CallStep, CallStep]): number {
  const writes = steps.flatMap(({ effect = [] }) => effectKey(effect).split('\n').filter(Boolean));
  return 2 * new Set(writes).size - writes.length;
}

/**
 * Answers, and older projects, give a step with its whole effect, which is right only for the state and the model in
 * which it was found. This works out the choices behind it. Where it cannot be sure of them, the step stays as it is.
 */
export function withChoices(state: Snapshot, taken: TraceStep, ignore?: readonly string[]): TraceStep {
  if (taken.effect === undefined || taken.chosen) return taken;
  const [call, recorded] = [stepIn(state, taken.text), stepIn(state, taken.text, taken.effect)];
  if (!call || !hasVariants(call) || recorded?.kind !== 'call') return taken;
  if (!call.operation.body) {
    const mark = state.mark();
    const outcome = performText(state.model, state, taken, { ignore, invariants: false });
    state.rollback(mark);
    if (outcome.ok || outcome.failure.kind !== 'post') return taken;
  }
  const plan = { ...planSteps(state.model, state, { messages: [taken.text] }), ignore: new Set(ignore) };
  const { steps, isGuessed, cutShort } = variantsOf(plan, state, call, 'all');
  const [nearest] = steps
    .map((step) => ({ step, distance: distanceBetween(step, recorded) }))
    .sort((a, b) => a.distance - b.distance);
  const isSure = !isGuessed && cutShort === undefined && (call.operation.body !== undefined || steps.length === 1);
  return nearest && (isSure || nearest.distance === 0) ? { ...taken, ...stepText(state, nearest.step) } : taken;
}

/** The step with the effect that its choices have in this state. */
export function restated(state: Snapshot, taken: TraceStep, ignore?: readonly string[]): TraceStep {
  const call = taken.chosen && stepIn(state, taken.text);
  if (call?.kind !== 'call') return taken;
  const mark = state.mark();
  const outcome = performText(state.model, state, taken, { ignore, invariants: false });
  const effect = state.changesSince(mark);
  state.rollback(mark);
  return outcome.ok ? { ...taken, ...stepText(state, { ...call, effect, result: outcome.result }) } : taken;
}
