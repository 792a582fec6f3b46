// A call that a contract decides, in whole or in part, stands for one step for each successor that it can have.
import { type Extent, solve } from '../contracts/solve.ts';
import { chosenByContract } from '../contracts/substitute.ts';
import type { Operation } from '../model/model.ts';
import { substatements } from '../model/walk.ts';
import { cached } from '../runtime/cached.ts';
import type { Failure } from '../runtime/failure.ts';
import { attempt, performStep } from '../runtime/perform.ts';
import type { State } from '../runtime/state.ts';
import type { CallStep, Step } from '../runtime/step.ts';
import type { Plan } from './plan.ts';
import { implementationsOf } from './reach.ts';

export interface Variants {
  /** Each with its `effect`, in an order that depends on the state alone. */
  readonly steps: readonly CallStep[];
  /** Why there may be more, as a sentence. */
  readonly cutShort?: string;
  /** Set where the call is refused or ends in an error. It takes more work to word, so it is a function. */
  readonly failure?: { readonly kind: Failure['kind']; describe(): Failure };
}

const mostRuns = 10_000;

const callsBodiless = cached((operation: Operation): boolean => {
  const callees = new Set([operation]);
  for (const { body, query, owner } of callees) {
    if (!body && !query && !owner.isAbstract) return true;
    for (const node of body ? substatements(body) : []) {
      if (node.kind === 'call') for (const callee of implementationsOf(node.operation)) callees.add(callee);
    }
  }
  return false;
});

export const hasVariants = (step: Step): step is CallStep & { effect: undefined } =>
  step.kind === 'call' && !step.effect && (!step.operation.body || callsBodiless(step.operation));

function solvedVariants(plan: Plan, state: State, step: CallStep, extent: Extent): Variants {
  const { model, domains } = plan;
  const options = { invariants: false, ignore: [...plan.ignore] };
  let variants: Variants = { steps: [] };
  const entered = attempt(model, state, options, (execution) => {
    const call = execution.enter(step.self, step.operation, step.args);
    const { successors, cutShort } = solve({ setting: plan, state, call, extent });
    variants = { steps: successors.map((successor) => ({ ...step, ...successor })), cutShort };
    return null;
  });
  if (!entered.ok) return { steps: [], failure: { kind: entered.failure.kind, describe: () => entered.failure } };
  if (variants.steps.length > 0 || variants.cutShort !== undefined) return variants;
  const describe = (): Failure => {
    const outcome = performStep(model, state, step, { ...options, withoutBody: chosenByContract({ domains }) });
    if (outcome.ok) throw new Error('A contract with no successor was met.');
    return outcome.failure;
  };
  return { steps: [], failure: { kind: 'post', describe } };
}

/** Runs a body once for each way in which the contracts that it calls can choose. */
function runVariants({ model, domains, ignore }: Plan, state: State, step: CallStep): Variants {
  const { owner, name } = step.operation;
  const mark = state.mark();
  const steps: CallStep[] = [];
  const choices: { taken: number; count: number }[] = [];
  let cutShort: string | undefined;
  let failed: Failure | undefined;
  let runs = 0;
  do {
    let place = 0;
    let isUndecided = false;
    const withoutBody = chosenByContract({
      domains,
      choose({ successors, cutShort: reason }) {
        cutShort ??= reason;
        isUndecided = reason !== undefined && successors.length === 0;
        return (choices[place++] ??= { taken: 0, count: successors.length }).taken;
      },
    });
    const outcome = performStep(model, state, step, { invariants: false, ignore: [...ignore], withoutBody });
    if (outcome.ok) steps.push({ ...step, effect: state.changesSince(mark), result: outcome.result });
    else if (!isUndecided) failed ??= outcome.failure;
    state.rollback(mark);
    while (choices.length > 0 && ++choices[choices.length - 1].taken >= choices[choices.length - 1].count)
      choices.pop();
  } while (choices.length > 0 && ++runs < mostRuns);
  if (choices.length > 0)
    cutShort ??= `The contracts that ${owner.name}::${name} calls can choose in too many ways to try them all.`;
  const failure = failed;
  if (!failure) return { steps, cutShort };
  if (steps.length > 0)
    cutShort ??= `${owner.name}::${name} fails for some choices of the contracts that it calls; its other successors were left out.`;
  return { steps: [], cutShort, failure: { kind: failure.kind, describe: () => failure } };
}

/** Leaves the state as it was. Only the successors of a call without a body are sure to keep the invariants. */
export const variantsOf = (plan: Plan, state: State, step: CallStep, extent: Extent): Variants =>
  step.operation.body ? runVariants(plan, state, step) : solvedVariants(plan, state, step, extent);
