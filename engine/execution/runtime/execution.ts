import type { Statement } from '../../language/model/ir.ts';
import type { Class, MachineTransition, Model, Operation, StateMachine } from '../../language/model/model.ts';
import type { ObjectRef, Value } from '../../language/model/value.ts';
import type { Range } from '../../language/syntax/source.ts';
import { RuntimeFault } from '../../language/values/fault.ts';
import { type BodySubstitute, withoutBody } from './bodiless.ts';
import { ascend, descend } from './budget.ts';
import { callText } from './call-text.ts';
import { checkConditions } from './conditions.ts';
import { type Context, dispatch, valueOf } from './evaluate.ts';
import type { Failure } from './failure.ts';
import type { Link } from './link-store.ts';
import { enabledTransitions, requireStateInvariant, takenTransition } from './machines.ts';
import { asksForMessages, type Message } from './messages.ts';
import { createObject, destroyObject, Namer } from './objects.ts';
import { withoutObjects } from './references.ts';
import type { State } from './state.ts';
import { start } from './statements.ts';

export interface ActiveCall {
  readonly self: ObjectRef;
  /** After dispatch on the class of `self`. */
  readonly operation: Operation;
  readonly args: readonly Value[];
  /** The moment of entry, which `@pre` reads. */
  readonly mark: number;
  /** For each state machine that follows this call, the transitions that it may take. */
  readonly transitions: Map<StateMachine, readonly MachineTransition[]>;
  /** The calls that `self` has made since, if a postcondition asks for them. */
  readonly sent?: Message[];
  /** This call, as its sender's postconditions see it. */
  readonly message?: Message;
}

export type CallRequest = Pick<ActiveCall, 'self' | 'operation' | 'args'>;

/** Hears of each call that a step or a statement makes, at a moment when the state can be looked at. */
export interface Recorder {
  /** Before the preconditions. */
  enter(call: CallRequest): void;
  /** After the postconditions have held. The result is `undefined` where the operation has none. */
  leave(result: Value | undefined): void;
  /** Once, before the rollback. Calls that were under way are never left. */
  fail(failure: Failure): void;
}

export interface ExecutionOptions {
  /** Constraints that are switched off. */
  readonly ignore?: readonly string[];
  readonly record?: Recorder;
  /** Takes what `Write` and `WriteLine` print. They are silent without it. */
  readonly print?: (text: string) => void;
  /** Without it, new objects take the lowest free names. */
  readonly namer?: Namer;
  readonly withoutBody?: BodySubstitute;
  /** Hears of each statement before it is done. */
  readonly onStatement?: (statement: Statement, context: Context) => void;
}

/** One step or command under way. A fault leaves `stack` and `place` as they were, for the report. */
export class Execution {
  readonly model: Model;
  readonly state: State;
  readonly options: ExecutionOptions;
  /** Outermost first. */
  readonly stack: ActiveCall[] = [];
  /** Calls that a script has begun around this execution. */
  outerCalls: readonly ActiveCall[] = [];
  /** What is left to do, next last. Bodies call each other through it, so recursion takes none of JavaScript's stack. */
  readonly agenda: (() => void)[] = [];
  /** The variables in use, from which destroyed objects must vanish. */
  readonly frames: Value[][] = [];
  readonly destroyed = new Set<ObjectRef>();
  /** The statement being run. */
  place?: Range;
  private isAskedForMessages = false;
  private namer?: Namer;
  private freedNames?: Set<string>;

  constructor(model: Model, state: State, options: ExecutionOptions = {}) {
    this.model = model;
    this.state = state;
    this.options = options;
    this.namer = options.namer;
  }

  /** Does the work and all that it leaves on the agenda. */
  complete(work: () => void): void {
    const { agenda } = this;
    const { length } = agenda;
    work();
    while (agenda.length > length) agenda.pop()?.();
  }

  /** A whole call. With `substitute`, that runs in place of the body. */
  call(request: CallRequest, substitute?: BodySubstitute): Value {
    let result: Value = null;
    this.complete(() => this.startCall(request, (value) => (result = value), substitute));
    return result;
  }

  /** Enters a call, and leaves its body and its return on the agenda. */
  startCall(
    { self, operation, args }: CallRequest,
    onReturn: (result: Value) => void,
    substitute?: BodySubstitute,
  ): void {
    descend();
    const call = this.enter(self, operation, args);
    const { body, query, result } = call.operation;
    const { state, place, frames } = this;
    const frame = [self, ...args];
    const finish = (value: Value): void => {
      this.place = place;
      this.leave(call, value);
      ascend();
      onReturn(value);
    };
    if (query) return finish(valueOf(query, { state, frame }));
    if (!body || substitute) return finish((substitute ?? this.options.withoutBody ?? withoutBody)(call, this));
    frames.push(frame);
    this.agenda.push(
      () => {
        frames.pop();
        finish(result ? (frame[result.slot] ?? null) : null);
      },
      () => start(body, { state, frame }, this),
    );
  }

  /** Starts a call, and checks its preconditions and the object's state machines. */
  enter(self: ObjectRef, declared: Operation, args: readonly Value[]): ActiveCall {
    const { state } = this;
    const operation = dispatch(self, declared);
    const message = this.send({ self, operation, args });
    const sent = asksForMessages(operation) ? [] : undefined;
    const call: ActiveCall = { self, operation, args, mark: state.mark(), transitions: new Map(), sent, message };
    this.isAskedForMessages ||= sent !== undefined;
    this.stack.push(call);
    this.options.record?.enter({ self, operation, args });
    const context = { state, frame: [self, ...args] };
    checkConditions('pre', call, context);
    for (const machine of self.class.stateMachines) {
      // As in USE, calls made during a transition are part of it.
      const isFollowed = (outer: ActiveCall): boolean => outer.self === self && outer.transitions.has(machine);
      if (this.stack.some(isFollowed) || this.outerCalls.some(isFollowed)) continue;
      const enabled = enabledTransitions(machine, call, context);
      if (enabled.length > 0) call.transitions.set(machine, enabled);
    }
    return call;
  }

  /** Tells each call of the sender that is under way, and asks for messages. */
  private send({ self: target, operation, args }: CallRequest): Message | undefined {
    if (!this.isAskedForMessages && this.outerCalls.length === 0) return undefined;
    const calls = [...this.outerCalls, ...this.stack];
    const message = { target, operation, args, result: null };
    for (const { self, sent } of calls) if (self === calls.at(-1)?.self) sent?.push(message);
    return message;
  }

  /** Ends the innermost call: checks its postconditions and moves the object's state machines on. */
  leave(call: ActiveCall, result: Value): void {
    const { state } = this;
    const { self, operation, args, transitions, sent, message } = call;
    if (message) message.result = result;
    if (operation.post.length > 0 || transitions.size > 0) {
      const context = { state, pre: state.past(call.mark), frame: [self, ...args, result], sent };
      checkConditions('post', call, context);
      for (const [machine, enabled] of state.exists(self) ? transitions : []) {
        state.write(self, machine.field, takenTransition(enabled, call, context).target.name);
        requireStateInvariant(state, call, machine, this.options.ignore);
      }
    }
    this.options.record?.leave(operation.result ? result : undefined);
    this.stack.pop();
  }

  /** A name that was freed during this execution is not given again, so that `@pre` can tell the two objects apart. */
  create(ofClass: Class, name?: string, link?: Pick<Link, 'objects' | 'qualifiers'>): ObjectRef {
    name ??= (this.namer ??= new Namer()).next(this.state, ofClass, this.freedNames);
    const object = createObject(this.state, ofClass, name, link);
    for (const machine of ofClass.stateMachines)
      requireStateInvariant(this.state, { self: object }, machine, this.options.ignore);
    this.destroyed.delete(object);
    return object;
  }

  destroy(object: ObjectRef): void {
    const gone = destroyObject(this.model, this.state, object);
    const busy = this.outerCalls.find(({ self }) => gone.has(self));
    if (busy) throw new RuntimeFault(`Cannot destroy ${busy.self.name}: the call ${callText(busy)} is still open.`);
    for (const each of gone) {
      this.destroyed.add(each);
      (this.freedNames ??= new Set()).add(each.name);
    }
    const isGone = (each: ObjectRef): boolean => gone.has(each);
    for (const frame of this.frames) frame.forEach((value, slot) => (frame[slot] = withoutObjects(value, isGone)));
  }
}
