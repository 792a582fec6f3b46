// A call that a contract decides, in whole or in part, stands for one step for each successor that it can have.
import type { Operation } from '../../language/model/model.ts';
import { implementationsOf, substatements } from '../../language/model/walk.ts';
import { effectKey } from '../contracts/effect-key.ts';
import { type Extent, solve, type Solved } from '../contracts/solve.ts';
import { chosenByContract } from '../contracts/substitute.ts';
import type { BodySubstitute } from '../runtime/bodiless.ts';
import { cached } from '../runtime/cached.ts';
import type { Failure } from '../runtime/failure.ts';
import { attempt, performStep } from '../runtime/perform.ts';
import type { State } from '../runtime/state.ts';
import type { CallStep, ChosenSuccessor, Step } from '../runtime/step.ts';
import type { Plan } from './plan.ts';

export interface Variants {
  /** Each with its `effect`, in an order that depends on the state alone. */
  readonly steps: readonly CallStep[];
  /** Why there may be more, as a sentence. */
  readonly cutShort?: string;
  /** Some value that the contract does not fix was Clew's guess. */
  readonly isGuessed?: boolean;
  /** Set where the call is refused or ends in an error. It takes more work to word, so it is a function. */
  readonly failure?: { readonly kind: Failure['kind']; describe(): Failure };
}

const mostRuns = 10_000;

const callsBodiless = cached((operation: Operation): boolean => {
  const callees = new Set([operation]);
  for (const { body, query } of callees) {
    if (!body && !query) return true;
    for (const node of body ? substatements(body) : []) {
      if (node.kind === 'call') for (const callee of implementationsOf(node.operation)) callees.add(callee);
    }
  }
  return false;
});

export const hasVariants = (step: Step): step is CallStep & { effect: undefined } =>
  step.kind === 'call' && !step.effect && (!step.operation.body || callsBodiless(step.operation));

const restsOnGuess = ({ guessedFrom }: Solved): boolean =>
  [...guessedFrom].some((domain) => domain.kind === 'values' && domain.isGuess);

function solvedVariants(plan: Plan, state: State, step: CallStep, extent: Extent): Variants {
  const { model, domains } = plan;
  const options = { invariants: false, ignore: [...plan.ignore] };
  let variants: Variants = { steps: [] };
  const entered = attempt(model, state, options, (execution) => {
    const call = execution.enter(step.self, step.operation, step.args);
    const solved = solve({ setting: plan, state, call, extent });
    const steps = solved.successors.map((successor) => ({ ...step, ...successor }));
    variants = { steps, cutShort: solved.cutShort, isGuessed: restsOnGuess(solved) };
    return null;
  });
  if (!entered.ok) return { steps: [], failure: { kind: entered.failure.kind, describe: () => entered.failure } };
  if (variants.steps.length > 0 || variants.cutShort !== undefined) return variants;
  const describe = (): Failure => {
    const outcome = performStep(model, state, step, { ...options, withoutBody: chosenByContract({ domains }) });
    if (outcome.ok) throw new Error('A contract with no successor was met.');
    return outcome.failure;
  };
  return { ...variants, failure: { kind: 'post', describe } };
}

/** Which successor each contract takes in one run of a body. It counts through all the ways, like an odometer. */
class Choices {
  private readonly made: { taken: number; count: number }[] = [];
  private place = 0;

  take(count: number): number {
    return (this.made[this.place++] ??= { taken: 0, count }).taken;
  }

  /** Says whether there is another way. */
  advance(): boolean {
    const { made } = this;
    this.place = 0;
    while (made.length > 0 && ++made[made.length - 1].taken >= made[made.length - 1].count) made.pop();
    return made.length > 0;
  }
}

/** Runs a body once for each way in which the contracts that it calls can choose. */
function runVariants({ model, domains, ignore }: Plan, state: State, step: CallStep): Variants {
  const name = `${step.operation.owner.name}::${step.operation.name}`;
  const mark = state.mark();
  const steps = new Map<string, CallStep>();
  const choices = new Choices();
  const failures: Failure[] = [];
  let cutShort: string | undefined;
  let isGuessed = false;
  for (let runs = 1; ; runs++) {
    let isUndecided = false;
    const choose = (solved: Solved): number => {
      const { successors, cutShort: reason } = solved;
      isGuessed ||= restsOnGuess(solved);
      cutShort ??= reason;
      isUndecided = reason !== undefined && successors.length === 0;
      return choices.take(successors.length);
    };
    const chosen: ChosenSuccessor[] = [];
    const withoutBody: BodySubstitute = (call, execution) => {
      const earlier = state.changesSince(mark);
      const result = chosenByContract({ domains, choose })(call, execution);
      chosen.push({ call, earlier, effect: state.changesSince(call.mark), result });
      return result;
    };
    const outcome = performStep(model, state, step, { invariants: false, ignore: [...ignore], withoutBody });
    const effect = state.changesSince(mark);
    if (outcome.ok) steps.set(effectKey(effect), { ...step, effect, result: outcome.result, chosen });
    else if (!isUndecided) failures.push(outcome.failure);
    state.rollback(mark);
    if (!choices.advance()) break;
    if (runs < mostRuns) continue;
    cutShort ??= `The contracts that ${name} calls can choose in too many ways to try them all.`;
    break;
  }
  const [failure] = failures;
  if (!failure) return { steps: [...steps.values()], cutShort, isGuessed };
  if (steps.size > 0)
    cutShort ??= `${name} fails for some choices of the contracts that it calls; its other successors were left out.`;
  return { steps: [], cutShort, isGuessed, failure: { kind: failure.kind, describe: () => failure } };
}

/** Leaves the state as it was. Only the successors of a call without a body are sure to keep the invariants. */
export const variantsOf = (plan: Plan, state: State, step: CallStep, extent: Extent): Variants =>
  step.operation.body ? runVariants(plan, state, step) : solvedVariants(plan, state, step, extent);
