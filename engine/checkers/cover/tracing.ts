// The branches and transitions that a call takes.
import { effectKey } from '../../execution/contracts/effect-key.ts';
import { chosenByContract } from '../../execution/contracts/substitute.ts';
import type { Context } from '../../execution/runtime/evaluate.ts';
import type { Execution } from '../../execution/runtime/execution.ts';
import { takenTransition } from '../../execution/runtime/machines.ts';
import { attempt, type PerformOptions } from '../../execution/runtime/perform.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { CallStep } from '../../execution/runtime/step.ts';
import { applyChanges } from '../../execution/runtime/changes.ts';
import type { Plan } from '../../execution/steps/plan.ts';
import type { Expression, Statement } from '../../language/model/ir.ts';
import { isCollection, type Value } from '../../language/model/value.ts';
import { expressionsOf } from '../../language/model/walk.ts';
import { truthOf } from './decisions.ts';
import { choicesIn, type Goal, type Goals } from './goals.ts';

/** How many ways of choosing are tried, to find that by which a body came to an effect. */
const mostChoices = 8;

function choicesTaken(goals: Goals, node: Expression, context: Context): Goal[] {
  return choicesIn(node).flatMap((choice) => {
    const truth = truthOf(choice.condition, context);
    if (truth === null) return [];
    return [...goals.of(choice, truth), ...choicesTaken(goals, truth ? choice.then : choice.else, context)];
  });
}

function branchesTaken(goals: Goals, node: Statement, context: Context): Goal[] {
  const within = expressionsOf(node).flatMap((each) => choicesTaken(goals, each, context));
  if (node.kind === 'if' || node.kind === 'while')
    return [...within, ...goals.of(node, truthOf(node.condition, context) === true)];
  const items = node.kind === 'for' ? truthOf(node.source, context) : null;
  return [...within, ...goals.of(node, isCollection(items) && items.items.length > 0)];
}

function transitionsTaken(goals: Goals, { stack, state }: Execution, result: Value): Goal[] {
  const call = stack[stack.length - 1];
  if (!state.exists(call.self)) return [];
  const context = { state, pre: state.past(call.mark), frame: [call.self, ...call.args, result], sent: call.sent };
  return [...call.transitions.values()].flatMap((enabled) =>
    goals.of(takenTransition(enabled, call, context), 'transition'),
  );
}

/** Leaves the state as it was. Undefined where it cannot be told how a body came to the step's effect. */
export function goalsOnTheWay(plan: Plan, goals: Goals, state: Snapshot, step: CallStep): Goal[] | undefined {
  const { effect, result = null, operation } = step;
  const given = effect && !operation.body ? () => (applyChanges(state, effect), result) : undefined;
  for (let choice = 0; choice < mostChoices; choice++) {
    const reached = new Set<Goal>();
    const reach = (found: readonly Goal[]): void => found.forEach((goal) => reached.add(goal));
    let running: Execution;
    const options: PerformOptions = {
      ...{ invariants: false, explain: false, ignore: [...plan.ignore] },
      withoutBody: chosenByContract({ domains: plan.domains, choose: ({ successors }) => choice % successors.length }),
      onStatement: (node, context) => reach(branchesTaken(goals, node, context)),
      record: { enter() {}, fail() {}, leave: (value) => reach(transitionsTaken(goals, running, value ?? null)) },
    };
    const mark = state.mark();
    const { ok } = attempt(plan.model, state, options, (execution) => (running = execution).call(step, given));
    const isSame = !effect || effectKey(state.changesSince(mark)) === effectKey(effect);
    state.rollback(mark);
    if (ok && isSame) return [...reached];
  }
  return undefined;
}
