// The candidates of one state, tried by the runtime alone.
import type { Expression } from '../../language/model/ir.ts';
import { faultOf } from '../../language/values/fault.ts';
import { holds } from '../runtime/conditions.ts';
import type { Failure } from '../runtime/failure.ts';
import { performStep } from '../runtime/perform.ts';
import type { Snapshot } from '../runtime/snapshot.ts';
import { stepText } from '../runtime/step-text.ts';
import type { Step, StepError, TraceStep } from '../runtime/step.ts';
import { candidatesIn } from './candidates.ts';
import type { Plan } from './plan.ts';
import { hasVariants, variantsOf } from './variants.ts';

export interface Trial {
  /** The steps that succeed and that the plan allows: at most one, unless the operation has no body. */
  readonly steps: readonly Step[];
  /** A refusal, or the error in which the step ends. */
  readonly error?: StepError;
  /** The option that rules out a step that succeeds. */
  readonly excludedBy?: 'within' | 'step';
  /** Why there may be more steps. */
  readonly cutShort?: string;
}

export const errorFrom = ({ kind, failed, message }: Failure): StepError => ({ kind, failed, message });

function exclusionOf({ within, step }: Plan, state: Snapshot, mark: number): Trial['excludedBy'] {
  const fails = (condition?: Expression): boolean => {
    try {
      return condition !== undefined && !holds(condition, { state, pre: state.past(mark), frame: [] });
    } catch (error) {
      faultOf(error);
      return true;
    }
  };
  return fails(step) ? 'step' : fails(within) ? 'within' : undefined;
}

/** Leaves the state as it was. */
export function tryStep(plan: Plan, state: Snapshot, step: Step): Trial {
  let variants: readonly Step[] = [step];
  let cutShort: string | undefined;
  if (hasVariants(step)) {
    const solved = variantsOf(plan, state, step, 'all');
    if (solved.failure) return { steps: [], error: errorFrom(solved.failure.describe()), cutShort: solved.cutShort };
    ({ steps: variants, cutShort } = solved);
  }
  const steps: Step[] = [];
  let error: StepError | undefined;
  let excludedBy: Trial['excludedBy'];
  for (const variant of variants) {
    const mark = state.mark();
    const outcome = performStep(plan.model, state, variant, { ignore: [...plan.ignore] });
    if (!outcome.ok) {
      error ??= errorFrom(outcome.failure);
      continue;
    }
    const exclusion = exclusionOf(plan, state, mark);
    state.rollback(mark);
    if (exclusion) excludedBy = exclusion;
    else steps.push(variant);
  }
  return { steps, error, cutShort, excludedBy: steps.length ? undefined : excludedBy };
}

export interface ListedCall {
  readonly call: string;
  /** Whether it is not refused. An enabled call may still end in an error. */
  readonly enabled: boolean;
  /** What refuses it. */
  readonly failed: readonly string[];
  /** The refusal or the error, as a sentence. */
  readonly message?: string;
  readonly error?: StepError;
  readonly excludedBy?: Trial['excludedBy'];
  /** For an operation without a body: one for each successor. */
  readonly choices?: readonly TraceStep[];
  readonly cutShort?: string;
}

export function describeCall(plan: Plan, state: Snapshot, step: Step): ListedCall {
  const { steps, error, excludedBy, cutShort } = tryStep(plan, state, step);
  const call = stepText(state, step).text;
  if (error?.kind === 'pre') return { call, enabled: false, failed: error.failed, message: error.message };
  const choices = hasVariants(step) ? steps.map((variant) => stepText(state, variant)) : undefined;
  return { call, enabled: true, failed: [], message: error?.message, error, excludedBy, choices, cutShort };
}

export const listCalls = (plan: Plan, state: Snapshot): ListedCall[] =>
  candidatesIn(plan, state, { alsoRefused: true }).map((step) => describeCall(plan, state, step));
