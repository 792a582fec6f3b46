import type { Expression } from '../model/ir.ts';
import type { Class, MachineState, MachineTransition, StateMachine } from '../model/model.ts';
import type { ClassSyntax, StateMachineSyntax, StateSyntax, TransitionSyntax } from '../syntax/model-tree.ts';
import type { ExpressionSyntax, Name } from '../syntax/tree.ts';
import { typedCondition } from './check-expression.ts';
import { checkDistinct, newContext, refer, selfOf } from './context.ts';
import { repeatedParameters, resolveOperation } from './contracts.ts';
import { operationContext } from './declare-operations.ts';
import { addField, draftOf, elementFrom, type Build, type Draft } from './draft.ts';
import { stateNamed } from './members.ts';

const conditionOnSelf = (build: Build, owner: Class, syntax: ExpressionSyntax, what: string): Expression =>
  typedCondition(newContext(build, [selfOf(owner)], 'constant'), syntax, what);

function declareState(build: Build, machine: StateMachine, syntax: StateSyntax): MachineState {
  const { nature, invariant } = syntax;
  const kinds = ['initial', 'final'] as const;
  const kind = kinds.find((word) => word === nature?.text) ?? 'normal';
  if (!syntax.name.text) build.problems.loseName('states');
  if (nature && kind === 'normal')
    build.problems.unknown(nature, [], "A state can be 'initial' or 'final'.", () => kinds);
  const state: Draft<MachineState> = { ...elementFrom(syntax, syntax.name), machine, kind };
  if (invariant)
    build.pending.push(() => (state.invariant = conditionOnSelf(build, machine.owner, invariant, 'A state invariant')));
  return state;
}

function resolveState(build: Build, machine: StateMachine, name: Name): MachineState | undefined {
  const { states, owner } = machine;
  build.observer?.expectation?.(name.range, { kind: 'state', class: owner });
  const target = stateNamed(machine, name.text);
  if (target) refer(build, name, { kind: 'state', target });
  else
    build.problems.unknown(name, ['states'], `There is no state '${name.text}'.`, () =>
      states.map((state) => state.name),
    );
  return target;
}

type Label = Pick<MachineTransition, 'operation' | 'guard' | 'post'>;

function checkCreationLabel(build: Build, owner: Class, { event, guard, post }: TransitionSyntax): Label {
  if (event && event.name.text !== 'create') {
    build.problems.error(event.name.range, "The initial state is left at creation: write '{ create }' or nothing.");
  }
  return {
    guard: guard && conditionOnSelf(build, owner, guard, 'A guard'),
    post: post && conditionOnSelf(build, owner, post, 'A postcondition'),
  };
}

function checkCallLabel(
  build: Build,
  owner: Class,
  { event, guard, post, range }: TransitionSyntax,
): Label | undefined {
  if (!event) build.problems.warn(range, 'This transition names no operation, so it is never taken.');
  const operation = event && resolveOperation(build, owner, event.name);
  if (!operation) return undefined;
  const parameters = event.parameters?.length
    ? repeatedParameters(build, operation, event.name, event.parameters)
    : undefined;
  // The machine's class may be an heir of the one that declares the operation.
  const contextFor = (part: 'pre' | 'post') => operationContext(build, { ...operation, owner }, part, parameters);
  return {
    operation,
    guard: guard && typedCondition(contextFor('pre'), guard, 'A guard'),
    post: post && typedCondition(contextFor('post'), post, 'A postcondition'),
  };
}

function checkTransition(build: Build, machine: StateMachine, syntax: TransitionSyntax): MachineTransition[] {
  const source = resolveState(build, machine, syntax.source);
  const target = resolveState(build, machine, syntax.target);
  if (!source || !target) return [];
  if (source.kind === 'final') build.problems.error(syntax.source.range, 'No transition leaves a final state.');
  if (target.kind === 'initial') build.problems.error(syntax.target.range, 'No transition enters the initial state.');
  const label = (source.kind === 'initial' ? checkCreationLabel : checkCallLabel)(build, machine.owner, syntax);
  return label ? [{ range: syntax.range, source, target, ...label }] : [];
}

function declareMachine(build: Build, owner: Class, syntax: StateMachineSyntax): StateMachine {
  const { name } = syntax;
  // The machine and its field refer to each other.
  const machine = { ...elementFrom(syntax, name), owner } as Draft<StateMachine>;
  machine.field = addField(build, {
    key: `${owner.name}@${name.text}`,
    owner,
    holds: { kind: 'machine', machine },
    empty: null,
  });
  const stateNames = syntax.states.map((state) => state.name);
  checkDistinct(build, stateNames, 'a state');
  machine.states = syntax.states.map((state) => declareState(build, machine, state));
  const initial = machine.states.filter(({ kind }) => kind === 'initial');
  const laterStates = new Set(machine.states.filter(({ kind }) => kind !== 'initial').map((state) => state.name));
  const isMismarked = syntax.states.some(({ nature }, index) => nature && machine.states[index].kind === 'normal');
  if (initial.length !== 1) {
    if (!isMismarked)
      build.problems.error(name.range, `'${name.text}' needs exactly one state that is marked ': initial'.`);
  } else if (syntax.transitions.every(({ source }) => laterStates.has(source.text))) {
    build.problems.error(initial[0].nameRange, 'A transition must leave the initial state.');
  }
  machine.transitions = [];
  if (initial.length === 1) {
    build.pending.push(
      () => (machine.transitions = syntax.transitions.flatMap((one) => checkTransition(build, machine, one))),
    );
  }
  return machine;
}

export function declareMachines(build: Build, owner: Class, { stateMachines }: ClassSyntax): void {
  const readable = stateMachines.filter(({ states }) => states.length > 0 || !build.problems.hasErrors);
  if (readable.length < stateMachines.length) build.incomplete.add(owner);
  const names = readable.map(({ name }) => name);
  checkDistinct(build, names, 'a state machine');
  const inherited = new Set(owner.parents.flatMap((parent) => parent.stateMachines));
  draftOf(owner).stateMachines = [...inherited, ...readable.map((syntax) => declareMachine(build, owner, syntax))];
}
