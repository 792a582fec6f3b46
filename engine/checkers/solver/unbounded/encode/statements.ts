// SOIL in a state with any number of objects. It follows `runtime/statements.ts`. Each statement takes effect only
// where its guard holds.
import type { Expression, LinkEnd, Statement, StatementOf, Variable } from '../../../../language/model/ir.ts';
import type { Association, Class, Model, StateMachine } from '../../../../language/model/model.ts';
import { elementOf } from '../../../../language/model/types.ts';
import { implementationsOf, substatements } from '../../../../language/model/walk.ts';
import { raise } from '../../encode/faults.ts';
import { same } from '../../smt/arithmetic.ts';
import { placed, Unsupported } from '../../smt/ledger.ts';
import { all, and, type Formula, type Node, not } from '../../smt/terms.ts';
import { contains, someItem } from '../logic/families.ts';
import { unknownOf } from '../logic/scope.ts';
import { isOfClass, objectSort } from '../logic/sorts.ts';
import { atom, guarded, isTrue, merge, nothing, single, type Val } from '../logic/value.ts';
import { doubt, leaveOpen, where } from './doubts.ts';
import { classesRunning, valueOf } from './expressions.ts';
import { enter, type Entered, fitsState, leave } from './invocation.ts';
import { addLink, linksMatching, removeLinks } from './links.ts';
import { createObject, destroyObjects, type Doomed, withoutObjects } from './objects.ts';
import { runRounds } from './rounds.ts';
import { objectsOf, type OpenState } from './state.ts';

interface Execution {
  readonly model: Model;
  readonly state: OpenState;
  /** The calls under way and their variables, outermost first. */
  readonly calls: readonly Entered[];
  readonly frames: readonly Val[][];
  readonly frame: Val[];
  readonly guard: Formula;
}

const valueIn = (node: Expression, execution: Execution): Val => where(execution.guard, () => valueOf(node, execution));

const failIf = (broken: Formula, { guard }: Execution): void => raise({ broken }, guard);

function objectIn(node: Expression, execution: Execution): Node {
  const value = valueIn(node, execution);
  failIf(not(value.defined), execution);
  if (value.kind === 'atom' && value.term.sort === objectSort) return value.term;
  if (value.defined !== false) throw new Unsupported('this on anything but an object');
  return unknownOf(objectSort);
}

function assign(variable: Variable | undefined, value: Val, { frame, guard }: Execution): void {
  if (variable) frame[variable.slot] = merge(guard, value, frame[variable.slot] ?? nothing);
}

/** The runtime refuses to enter a state whose invariant is broken, in the midst of a call too. */
function requireStates(machines: Iterable<StateMachine>, object: Node, { state, guard }: Execution): void {
  const states = [...machines].flatMap((machine) => machine.states);
  where(guard, () => doubt(not(all(states.map((each) => fitsState(state, object, each))))));
}

function create(ofClass: Class, execution: Execution, ends?: readonly Node[]): Node {
  const object = createObject(execution.state, ofClass, execution.guard, ends);
  requireStates(ofClass.stateMachines, object, execution);
  return object;
}

function destroy(ofClass: Class, isNamed: Doomed, { model, state, frames, guard }: Execution): void {
  const isDoomed = destroyObjects(model, state, ofClass, (object) => and(guard, isNamed(object)));
  for (const frame of frames) frame.forEach((value = nothing, slot) => (frame[slot] = withoutObjects(value, isDoomed)));
}

function endsOfNewLink(association: Association, ends: readonly LinkEnd[], execution: Execution): Node[] {
  const objects = ends.map(({ object }) => objectIn(object, execution));
  failIf(someItem(linksMatching(execution.state, association, objects)), execution);
  return objects;
}

function changeLink({ kind, association, ends }: StatementOf<'insert' | 'delete'>, execution: Execution): void {
  const { state, guard } = execution;
  const { associationClass } = association;
  if (kind === 'insert') {
    const objects = endsOfNewLink(association, ends, execution);
    return associationClass
      ? void create(associationClass, execution, objects)
      : addLink(state, association, objects, guard);
  }
  const objects = ends.map(({ object }) => objectIn(object, execution));
  const links = linksMatching(state, association, objects);
  failIf(not(someItem(links)), execution);
  if (!associationClass) return removeLinks(state, association, objects, guard);
  destroy(
    associationClass,
    (object) => someItem(links, (link) => same(objectsOf(link)[ends.length], object)),
    execution,
  );
}

function destroyTarget({ target }: StatementOf<'destroy'>, execution: Execution): void {
  const ofClass = elementOf(target.type);
  if (ofClass.kind !== 'class') throw new Unsupported('destroying anything but objects');
  const value = target.type.kind === 'collection' ? valueIn(target, execution) : atom(objectIn(target, execution));
  const named = guarded(value.defined, value.kind === 'items' ? value.families : [single(value)]);
  destroy(ofClass, (object) => contains(named, atom(object)), execution);
}

function call(node: StatementOf<'call'>, execution: Execution): void {
  const { model, state, calls } = execution;
  const self = objectIn(node.target, execution);
  const args = node.args.map((arg) => valueIn(arg, execution));
  const implementations = implementationsOf(node.operation);
  for (const operation of implementations) {
    if (calls.some((each) => each.operation === operation)) throw new Unsupported(`the recursion of ${operation.name}`);
    const guard = and(execution.guard, implementations.length === 1 || isOfClass(self, classesRunning(operation)));
    const inner = { ...execution, guard };
    const entered = where(guard, () => enter(state, { self, operation, args }, calls));
    failIf(not(entered.admitted), inner);
    const result = runBody(model, state, entered, inner);
    failIf(not(where(guard, () => leave(state, entered, result, guard))), inner);
    requireStates(entered.transitions.keys(), self, inner);
    assign(node.into, result, inner);
  }
}

function loop(node: StatementOf<'for'>, execution: Execution): void {
  const source = valueIn(node.source, execution);
  if (source.kind !== 'items') return;
  const inner = substatements(node.body);
  const own = inner.flatMap((each) => (each.kind === 'block' ? each.declared : []));
  const assigned = inner.flatMap((each) =>
    each.kind === 'assign' ? each.variable : 'into' in each ? (each.into ?? []) : [],
  );
  const carried = assigned.find(({ slot }) => !own.some((each) => each.slot === slot));
  if (carried) throw new Unsupported(`a loop that carries ${carried.name} from round to round`);
  const rounds = guarded(and(execution.guard, source.defined), source.families);
  const interferes = runRounds(execution.state, rounds, (state, item) => {
    const frame = [...execution.frame];
    frame[node.variable.slot] = item;
    run(node.body, { ...execution, state, frame, guard: true });
  });
  if (interferes !== false) leaveOpen('what a loop does where its rounds depend on each other', node.range);
  doubt(interferes);
}

function runUnplaced(node: Statement, execution: Execution): void {
  const { state, frame, guard } = execution;
  switch (node.kind) {
    case 'block':
      for (const { slot } of node.declared) frame[slot] = nothing;
      return node.statements.forEach((each) => run(each, execution));
    case 'assign':
      return assign(node.variable, valueIn(node.value, execution), execution);
    case 'setAttribute': {
      const [target, { field }] = [objectIn(node.target, execution), node.attribute];
      return field && state.write(target, field, valueIn(node.value, execution), guard);
    }
    case 'create': {
      if (node.name) throw new Unsupported('a new object with a name of its own');
      const { association } = node.class;
      if (association && !node.between) throw new Unsupported('a link object without its ends');
      const ends = association && endsOfNewLink(association, node.between ?? [], execution);
      return assign(node.into, atom(create(node.class, execution, ends)), execution);
    }
    case 'destroy':
      return destroyTarget(node, execution);
    case 'insert':
    case 'delete':
      return changeLink(node, execution);
    case 'call':
      return call(node, execution);
    case 'if': {
      const holds = isTrue(valueIn(node.condition, execution));
      run(node.then, { ...execution, guard: and(guard, holds) });
      return node.else && run(node.else, { ...execution, guard: and(guard, not(holds)) });
    }
    case 'for':
      return loop(node, execution);
    case 'while':
      throw new Unsupported("a 'while' loop");
    case 'print':
      valueIn(node.value, execution);
  }
}

const run = (node: Statement, execution: Execution): void => placed(node.range, () => runUnplaced(node, execution));

const outermost = { calls: [], frames: [], guard: true };

/** Gives the result of the call. */
export function runBody(
  model: Model,
  state: OpenState,
  entered: Entered,
  { calls, frames, guard }: Pick<Execution, 'calls' | 'frames' | 'guard'> = outermost,
): Val {
  const { body, query, result, name } = entered.operation;
  const frame = [atom(entered.self), ...entered.args];
  const execution = { model, state, frame, guard, calls: [...calls, entered], frames: [...frames, frame] };
  if (query) return valueIn(query, execution);
  if (!body) throw new Unsupported(`a call of ${name}, which has no body`);
  run(body, execution);
  return (result && frame[result.slot]) ?? nothing;
}
