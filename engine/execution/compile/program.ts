// A model's expressions and operations as generated JavaScript, made when first needed.
import type { Expression } from '../../language/model/ir.ts';
import type { Class, Field, Invariant, Model, Operation } from '../../language/model/model.ts';
import type { ObjectRef, Value } from '../../language/model/value.ts';
import { subexpressions, substatements } from '../../language/model/walk.ts';
import { positionAt, type Range } from '../../language/syntax/source.ts';
import { faultOf } from '../../language/values/fault.ts';
import { metered } from '../runtime/budget.ts';
import { ContractFault, holds, passes } from '../runtime/conditions.ts';
import { type Constraint, constraintsOf } from '../runtime/constraints.ts';
import { dispatch, valueOf } from '../runtime/evaluate.ts';
import { Execution } from '../runtime/execution.ts';
import { someWatchedBinding } from '../runtime/iteration.ts';
import { asksForMessages } from '../runtime/messages.ts';
import { type PerformOptions, performStep } from '../runtime/perform.ts';
import type { State, StateView } from '../runtime/state.ts';
import type { CallStep, FailureKind, Step } from '../runtime/step.ts';
import { Code } from './code.ts';
import { type Compiled, ExpressionEmitter } from './expressions.ts';
import { invariantPieces } from './invariant-pieces.ts';
import { type CallLinker, type CompiledOperation, compileOperation, destroys } from './operations.ts';
import { editedSetsOf } from './set-edits.ts';

/** Whether a condition holds. It throws a `RuntimeFault` where the interpreter would. */
export type Test = (state: StateView, pre?: StateView) => boolean;

type Check = (state: StateView, pre: StateView, frame: Value[]) => boolean;

/** Hears whether each precondition that is tested holds, by its place in the operation; then -1 if the call may run. */
export type AdmissionListener = (operation: Operation, place: number, held: boolean) => void;

/** Beyond this many objects, a rule that may read them all for each is checked for all at once. */
const mostCheckedApart = 64;
/** Of one invariant, on all objects. */
const mostPieces = 256;

export class Program implements CallLinker {
  /** What is left to the interpreter, and why. */
  readonly fallbacks = new Set<string>();

  readonly watchesOrder: boolean;
  readonly splitFields: ReadonlySet<Field>;
  private readonly model: Model;
  private readonly options: PerformOptions;
  private readonly expressions = new Map<Expression, Compiled>();
  private readonly operations = new Map<Operation, CompiledOperation>();
  private readonly preconditions = new Map<Operation, Check[]>();
  private readonly interpreted = new Set<Operation>();

  /** `ignore` names the constraints that are switched off. */
  constructor(model: Model, ignore: Iterable<string>, watchesOrder = false) {
    this.model = model;
    this.watchesOrder = watchesOrder;
    this.splitFields = editedSetsOf(model);
    this.options = { invariants: false, ignore: [...ignore] };
  }

  condition(expression: Expression): Test {
    const check = this.check(expression);
    return (state, pre = state) => check(state, pre, []);
  }

  /** As `condition`, but null where that is undefined. */
  truth(expression: Expression): (state: StateView) => boolean | null {
    const compiled = this.compiled(expression);
    return (state) => {
      let value: Value = null;
      try {
        value = metered(compiled, state, state, []);
      } catch (error) {
        faultOf(error);
        passes(() => (value = valueOf(expression, { state, frame: [] })) === true);
      }
      return typeof value === 'boolean' ? value : null;
    };
  }

  /**
   * All that makes a state valid, in parts that each read little. `instances` gives the objects that may exist. With
   * `isFine`, invariants are split too; then one part may throw where the whole would not have come to it.
   */
  constraints(instances: (ofClass: Class) => readonly ObjectRef[], isFine = false): Test[] {
    const setting = { compiled: (expression: Expression) => this.compiled(expression), instances };
    return constraintsOf(this.model, this.options.ignore).flatMap((constraint): Test[] => {
      const { origin, context, suspects } = constraint;
      const isKept = this.constraint(constraint);
      if (!context) return [(state) => isKept(state, null)];
      const objects = instances(context);
      if (suspects && objects.length > mostCheckedApart)
        return [(state) => suspects(state).every((object) => isKept(state, object))];
      const invariant = origin.kind === 'invariant' ? origin.invariant : undefined;
      const subjects = invariant && ignoresItsObject(invariant) ? [null] : objects;
      const pieces =
        isFine && invariant ? invariantPieces(invariant, setting, mostPieces / subjects.length) : undefined;
      const parts: Constraint['holds'][] =
        pieces && pieces.length > 1
          ? pieces.map((piece) => (state, object) => metered(piece, state, [object]))
          : [isKept];
      const isDue = (state: StateView, object: ObjectRef | null): boolean =>
        object ? state.exists(object) : objects.some((each) => state.exists(each));
      return subjects.flatMap((object) =>
        parts.map(
          (part): Test =>
            (state) =>
              !isDue(state, object) || part(state, object),
        ),
      );
    });
  }

  /** Why a call does not start, if it does not. */
  admit(
    state: State,
    { self, operation, args }: CallStep,
    listener?: AdmissionListener,
  ): 'pre' | 'runtime' | undefined {
    let checks = this.preconditions.get(operation);
    if (!checks) this.preconditions.set(operation, (checks = operation.pre.map((each) => this.check(each.expression))));
    const frame: Value[] = [self];
    for (const arg of args) frame.push(arg);
    let hasFault = false;
    for (let place = 0; place < checks.length; place++) {
      try {
        const held = checks[place](state, state, frame);
        listener?.(operation, place, held);
        if (!held) return 'pre';
      } catch (error) {
        faultOf(error);
        hasFault = true;
      }
    }
    if (hasFault) return 'runtime';
    try {
      if (self.class.stateMachines.length)
        metered(() => new Execution(this.model, state, this.options).enter(self, operation, args));
    } catch (error) {
      return faultOf(error) instanceof ContractFault ? 'pre' : 'runtime';
    }
    listener?.(operation, -1, true);
    return undefined;
  }

  /** Takes a step that was admitted, without checking the invariants. A failure leaves the state as it was. */
  perform(state: State, step: Step): FailureKind | undefined {
    if (step.kind === 'call' && !step.effect) {
      const { self, operation, args } = step;
      const compiled = this.operationFor(self, operation);
      const mark = state.mark();
      try {
        if (compiled)
          return void metered(compiled, state, new Execution(this.model, state, this.options), self, args, true);
      } catch (error) {
        faultOf(error);
        state.rollback(mark);
      }
    }
    const outcome = performStep(this.model, state, step, this.options);
    return outcome.ok ? undefined : outcome.failure.kind;
  }

  call(execution: Execution, self: ObjectRef, declared: Operation, args: readonly Value[]): Value {
    const compiled = this.operationFor(self, dispatch(self, declared));
    return compiled
      ? compiled(execution.state, execution, self, args, false)
      : execution.call({ self, operation: declared, args });
  }

  compiled(expression: Expression): Compiled {
    let compiled = this.expressions.get(expression);
    if (!compiled) {
      const code = new Code();
      code.line(`return ${new ExpressionEmitter(code, this).emit(expression)};`);
      this.expressions.set(expression, (compiled = code.build<Compiled>('state, pre, frame')));
    }
    return compiled;
  }

  fallBack({ file, start }: Range, reason: string): void {
    const { line, column } = positionAt(file, start);
    this.fallbacks.add(`${file.path}:${line}:${column}: ${reason}`);
  }

  mayDestroy(operation: Operation): boolean {
    const callees = new Set([operation]);
    for (const { owner, name } of callees) {
      for (const body of new Set(owner.descendants.flatMap(({ operations }) => operations.get(name)?.body ?? []))) {
        for (const node of substatements(body)) {
          if (destroys(node)) return true;
          if (node.kind === 'call') callees.add(node.operation);
        }
      }
    }
    return false;
  }

  private check(expression: Expression): Check {
    return checkBy(this.compiled(expression), (state, pre, frame) => holds(expression, { state, pre, frame }));
  }

  private operationFor(self: ObjectRef, operation: Operation): CompiledOperation | undefined {
    const { stateMachines } = self.class;
    let compiled = this.operations.get(operation);
    if (compiled && stateMachines.length === 0) return compiled;
    const isFollowed = stateMachines.some(({ transitions }) =>
      transitions.some((each) => each.operation?.name === operation.name),
    );
    if (isFollowed || asksForMessages(operation)) {
      const what = isFollowed ? 'that a state machine follows' : 'whose contract asks for messages';
      if (!this.interpreted.has(operation)) this.fallBack(operation.nameRange, `an operation ${what}`);
      this.interpreted.add(operation);
      return undefined;
    }
    if (!compiled && operation.body)
      this.operations.set(operation, (compiled = compileOperation(operation, operation.body, this)));
    return compiled;
  }

  private constraint(constraint: Constraint): Constraint['holds'] {
    const { origin } = constraint;
    if (origin.kind !== 'invariant') return (state, object) => constraint.holds(state, object);
    const check = checkBy(this.invariant(origin.invariant), (state, _, [object]) =>
      constraint.holds(state, object as ObjectRef | null),
    );
    return (state, object) => check(state, state, [object]);
  }

  private invariant({ expression, variables, isExistential, context }: Invariant): Compiled {
    const compiled = this.compiled(expression);
    const free = isExistential ? variables : variables.slice(1);
    if (free.length === 0) return compiled;
    return (state, pre, frame) => {
      const isSought = (): boolean => (compiled(state, pre, frame) === true) === isExistential;
      return (
        someWatchedBinding({ state, frame }, expression, free, state.instances(context), isSought) === isExistential
      );
    };
  }
}

/** At a fault the interpreter decides: it knows which faults only make a condition false, and can recurse deeper. */
const checkBy =
  (compiled: Compiled, interpreted: Check): Check =>
  (state, pre, frame) => {
    try {
      return metered(compiled, state, pre, frame) === true;
    } catch (error) {
      faultOf(error);
      return interpreted(state, pre, frame);
    }
  };

/** Such an invariant says the same of every instance, so one check does for all. */
const ignoresItsObject = ({ expression, variables }: Invariant): boolean =>
  !subexpressions(expression).some((node) => node.kind === 'variable' && node.variable.slot === variables[0].slot);
