import type { Statement } from '../../language/model/ir.ts';
import type { Model } from '../../language/model/model.ts';
import type { Value } from '../../language/model/value.ts';
import { faultOf, RuntimeFault } from '../../language/values/fault.ts';
import type { BodySubstitute } from './bodiless.ts';
import { metered } from './budget.ts';
import { applyChanges } from './changes.ts';
import { violations } from './constraints.ts';
import { Execution, type ExecutionOptions } from './execution.ts';
import { type Failure, faultFailure, violationFailure } from './failure.ts';
import { insertLink } from './links.ts';
import type { State } from './state.ts';
import { execute } from './statements.ts';
import { type CallStep, type CreateStep, linkFrom, type Step } from './step.ts';

export interface PerformOptions extends ExecutionOptions {
  /** Whether invariants and structural rules are checked afterwards. They are, unless this is false. */
  readonly invariants?: boolean;
  /** Whether a failure's reasons carry explanations. With `record` they do, unless this is false. */
  readonly explain?: boolean;
}

export type Outcome =
  /** `result` is that of the call, or the object that a creation step made. */
  { readonly ok: true; readonly result: Value } | { readonly ok: false; readonly failure: Failure };

/** Does the work, checks the state, and on a failure puts the state back. `restate` may reword a broken constraint. */
export function attempt(
  model: Model,
  state: State,
  options: PerformOptions,
  work: (execution: Execution) => Value,
  restate = (failure: Failure): Failure => failure,
): Outcome {
  const { invariants = true, ignore, record, explain = record !== undefined } = options;
  const execution = new Execution(model, state, options);
  const mark = state.mark();
  let failure: Failure;
  try {
    const result = metered(() => work(execution));
    const broken = invariants ? violations(model, state, ignore) : [];
    if (broken.length === 0) return { ok: true, result };
    failure = restate(violationFailure(broken, state, explain));
  } catch (error) {
    failure = restate(faultFailure(faultOf(error), execution, explain));
  }
  record?.fail(failure);
  state.rollback(mark);
  return { ok: false, failure };
}

function call({ self, operation, args, effect, result = null }: CallStep, execution: Execution): Value {
  if (!execution.state.exists(self)) throw new RuntimeFault(`Cannot call ${operation.name}: there is no ${self.name}.`);
  const substitute: BodySubstitute | undefined =
    effect &&
    (() => {
      applyChanges(execution.state, effect);
      return result;
    });
  return execution.call({ self, operation, args }, substitute);
}

function create(step: CreateStep, execution: Execution): Value {
  const { state } = execution;
  const created = execution.create(step.class);
  for (const { attribute, value } of step.values) if (attribute.field) state.write(created, attribute.field, value);
  for (const link of step.links.map((each) => linkFrom(created, each))) {
    const { association } = link;
    if (association.associationClass) execution.create(association.associationClass, undefined, link);
    else insertLink(state, link);
  }
  return created;
}

/** A creation that would break a constraint is refused, not an error. */
const asRefusal = (failure: Failure): Failure => (failure.kind === 'inv' ? { ...failure, kind: 'pre' } : failure);

/** One whole outermost call, or one creation. A failure leaves the state as it was. */
export function performStep(model: Model, state: State, step: Step, options: PerformOptions = {}): Outcome {
  return step.kind === 'call'
    ? attempt(model, state, options, (execution) => call(step, execution))
    : attempt(model, state, options, (execution) => create(step, execution), asRefusal);
}

/** Any statement, as one step. `frame` holds its variables, and is changed also where it fails. */
export function performStatement(
  model: Model,
  state: State,
  statement: Statement,
  options: PerformOptions = {},
  frame: Value[] = [],
): Outcome {
  return attempt(model, state, options, (execution) => {
    execution.frames.push(frame);
    execute(statement, { state, frame }, execution);
    return null;
  });
}
