// Protocol state machines. A machine restricts only the operations that one of its transitions names.
import type { MachineTransition, StateMachine } from '../model/model.ts';
import type { ObjectRef } from '../values/value.ts';
import { type Call, callText } from './call-text.ts';
import { ContractFault, holds } from './conditions.ts';
import type { Context } from './evaluate.ts';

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

/** The one of the enabled transitions whose postcondition holds. */
export function takenTransition(
  enabled: readonly MachineTransition[],
  call: ObjectCall,
  context: Context,
): MachineTransition {
  const met = enabled.filter(({ post }) => !post || holds(post, context));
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
