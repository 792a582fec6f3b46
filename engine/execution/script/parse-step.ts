// From the text of a step back to the step.
import { checkStatement } from '../../language/check/check.ts';
import type { Expression, Statement, StatementOf } from '../../language/model/ir.ts';
import type { Model } from '../../language/model/model.ts';
import { isObject, objectRef, type ObjectRef, type Value } from '../../language/model/value.ts';
import { subexpressions } from '../../language/model/walk.ts';
import { InputError, wholeOf } from '../../language/syntax/source.ts';
import { faultOf } from '../../language/values/fault.ts';
import { evaluate } from '../runtime/evaluate.ts';
import { lowestFreeName } from '../runtime/objects.ts';
import { performStatement } from '../runtime/perform.ts';
import type { State } from '../runtime/state.ts';
import type { CallStep, CreateStep, Step, TraceStep } from '../runtime/step.ts';
import { type Binding, checkIn, present } from './scope.ts';

/** Checks SOIL that may name the state's objects. Throws an `InputError` for errors in it. */
export function readStatement(model: Model, state: State, text: string, variables = new Map<string, Binding>()) {
  const range = wholeOf({ path: 'step', text });
  const checked = checkIn(model, state, variables, range, (scope) => checkStatement(model, range, scope));
  return { ...checked, statement: present(checked.result.statement) };
}

const flattened = (statement: Statement): Statement[] =>
  statement.kind === 'block' ? statement.statements.flatMap(flattened) : [statement];

export function effectOf(
  model: Model,
  state: State,
  { operation }: Pick<CallStep, 'operation'>,
  text: string,
): Pick<CallStep, 'effect' | 'result'> {
  const known = new Map<string, Binding>(
    operation.result && [['result', { type: operation.result.type, value: null }]],
  );
  const { statement, variables, frame } = readStatement(model, state, text, known);
  const mark = state.mark();
  const outcome = performStatement(model, state, statement, { invariants: false }, frame);
  if (!outcome.ok) throw InputError.at(statement.range, outcome.failure.message);
  const effect = state.changesSince(mark);
  state.rollback(mark);
  return { effect, result: variables.length > 0 ? frame[0] : null };
}

function creationOf(state: State, first: StatementOf<'create'>, rest: readonly Statement[]): CreateStep | undefined {
  const created = objectRef(first.class, lowestFreeName(state, first.class));
  const isCreated = (node: Expression): boolean => node.kind === 'object' && node.object === created;
  const valueOf = (node: Expression): Value => (isCreated(node) ? created : evaluate(node, { state }));
  if (first.between || first.into || (first.name && valueOf(first.name) !== created.name)) return undefined;
  const values: CreateStep['values'][number][] = [];
  const links: CreateStep['links'][number][] = [];
  for (const node of rest) {
    if (node.kind === 'setAttribute' && isCreated(node.target) && isConstant(node.value, created)) {
      values.push({ attribute: node.attribute, value: valueOf(node.value) });
      continue;
    }
    if (node.kind !== 'insert' || node.ends.length !== 2) return undefined;
    if (!node.ends.every(({ qualifiers }) => qualifiers.every((each) => isConstant(each, created)))) return undefined;
    const own = node.ends.findIndex(({ object }) => isCreated(object));
    const other = own < 0 ? null : valueOf(node.ends[1 - own].object);
    if (!isObject(other)) return undefined;
    const qualifiers = node.ends.map((end) => end.qualifiers.map(valueOf));
    links.push({ to: node.association.ends[1 - own], object: other, qualifiers });
  }
  return { kind: 'create', class: first.class, values, links };
}

/** Whether it has the same value before and after the creation. */
const isConstant = (root: Expression, created: ObjectRef): boolean =>
  subexpressions(root).every((node) =>
    node.kind === 'object' ? node === root || node.object !== created : constantKinds.has(node.kind),
  );

const constantKinds = new Set(['literal', 'collection', 'tuple', 'construct', 'library']);

/** The step that a checked statement is, if it is one call or one creation as `stepText` writes it. */
export function stepOf(model: Model, state: State, statement: Statement, effect?: string): Step | undefined {
  const [first, ...rest] = flattened(statement) as [Statement | undefined, ...Statement[]];
  try {
    if (first?.kind === 'create') return creationOf(state, first, rest);
    if (first?.kind !== 'call' || rest.length > 0) return undefined;
    const [self, ...args] = [first.target, ...first.args].map((node) => evaluate(node, { state }));
    if (!isObject(self)) return undefined;
    const step: CallStep = { kind: 'call', self, operation: first.operation, args };
    return effect === undefined ? step : { ...step, ...effectOf(model, state, step, effect) };
  } catch (error) {
    throw error instanceof InputError ? error : InputError.at(statement.range, faultOf(error).message);
  }
}

/** Throws an `InputError` unless the text is one call or one creation in this state. The state is left as it was. */
export function parseStep(model: Model, state: State, { text, effect }: TraceStep): Step {
  const { statement } = readStatement(model, state, text);
  const step = stepOf(model, state, statement, effect);
  if (step) return step;
  throw InputError.at(
    statement.range,
    'A step is one call on an object, or the creation of one object under the lowest free name.',
  );
}
