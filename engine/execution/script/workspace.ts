// What a script builds up: a state, variables, the calls begun with `!openter`, and the history that undoes them.
import type { Model } from '../../language/model/model.ts';
import type { ObjectRef } from '../../language/model/value.ts';
import { applyChanges } from '../runtime/changes.ts';
import type { ActiveCall } from '../runtime/execution.ts';
import { Namer } from '../runtime/objects.ts';
import { withoutObjects } from '../runtime/references.ts';
import type { Snapshot } from '../runtime/snapshot.ts';
import type { Change } from '../runtime/state.ts';
import type { Binding, Variables } from './scope.ts';

type Bindings = Map<string, Binding>;

export interface OpenCall {
  readonly call: ActiveCall;
  readonly variables: Bindings;
}

interface Rebinding {
  readonly bindings: Bindings;
  readonly name: string;
  readonly before?: Binding;
  readonly after: Binding;
}

interface Moment {
  readonly mark: number;
  readonly openCalls: readonly OpenCall[];
  readonly namer: Namer;
}

interface Edit {
  readonly command: string;
  readonly before: Moment;
  readonly after: Moment;
  readonly rebindings: readonly Rebinding[];
}

/** At least this many commands can be undone. */
const undoDepth = 500;

export class Workspace implements Variables {
  readonly model: Model;
  readonly state: Snapshot;
  /** Outermost first. */
  openCalls: readonly OpenCall[] = [];
  namer = new Namer();
  private readonly globals: Bindings = new Map();
  private readonly done: Edit[] = [];
  /** The commands that can no longer be undone. */
  private readonly settled: string[] = [];
  private undone: { readonly edit: Edit; readonly changes: readonly Change[] }[] = [];
  private rebindings: Rebinding[] = [];

  constructor(state: Snapshot) {
    this.model = state.model;
    this.state = state;
  }

  private get scopes(): Bindings[] {
    return [this.globals, ...this.openCalls.map(({ variables }) => variables)];
  }

  /** A variable of the innermost open call, or else of the script. */
  get(name: string): Binding | undefined {
    return this.openCalls.at(-1)?.variables.get(name) ?? this.globals.get(name);
  }

  keys(): string[] {
    return [...new Set([...this.globals.keys(), ...(this.openCalls.at(-1)?.variables.keys() ?? [])])];
  }

  set(name: string, binding: Binding, bindings = this.openCalls.at(-1)?.variables ?? this.globals): void {
    this.rebindings.push({ bindings, name, before: bindings.get(name), after: binding });
    bindings.set(name, binding);
  }

  /** Takes destroyed objects out of all variables. */
  forget(destroyed: ReadonlySet<ObjectRef>): void {
    if (destroyed.size === 0) return;
    for (const bindings of this.scopes) {
      for (const [name, { type, value }] of bindings) {
        const cleaned = withoutObjects(value, (object) => destroyed.has(object));
        if (cleaned !== value) this.set(name, { type, value: cleaned }, bindings);
      }
    }
  }

  /** Runs a command as one entry of the history. One that fails must leave the state and the variables alone. */
  edit<Result extends { readonly ok: boolean }>(command: string, run: () => Result): Result {
    const before = this.moment();
    this.rebindings = [];
    const result = run();
    if (result.ok || this.openCalls !== before.openCalls) {
      this.done.push({ command, before, after: this.moment(), rebindings: this.rebindings });
      this.undone = [];
      if (this.done.length >= 2 * undoDepth) this.settleOldEdits();
    } else this.namer = before.namer;
    return result;
  }

  /** The commands that led here. */
  history(): string[] {
    return [...this.settled, ...this.done.map(({ command }) => command)];
  }

  /** Gives the command that was undone, if there was one. */
  undo(): string | undefined {
    const edit = this.done.pop();
    if (!edit) return undefined;
    this.undone.push({ edit, changes: this.state.changesSince(edit.before.mark) });
    this.state.rollback(edit.before.mark);
    for (const { bindings, name, before } of edit.rebindings.toReversed()) {
      if (before) bindings.set(name, before);
      else bindings.delete(name);
    }
    this.resume(edit.before);
    return edit.command;
  }

  redo(): string | undefined {
    const last = this.undone.pop();
    if (!last) return undefined;
    applyChanges(this.state, last.changes);
    for (const { bindings, name, after } of last.edit.rebindings) bindings.set(name, after);
    this.resume(last.edit.after);
    this.done.push(last.edit);
    return last.edit.command;
  }

  private settleOldEdits(): void {
    for (const { command } of this.done.splice(0, undoDepth)) this.settled.push(command);
    const { mark, openCalls } = this.done[0].before;
    this.state.forgetBefore(openCalls.at(0)?.call.mark ?? mark);
  }

  private moment(): Moment {
    return { mark: this.state.mark(), openCalls: this.openCalls, namer: new Namer(this.namer) };
  }

  private resume({ openCalls, namer }: Moment): void {
    this.openCalls = openCalls;
    this.namer = new Namer(namer);
  }
}
