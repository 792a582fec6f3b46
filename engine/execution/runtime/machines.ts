// Protocol state machines. A machine restricts only the operations that one of its transitions names.
import type { MachineState, MachineTransition, StateMachine } from '../../language/model/model.ts';
import type { ObjectRef } from '../../language/model/value.ts';
import { type Call, callText } from './call-text.ts';
import { ContractFault, holds } from './conditions.ts';
import type { Context } from './evaluate.ts';
import type { StateView } from './state.ts';

type ObjectCall = Call & { readonly self: ObjectRef };

/** The name of the state that a new object is in. */
export function startStateOf({ states, transitions }: StateMachine): string | null {
  const first = transitions.find(({ source, operation }) => source.kind === 'initial' && !operation);
  return (first?.target ?? states.find(({ kind }) => kind === 'initial'))?.name ?? null;
}

/** The transitions that a call may take, or none if the machine does not restrict it. Throws if it refuses the call. */
export function enabledTransitions(machine: StateMachine, call: ObjectCall, context: Context): MachineTransition[] {
  const triggered = machine.transitions.filter(({ operation }) => operation?.name === call.operation.name);
  if (triggered.length === 0) return [];
  const current = context.state.read(call.self, machine.field) as string;
  const leaving = triggered.filter(({ source }) => source.name === current);
  const enabled = leaving.filter(({ guard }) => !guard || holds(guard, context));
  if (enabled.length > 0) return enabled;
  throw new ContractFault(
    'pre',
    call,
    leaving.length > 0
      ? leaving.map(({ guard }) => ({ name: machine.name, expression: guard, context }))
      : [{ name: machine.name, context }],
    `${callText(call)}: no transition of the state machine ${machine.name} allows this call in the state ${current}.`,
  );
}

/** The one of the enabled transitions whose postcondition holds. Between several, the targets' invariants decide; if none holds, the first is taken. */
export function takenTransition(
  enabled: readonly MachineTransition[],
  call: ObjectCall,
  context: Context,
): MachineTransition {
  const allowed = enabled.filter(({ post }) => !post || holds(post, context));
  const fitting = allowed.length > 1 ? allowed.filter(({ target }) => fitsState(context.state, call.self, target)) : [];
  const met = fitting.length > 0 ? fitting : allowed.slice(0, 1);
  const targets = [...new Set(met.map(({ target }) => target.name))];
  if (targets.length === 1) return met[0];
  const { name } = enabled[0].source.machine;
  const problem =
    targets.length === 0
      ? `the postcondition of no transition of the state machine ${name} holds`
      : `the state machine ${name} could go to ${targets.join(' or ')}`;
  const broken = (met.length > 0 ? met : enabled).map(({ post }) => ({ name, expression: post, context }));
  throw new ContractFault('post', call, broken, `${callText(call)}: ${problem}.`);
}

/** Both names of a state's invariant, the one that results list first. */
export const stateNames = ({ machine, name }: MachineState): string[] => [
  `${machine.owner.name}::${machine.name}::${name}`,
  `${machine.name}::${name}`,
];

export const fitsState = (state: StateView, object: ObjectRef, { invariant }: MachineState): boolean =>
  !invariant || holds(invariant, { state, frame: [object] });

/** As in USE, an object cannot enter a state whose invariant it breaks, not even when it is created. */
export function requireStateInvariant(
  state: StateView,
  call: ContractFault['call'] & { readonly self: ObjectRef },
  machine: StateMachine,
  ignore: readonly string[] = [],
): void {
  const { self } = call;
  const current = state.read(self, machine.field);
  const entered = machine.states.find(({ name }) => name === current);
  if (
    !entered?.invariant ||
    stateNames(entered).some((name) => ignore.includes(name)) ||
    fitsState(state, self, entered)
  )
    return;
  const [name] = stateNames(entered);
  const broken = [{ name, expression: entered.invariant, context: { state, frame: [self] } }];
  throw new ContractFault('inv', call, broken, `The invariant of the state ${name} does not hold for ${self.name}.`);
}
