// The runtime's word on a step that the search has found. The two executors must agree: where they do not, Clew has a
// bug, and says so rather than show a trace that is not real.
import { violations } from '../../execution/runtime/constraints.ts';
import { violationFailure } from '../../execution/runtime/failure.ts';
import { performStep } from '../../execution/runtime/perform.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import { stepText } from '../../execution/runtime/step-text.ts';
import type { Step, StepError, TraceStep } from '../../execution/runtime/step.ts';
import { errorFrom, tryStep } from '../../execution/steps/calls.ts';
import { labelOf } from '../../execution/steps/candidates.ts';
import { hasVariants, variantsOf } from '../../execution/steps/variants.ts';
import { equalValues } from '../../language/values/compare.ts';
import type { Space } from './space/space.ts';

const disagreement = (step: Step): Error => new Error(`The search and the runtime disagree about ${labelOf(step)}.`);

function isState(space: Space, snapshot: Snapshot, words: Int32Array): boolean {
  const state = space.view(words);
  return (
    [...snapshot.objects()].every((object) => state.exists(object)) &&
    space.dictionary.cells.every((cell) => {
      const { object, field } = cell;
      return !object || equalValues(state.get(cell), field ? snapshot.read(object, field) : snapshot.exists(object));
    })
  );
}

/** The step as a trace holds it, once the runtime has taken it from one packed state and come to the other. */
export function witnessOf(space: Space, from: Int32Array, step: Step, to: Int32Array): TraceStep {
  const { plan } = space;
  const snapshot = space.unpack(from);
  const mark = snapshot.mark();
  const arrives = (variant: Step): boolean => {
    const isThere =
      performStep(plan.model, snapshot, variant, { ignore: [...plan.ignore] }).ok && isState(space, snapshot, to);
    snapshot.rollback(mark);
    return isThere;
  };
  // A contract is solved as the search solved it, so that the same limits are met.
  for (const extent of ['touched', 'all'] as const) {
    const variant = (hasVariants(step) ? variantsOf(plan, snapshot, step, extent).steps : [step]).find(arrives);
    if (variant) return stepText(snapshot, variant);
  }
  throw disagreement(step);
}

export function failureOf(space: Space, from: Int32Array, step: Step): { step: TraceStep; error: StepError } {
  const snapshot = space.unpack(from);
  const { error } = tryStep(space.plan, snapshot, step);
  if (!error) throw disagreement(step);
  return { step: stepText(snapshot, step), error };
}

/** Without the effect, and without asking the runtime to take the step. */
export const plainTextOf = (space: Space, from: Int32Array, step: Step): string =>
  stepText(space.view(from), step).text;

/** Of a start state that is not valid. */
export function startError({ plan }: Space): StepError {
  return errorFrom(violationFailure(violations(plan.model, plan.start, [...plan.ignore]), plan.start, false));
}
