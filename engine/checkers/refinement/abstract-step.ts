// Whether one step of the abstract model leads from one state to another, by the runtime alone; and if not, why.
import { holds } from '../../execution/runtime/conditions.ts';
import { performStatement, performStep } from '../../execution/runtime/perform.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import { stepText } from '../../execution/runtime/step-text.ts';
import type { CallStep, Step } from '../../execution/runtime/step.ts';
import { tryStep } from '../../execution/steps/calls.ts';
import { candidatesIn } from '../../execution/steps/candidates.ts';
import { qualifiedNameOf } from '../../execution/steps/coverage.ts';
import type { Plan } from '../../execution/steps/plan.ts';
import { reachOf } from '../../execution/steps/reach.ts';
import { sourcesOf } from '../../execution/steps/sources.ts';
import { hasVariants, variantsOf } from '../../execution/steps/variants.ts';
import { faultOf } from '../../language/values/fault.ts';
import { type Change, changedCells, changesBetween, isSameChange } from './change.ts';

const mostReasons = 6;

export function stepMaking(plan: Plan, change: Change): string | undefined {
  const state = change.before.clone();
  const mark = state.mark();
  for (const candidate of candidatesIn(plan, state)) {
    for (const step of tryStep(plan, state, candidate).steps) {
      const isMeant = performStep(plan.model, state, step).ok && isSameChange(change, state);
      state.rollback(mark);
      if (isMeant) return stepText(state, step).text;
    }
  }
  return undefined;
}

function keepsPostconditions({ self, operation, args }: CallStep, { before, after }: Change): boolean {
  try {
    const context = { state: after, pre: before, frame: [self, ...args] };
    return operation.post.length > 0 && operation.post.every(({ expression }) => holds(expression, context));
  } catch (error) {
    faultOf(error);
    return false;
  }
}

/** Whether the call would make the change, if nothing kept it from running. */
function wouldMake({ model }: Plan, step: Step, change: Change): boolean {
  if (step.kind !== 'call') return false;
  const { body } = step.operation;
  // A contract that is met already changes nothing.
  if (!body)
    return keepsPostconditions(step, change) && !keepsPostconditions(step, { ...change, after: change.before });
  const state = change.before.clone();
  const frame = [step.self, ...step.args];
  return performStatement(model, state, body, { invariants: false }, frame).ok && isSameChange(change, state);
}

function effectOf({ model }: Plan, step: Step, before: Snapshot): string {
  const after = before.clone();
  performStep(model, after, step);
  return changesBetween({ before, after }).join('; ') || 'none';
}

/** The calls that would make the change but are refused; or else what the calls on the changed objects do. */
export function whyNoStep(plan: Plan, change: Change): string[] {
  const { before } = change;
  const changed = new Set(changedCells(change).map(({ object }) => object));
  const isNear = (step: Step): boolean => step.kind === 'call' && changed.has(step.self);
  const steps = candidatesIn(plan, before, { alsoRefused: true }).sort((a, b) => Number(isNear(b)) - Number(isNear(a)));
  const trials = steps.map((step) => ({ step, text: stepText(before, step).text, ...tryStep(plan, before, step) }));
  const barred = trials.flatMap(({ step, text, error }) =>
    error && wouldMake(plan, step, change)
      ? `${text} would make this change, but ${error.message.replace(`${text}: `, '')}`
      : [],
  );
  const others = (): string[] =>
    trials
      .filter(({ step, error }) => !error || isNear(step))
      .slice(0, mostReasons)
      .map(({ text, error, steps: [taken] }) =>
        taken
          ? `${text} has another effect: ${effectOf(plan, taken, before)}.`
          : (error?.message ?? `${text} has no effect.`),
      );
  const reasons = barred.length > 0 ? barred.slice(0, mostReasons) : others();
  return reasons.length > 0 ? reasons : ['No abstract call is enabled in the state before it.'];
}

/** Whether an operation's text lets it write each attribute that changes. */
function mayWrite(plan: Plan, call: Plan['calls'][number], change: Change): boolean {
  const { operations, statements } = reachOf({ ...plan, calls: [call] }, []);
  if ([...operations].some(({ body, query }) => !body && !query)) return true;
  if (statements.some(({ kind }) => kind === 'create' || kind === 'destroy')) return true;
  return changedCells(change).every(
    ({ field }) =>
      field.holds.kind !== 'attribute' ||
      statements.some((node) => node.kind === 'setAttribute' && node.attribute.field === field),
  );
}

/** The operations that might make the change with values that were not tried. */
export function doubtedOperations(plan: Plan, change: Change): string[] {
  const marks = new Set<string>();
  const state = change.before.clone();
  const isOpenEnded = (step: Step): step is CallStep => {
    const variants = hasVariants(step) ? variantsOf(plan, state, step, 'all') : undefined;
    if (step.kind !== 'call' || !variants) return false;
    const isPartial = variants.isGuessed === true || variants.cutShort !== undefined;
    return isPartial && (step.operation.body !== undefined || keepsPostconditions(step, change));
  };
  const openEnded = candidatesIn(plan, state, { marks }).filter(isOpenEnded);
  const guessed = sourcesOf(plan, marks).parameters.filter(({ source }) => source === 'guessed');
  const calls = plan.calls.filter(
    (call) =>
      guessed.some(({ name }) => name.startsWith(`${qualifiedNameOf(call.operation)}::`)) &&
      mayWrite(plan, call, change),
  );
  return [...new Set([...openEnded, ...calls].map(({ operation }) => qualifiedNameOf(operation)))];
}
