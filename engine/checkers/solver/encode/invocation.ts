// The two ends of a call: its conditions and its object's state machines, as `runtime/execution.ts` checks them.
import { stateNames } from '../../../execution/runtime/machines.ts';
import type { Expression } from '../../../language/model/ir.ts';
import type { MachineTransition, Operation, StateMachine } from '../../../language/model/model.ts';
import { atLeast } from '../smt/arithmetic.ts';
import { all, and, either, type Formula, implies, not, or, some } from '../smt/terms.ts';
import { equal } from '../symbolic/equality.ts';
import { atom, is, objectOptions, type Sym } from '../symbolic/value.ts';
import { type Context, holdsIn } from './calls.ts';
import { writeTo } from './effects.ts';
import type { Judgement } from './faults.ts';
import { SymState } from './state.ts';

export interface SymCall {
  readonly self: Sym;
  /** After dispatch. */
  readonly operation: Operation;
  readonly args: readonly Sym[];
}

type Transitions = ReadonlyMap<MachineTransition, Formula>;

export interface Entered extends SymCall {
  readonly pre: SymState;
  /** The body runs. */
  readonly admitted: Formula;
  /** The call is not enabled. What is neither admitted nor refused is an error. */
  readonly refused: Formula;
  /** For each state machine, when each transition may be taken. */
  readonly transitions: ReadonlyMap<StateMachine, Transitions>;
}

const judged = (condition: Expression | undefined, context: Context): Judgement =>
  condition ? holdsIn(condition, context) : { holds: true, mayBeError: false };

const isIn = (state: SymState, self: Sym, machine: StateMachine, name: string): Formula =>
  some(objectOptions(self).map(([object, chosen]) => and(chosen, is(state.read(object, machine.field), name))));

export function enter(state: SymState, call: SymCall, outer: readonly Entered[] = []): Entered {
  const { self, operation, args } = call;
  const context = { state, frame: [self, ...args] };
  const conditions = operation.pre.map(({ expression }) => holdsIn(expression, context));
  let admitted = all(conditions.map(({ holds }) => holds));
  let refused = some(conditions.map(({ holds, mayBeError }) => and(not(holds), not(mayBeError))));
  const transitions = new Map<StateMachine, Transitions>();
  for (const machine of new Set(objectOptions(self).flatMap(([object]) => object.class.stateMachines))) {
    const triggered = machine.transitions.filter((each) => each.operation?.name === operation.name);
    if (triggered.length === 0) continue;
    const isFollowed = outer.map((each) =>
      and(equal(each.self, self), some([...(each.transitions.get(machine)?.values() ?? [])])),
    );
    const has = some(
      objectOptions(self).map(([object, chosen]) => object.class.stateMachines.includes(machine) && chosen),
    );
    const applies = and(has, not(some(isFollowed)));
    const leaving = triggered.map((transition) => ({
      transition,
      isLeaving: and(applies, isIn(state, self, machine, transition.source.name)),
      ...judged(transition.guard, context),
    }));
    const enabled = new Map(leaving.map(({ transition, isLeaving, holds }) => [transition, and(isLeaving, holds)]));
    const mayBeError = some(leaving.map((each) => and(each.isLeaving, each.mayBeError)));
    const isAllowed = implies(applies, some([...enabled.values()]));
    refused = or(refused, and(admitted, not(isAllowed), not(mayBeError)));
    admitted = and(admitted, isAllowed, not(mayBeError));
    transitions.set(machine, enabled);
  }
  return { ...call, pre: new SymState(state), admitted, refused, transitions };
}

export interface Left {
  /** The postconditions hold, and each state machine knows where to go. */
  readonly keepsContract: Formula;
  /** By name, whether the invariants of the states that were entered hold. */
  readonly stateInvariants: ReadonlyMap<string, Formula>;
}

/** Moves the machine on, and says whether exactly one state follows. */
function takeTransition(enabled: Transitions, self: Sym, context: Context, guard: Formula): Formula {
  const { state } = context;
  const options = [...enabled].map(([transition, isEnabled]) => {
    const post = judged(transition.post, context);
    const fit = judged(transition.target.invariant, { state, frame: [self] });
    return { transition, allowed: and(isEnabled, post.holds), postFails: and(isEnabled, post.mayBeError), fit };
  });
  const allowed = options.map((option) => option.allowed);
  const isChoice = atLeast(2, allowed);
  const fitting = options.map((option) => and(isChoice, option.allowed, option.fit.holds));
  const met = options.map((option, index) =>
    either(some(fitting), fitting[index], and(option.allowed, not(some(allowed.slice(0, index))))),
  );
  const targets = [...new Set(options.map(({ transition }) => transition.target))];
  const reached = targets.map((target) => some(met.filter((_, index) => options[index].transition.target === target)));
  targets.forEach(({ machine, name }, index) =>
    writeTo(state, self, machine.field, atom(name), and(guard, reached[index])),
  );
  const errors = options.map((option) => or(option.postFails, and(isChoice, option.allowed, option.fit.mayBeError)));
  return and(some(reached), not(atLeast(2, reached)), not(some(errors)));
}

/** By name, whether the object keeps the invariant of the state that it is in. */
export function stateInvariantsOf(
  state: SymState,
  self: Sym,
  machine: StateMachine,
  ignore: readonly string[],
): [string, Formula][] {
  return machine.states
    .filter((each) => each.invariant && !stateNames(each).some((name) => ignore.includes(name)))
    .map((each) => [
      stateNames(each)[0],
      implies(isIn(state, self, machine, each.name), judged(each.invariant, { state, frame: [self] }).holds),
    ]);
}

export function leave(state: SymState, call: Entered, result: Sym, guard: Formula, ignore: readonly string[]): Left {
  const { self, operation, args, pre } = call;
  const context = { state, pre, frame: [self, ...args, result] };
  const kept = operation.post.map(({ expression }) => holdsIn(expression, context).holds);
  const exists = some(objectOptions(self).map(([object, chosen]) => and(chosen, state.exists(object))));
  const stateInvariants = new Map<string, Formula>();
  for (const [machine, enabled] of call.transitions) {
    const moves = and(exists, some([...enabled.values()]));
    kept.push(implies(moves, takeTransition(enabled, self, context, and(guard, moves))));
    for (const [name, holds] of stateInvariantsOf(state, self, machine, ignore))
      stateInvariants.set(name, implies(moves, holds));
  }
  return { keepsContract: all(kept), stateInvariants };
}
