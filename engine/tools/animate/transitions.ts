// Which transitions of an object's state machine can be taken, and by which calls.
import { holds } from '../../execution/runtime/conditions.ts';
import { enabledTransitions } from '../../execution/runtime/machines.ts';
import { performStep } from '../../execution/runtime/perform.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import { stepText } from '../../execution/runtime/step-text.ts';
import type { CallStep, TraceStep } from '../../execution/runtime/step.ts';
import { tryStep } from '../../execution/steps/calls.ts';
import { candidatesIn } from '../../execution/steps/candidates.ts';
import type { Plan } from '../../execution/steps/plan.ts';
import type { StateMachine } from '../../language/model/model.ts';
import type { ObjectRef } from '../../language/model/value.ts';

/** A call that succeeds, and the place of a transition that it takes among those of the machine. */
export interface Firing {
  readonly transition: number;
  readonly step: TraceStep;
}

/** The calls on `self` that a transition from its present state names. */
export function triggersOf(
  plan: Plan,
  state: Snapshot,
  self: ObjectRef,
  machine: StateMachine,
  marks: Set<string>,
): CallStep[] {
  const current = state.read(self, machine.field);
  const events = machine.transitions
    .filter(({ source }) => source.name === current)
    .map((each) => each.operation?.name);
  const calls = plan.calls.filter((call) => call.class === self.class && events.includes(call.operation.name));
  return candidatesIn({ ...plan, calls }, state, { marks }).flatMap((step) =>
    step.kind === 'call' && step.self === self ? [step] : [],
  );
}

/** Each call is made and taken back: a guard that holds does not yet say that the operation succeeds. */
function firingsOf(plan: Plan, state: Snapshot, machine: StateMachine, call: CallStep): Firing[] {
  return tryStep(plan, state, call).steps.flatMap((variant) => {
    const step = stepText(state, variant);
    const guarded = enabledTransitions(machine, call, { state, frame: [call.self, ...call.args] });
    const mark = state.mark();
    const outcome = performStep(plan.model, state, variant, { ignore: [...plan.ignore] });
    const after = {
      state,
      pre: state.past(mark),
      frame: [call.self, ...call.args, outcome.ok ? outcome.result : null],
    };
    const reaching = state.exists(call.self)
      ? guarded.filter(({ target }) => target.name === state.read(call.self, machine.field))
      : guarded;
    const taken = reaching.length > 1 ? reaching.filter(({ post }) => !post || holds(post, after)) : reaching;
    state.rollback(mark);
    return taken.map((transition) => ({ transition: machine.transitions.indexOf(transition), step }));
  });
}

/** One call after the other, so that the caller can stop when its time is up. */
export function* firingsOfEach(
  plan: Plan,
  state: Snapshot,
  machine: StateMachine,
  calls: readonly CallStep[],
): Generator<Firing[]> {
  for (const call of calls) yield firingsOf(plan, state, machine, call);
}
