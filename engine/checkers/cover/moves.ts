// The calls that a test can make in a state, each with the goals that it covers.
import { ContractFault } from '../../execution/runtime/conditions.ts';
import { enabledTransitions } from '../../execution/runtime/machines.ts';
import { performStep } from '../../execution/runtime/perform.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { CallStep } from '../../execution/runtime/step.ts';
import { tryStep } from '../../execution/steps/calls.ts';
import { candidatesIn, labelOf } from '../../execution/steps/candidates.ts';
import type { Plan, PlannedCall } from '../../execution/steps/plan.ts';
import { isOpen } from '../../execution/arguments/derive.ts';
import type { Operation, StateMachine } from '../../language/model/model.ts';
import { isObject, type Value } from '../../language/model/value.ts';
import { faultOf } from '../../language/values/fault.ts';
import { conditionsIn, decide } from './decisions.ts';
import type { Goal, Goals } from './goals.ts';
import { callsWithout } from './relaxed.ts';
import { goalsOnTheWay } from './tracing.ts';

export interface Move {
  /** With its effect, where a contract decides that. */
  readonly step: CallStep;
  readonly isRefused: boolean;
  /** Whether the same call can have another outcome. */
  readonly isChoice?: boolean;
  readonly goals: readonly Goal[];
}

/** A call that is tried only in the hope of a refusal lies beside those that the search makes. */
interface Trial {
  readonly step: CallStep;
  readonly isBeside: boolean;
}

function refuses(machine: StateMachine, step: CallStep, state: Snapshot): boolean {
  try {
    enabledTransitions(machine, step, { state, frame: [step.self, ...step.args] });
    return false;
  } catch (error) {
    return faultOf(error) instanceof ContractFault;
  }
}

export class Mover {
  /** The operations of which some step could not be followed through its body. */
  readonly untraced = new Set<Operation>();
  /** The refusals that were sought with only some of the arguments that might bring them about. */
  readonly sampled = new Set<Goal>();
  readonly #plan: Plan;
  readonly #goals: Goals;

  constructor(plan: Plan, goals: Goals) {
    this.#plan = plan;
    this.#goals = goals;
  }

  /** Those that cover a goal that is `open`. */
  usefulMoves(state: Snapshot, open: ReadonlySet<Goal>): Move[] {
    const operations = new Set([...open].flatMap(({ through }) => [...through]));
    const toRun = new Set(
      [...open].flatMap(({ kind, through }) => (kind === 'refusal' || kind === 'pass' ? [] : [...through])),
    );
    const isOpenGoal = (goal: Goal): boolean => open.has(goal);
    return this.trials(state, operations, open)
      .flatMap((trial) =>
        this.movesFor(state, trial, (causes) => causes.some(isOpenGoal) || toRun.has(trial.step.operation)),
      )
      .filter(({ goals }) => goals.some(isOpenGoal));
  }

  trials(state: Snapshot, operations?: ReadonlySet<Operation>, open?: ReadonlySet<Goal>): Trial[] {
    const trials = new Map<string, Trial>();
    for (const call of this.#plan.calls.filter(({ operation }) => operations?.has(operation) ?? true)) {
      const steps = candidatesIn({ ...this.#plan, calls: [call] }, state, { alsoRefused: true }) as CallStep[];
      for (const step of steps) trials.set(labelOf(step), { step, isBeside: false });
      const neighbours = steps.flatMap((each) => neighboursOf(each, call));
      for (const step of [...neighbours, ...(open ? this.#nearRefusals(state, call, open) : [])]) {
        if (!trials.has(labelOf(step))) trials.set(labelOf(step), { step, isBeside: true });
      }
    }
    return [...trials.values()];
  }

  /** A call that passes is run only if it `isWorthRunning`, given the conditions that it covers. */
  movesFor(state: Snapshot, { step, isBeside }: Trial, isWorthRunning?: (causes: Goal[]) => boolean): Move[] {
    const goals = this.#goals;
    const { self, operation, args } = step;
    const { passes, causes } = decide(
      operation.pre.map(({ expression }) => expression),
      { state, frame: [self, ...args] },
    );
    const machines = self.class.stateMachines.filter((machine) => refuses(machine, step, state));
    const caused = causes.flatMap((node) => (machines.length > 0 ? [] : goals.of(node, passes ? 'pass' : 'refusal')));
    if (!passes || machines.length > 0) {
      const all = passes && machines.length === 1 ? goals.of(machines[0], operation) : caused;
      const isWanted = isWorthRunning?.(all) ?? true;
      return isWanted && this.#isRefused(state, step) ? [{ step, isRefused: true, goals: all }] : [];
    }
    if (isBeside || isWorthRunning?.(caused) === false) return [];
    const steps = tryStep(this.#plan, state, step).steps as CallStep[];
    return steps.map((each) => this.#taking(state, each, steps.length > 1, caused));
  }

  #taking(state: Snapshot, step: CallStep, isChoice: boolean, caused: readonly Goal[]): Move {
    const onTheWay = goalsOnTheWay(this.#plan, this.#goals, state, step);
    if (!onTheWay) this.untraced.add(step.operation);
    const goals = [...this.#goals.of(step.operation, 'operation'), ...caused, ...(onTheWay ?? [])];
    return { step, isRefused: false, isChoice, goals };
  }

  #nearRefusals(state: Snapshot, call: PlannedCall, open: ReadonlySet<Goal>): CallStep[] {
    if (call.domains.length === 0) return [];
    const conditions = call.operation.pre.flatMap(({ expression }) => conditionsIn(expression));
    return conditions.flatMap((condition) => {
      const goal = this.#goals.of(condition, 'refusal').find((each) => open.has(each));
      if (!goal) return [];
      const { steps, isExact } = callsWithout(this.#plan, state, call, condition);
      if (!isExact) this.sampled.add(goal);
      return steps;
    });
  }

  /** The runtime has the last word. */
  #isRefused(state: Snapshot, step: CallStep): boolean {
    const mark = state.mark();
    const outcome = performStep(this.#plan.model, state, step, { invariants: false });
    state.rollback(mark);
    return !outcome.ok && outcome.failure.kind === 'pre';
  }
}

/** Just beyond a bound, and with an object left out. */
function neighboursOf(step: CallStep, { domains }: PlannedCall): CallStep[] {
  const beside = (value: Value, index: number): Value[] => {
    if (isObject(value)) return [null];
    return typeof value === 'number' && isOpen(domains[index])
      ? [value - 1, value + 1].filter(Number.isSafeInteger)
      : [];
  };
  return step.args.flatMap((value, index) =>
    beside(value, index).map((other) => ({ ...step, args: step.args.with(index, other) })),
  );
}
