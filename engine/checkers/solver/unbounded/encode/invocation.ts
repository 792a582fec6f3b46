// The two ends of a call: its conditions and its object's state machines, as `runtime/execution.ts` checks them.
import type {
  Condition,
  MachineState,
  MachineTransition,
  Operation,
  StateMachine,
} from '../../../../language/model/model.ts';
import { same } from '../../smt/arithmetic.ts';
import { all, and, type Formula, implies, type Node, not, or, some } from '../../smt/terms.ts';
import { equal } from '../logic/families.ts';
import { isOfKind } from '../logic/sorts.ts';
import { atom, number, type Val } from '../logic/value.ts';
import { stateNumber } from './any-state.ts';
import { doubt, judged, where } from './doubts.ts';
import { type Context, holdsIn } from './expressions.ts';
import type { OpenState } from './state.ts';

export interface OpenCall {
  readonly self: Node;
  /** After dispatch. */
  readonly operation: Operation;
  readonly args: readonly Val[];
}

export interface Entered extends OpenCall {
  readonly pre: OpenState;
  /** Where this is false, the call is refused. */
  readonly admitted: Formula;
  /** For each state machine, when each transition may be taken. */
  readonly transitions: ReadonlyMap<StateMachine, readonly (readonly [MachineTransition, Formula])[]>;
}

/** One condition may guard another, so a fault counts only if none is false. */
function allHold(conditions: readonly Condition[], context: Context): Formula {
  const verdicts = conditions.map(({ expression }) => judged(() => holdsIn(expression, context)));
  const mayHold = all(verdicts.map(({ holds, isDoubtful }) => or(holds, isDoubtful)));
  doubt(and(mayHold, some(verdicts.map(({ isDoubtful }) => isDoubtful))));
  return mayHold;
}

const isIn = (state: OpenState, object: Node, { machine, name }: MachineState): Formula =>
  equal(state.read(object, machine.field), number(stateNumber(machine, name)));

/** Whether the object keeps the invariant of the state, if it is in that state. */
export function fitsState(state: OpenState, object: Node, machineState: MachineState): Formula {
  const { invariant } = machineState;
  if (!invariant) return true;
  const isThere = isIn(state, object, machineState);
  return implies(
    isThere,
    where(isThere, () => holdsIn(invariant, { state, frame: [atom(object)] })),
  );
}

export function enter(state: OpenState, call: OpenCall, outer: readonly Entered[] = []): Entered {
  const { self, operation, args } = call;
  const context = { state, frame: [atom(self), ...args] };
  let admitted = allHold(operation.pre, context);
  const transitions = new Map<StateMachine, (readonly [MachineTransition, Formula])[]>();
  for (const machine of new Set(operation.owner.descendants.flatMap(({ stateMachines }) => stateMachines))) {
    const triggered = machine.transitions.filter((each) => each.operation?.name === operation.name);
    if (triggered.length === 0) continue;
    const isFollowed = outer.flatMap((each) =>
      (each.transitions.get(machine) ?? []).map(([, isEnabled]) => and(same(each.self, self), isEnabled)),
    );
    const applies = and(isOfKind(self, machine.owner), not(some(isFollowed)));
    const enabled = triggered.map((transition) => {
      const { source, guard } = transition;
      const isLeaving = and(applies, isIn(state, self, source));
      return [
        transition,
        and(isLeaving, !guard || where(and(admitted, isLeaving), () => holdsIn(guard, context))),
      ] as const;
    });
    admitted = and(admitted, implies(applies, some(enabled.map(([, isEnabled]) => isEnabled))));
    transitions.set(machine, enabled);
  }
  return { ...call, pre: state.copy({ mayLack: true }), admitted, transitions };
}

/** Moves the state machines on. Says whether the postconditions hold, and each machine has somewhere to go. */
export function leave(state: OpenState, call: Entered, result: Val, guard: Formula): Formula {
  const { self, args, operation, transitions } = call;
  const pre = call.pre.copy({ mayLack: call.pre.existence !== state.existence || state.mayLack });
  const context = { state, pre, frame: [atom(self), ...args, result] };
  let keepsContract = allHold(operation.post, context);
  for (const [machine, enabled] of transitions) {
    const isThere = and(keepsContract, state.exists(self));
    const allowed = enabled.map(([{ target, post }, isEnabled]) => ({
      target,
      isTaken: and(
        state.exists(self),
        isEnabled,
        !post || where(and(isThere, isEnabled), () => holdsIn(post, context)),
      ),
    }));
    doubt(some(allowed.flatMap((a) => allowed.map((b) => a.target !== b.target && and(a.isTaken, b.isTaken)))));
    const isOn = and(state.exists(self), some(enabled.map(([, isEnabled]) => isEnabled)));
    keepsContract = and(keepsContract, implies(isOn, some(allowed.map(({ isTaken }) => isTaken))));
    for (const { target, isTaken } of allowed)
      state.write(self, machine.field, number(stateNumber(machine, target.name)), and(guard, isTaken));
  }
  return keepsContract;
}
