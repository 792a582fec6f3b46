// The successors that a contract allows. Starting from no change at all, it takes a condition that does not hold, tries
// each edit that could mend it, and goes on until all hold. That reaches every minimal set of changes.
import { RuntimeFault } from '../library/fault.ts';
import { withCommas } from '../library/limits.ts';
import type { Class, MachineTransition } from '../model/model.ts';
import { constraintsOf, type Constraint } from '../runtime/constraints.ts';
import type { ActiveCall } from '../runtime/execution.ts';
import { createObject } from '../runtime/objects.ts';
import type { Change, State } from '../runtime/state.ts';
import { product } from '../search/combinations.ts';
import type { Value } from '../values/value.ts';
import { constraintDuty, type Duty, postconditionDuty } from './duties.ts';
import { type Edit, Editor, resultSubject, type Setting } from './edits.ts';
import { frameOf } from './frame.ts';
import { bestOf, isForced } from './repairs.ts';

export const contractLimits = { attempts: 20_000, changes: 500, newObjects: 8 } as const;

/**
 * `all` keeps every constraint. `touched` keeps those of the objects that change, and reads no more of the state than
 * that takes; where all its successors keep the rest too, `all` gives the same.
 */
export type Extent = 'touched' | 'all';

export interface Successor {
  readonly effect: readonly Change[];
  readonly result: Value;
}

export interface Solved {
  /** In an order that depends on the state alone. */
  readonly successors: readonly Successor[];
  /** Why there may be more, as a sentence. */
  readonly cutShort?: string;
  /** The conditions that did not hold at some point. */
  readonly blamed: ReadonlySet<string>;
}

export interface Problem {
  readonly setting: Setting;
  readonly state: State;
  /** Just entered. */
  readonly call: ActiveCall;
  readonly extent: Extent;
  /** Only these conditions count, if given. */
  readonly only?: ReadonlySet<string>;
}

interface Found extends Successor {
  readonly keys: readonly string[];
}

class Solver {
  readonly blamed = new Set<string>();
  found: Found[] = [];
  cutShort?: string;

  private readonly problem: Problem;
  private readonly editor: Editor;
  private readonly posts: readonly Duty[];
  private readonly constraints: readonly Constraint[];
  private readonly mark: number;
  /** The keys of the changes made, the subjects decided, and the edits that an earlier branch has covered. */
  private readonly made = new Set<string>();
  private readonly decided = new Set<string>();
  private readonly covered = new Set<string>();
  private readonly created: Class[] = [];
  private successes = 0;
  private attempts = 0;

  /** State machines make the given transitions, so that their new states' invariants are kept. */
  constructor(problem: Problem, transitions: readonly MachineTransition[]) {
    const { setting, state, call, only } = problem;
    const { self, operation, args } = call;
    const counts = ({ name }: { name: string }): boolean => only?.has(name) ?? true;
    const conditions = [
      ...operation.post,
      ...transitions.flatMap(({ post, target }) => (post ? { name: target.machine.name, expression: post } : [])),
    ];
    this.problem = problem;
    this.editor = new Editor(setting, frameOf(setting.model, operation), state);
    this.posts = conditions
      .filter(counts)
      .map(({ name, expression }) =>
        postconditionDuty(this.editor, name, expression, [self, ...args], operation.result),
      );
    this.constraints = constraintsOf(setting.model, [...setting.ignore]).filter(counts);
    for (const { target } of transitions) state.write(self, target.machine.field, target.name);
    this.mark = state.mark();
  }

  search(): void {
    const { attempts, changes } = contractLimits;
    if (this.found.some(({ keys }) => keys.every((key) => this.made.has(key)))) return void this.successes++;
    if (++this.attempts > attempts) return this.giveUp(`it was given up after ${withCommas(attempts)} attempts`);
    if (this.made.size > changes) return this.giveUp(`it came to more than ${changes} changes`);
    const edits = this.nextEdits();
    if (!edits) return this.accept();
    const { successes } = this;
    // A second object of a class is made only where the first will not do: the two would differ by name alone.
    const isRepeat = ({ creates }: Edit): boolean => creates !== undefined && this.created.includes(creates.class);
    const first = edits
      .filter((edit) => !isRepeat(edit))
      .sort((a, b) => Number(a.isLongShot ?? false) - Number(b.isLongShot ?? false));
    for (const edit of first) {
      this.attempt(edit);
      // The name of a new object means another object in another branch.
      if (!edit.creates) this.covered.add(edit.key);
    }
    if (this.successes === successes) for (const edit of edits.filter(isRepeat)) this.attempt(edit);
    for (const { key } of first) this.covered.delete(key);
  }

  private giveUp(reason: string): void {
    const { owner, name } = this.problem.call.operation;
    this.cutShort ??= `The search for the successors of ${owner.name}::${name} was cut short: ${reason}.`;
  }

  private attempt({ key, subject, creates, apply }: Edit): void {
    const { editor, made, decided } = this;
    const { state, result } = editor;
    if (creates && this.created.length === contractLimits.newObjects)
      return this.giveUp(`it came to more than ${this.created.length} new objects`);
    const mark = state.mark();
    const keys = [...(subject === resultSubject ? [] : [key]), ...(creates ? [`new ${creates.name}`] : [])];
    for (const each of keys) made.add(each);
    decided.add(subject);
    if (creates) this.created.push(creates.class);
    try {
      if (creates) createObject(state, creates.class, creates.name);
      apply();
      this.search();
    } catch (error) {
      if (!(error instanceof RuntimeFault)) throw error;
      this.giveUp(error.message.replace(/\.$/, ''));
    }
    if (creates) this.created.pop();
    decided.delete(subject);
    for (const each of keys) made.delete(each);
    state.rollback(mark);
    editor.result = result;
  }

  private accept(): void {
    this.successes++;
    const keys = [...this.made].sort();
    const isWithin = ({ keys: others }: Found): boolean => keys.every((key) => others.includes(key));
    this.found = this.found.filter((earlier) => !isWithin(earlier));
    this.found.push({ keys, effect: this.editor.state.changesSince(this.mark), result: this.editor.result });
  }

  /** Nothing if every duty is met. */
  private nextEdits(): Edit[] | undefined {
    const { editor, constraints } = this;
    const { state, call, extent } = this.problem;
    const touched = new Set(state.changesSince(call.mark).map(({ object }) => object));
    const near = constraints.flatMap((constraint) =>
      [...touched].flatMap((object) =>
        constraint.context && object.class.ancestors.has(constraint.context) && state.exists(object)
          ? constraintDuty(editor, constraint, object)
          : [],
      ),
    );
    const edits = this.bestRepairs([...this.posts, ...near]);
    if (edits || extent === 'touched') return edits;
    return this.bestRepairs(
      constraints.flatMap((constraint) =>
        (constraint.context ? state.instances(constraint.context) : [null]).map((object) =>
          constraintDuty(editor, constraint, object),
        ),
      ),
    );
  }

  private bestRepairs(duties: readonly Duty[]): Edit[] | undefined {
    const narrow = (edits: Edit[]): Edit[] => {
      const open = new Map<string, Edit>();
      for (const edit of edits)
        if (!this.decided.has(edit.subject) && !this.covered.has(edit.key) && !open.has(edit.key))
          open.set(edit.key, edit);
      return [...open.values()];
    };
    const lists: Edit[][] = [];
    for (const duty of duties) {
      if (duty.isMet()) continue;
      this.blamed.add(duty.name);
      const edits = narrow(duty.repairs(narrow));
      if (isForced(edits)) return edits;
      lists.push(edits);
    }
    return lists.length ? narrow(bestOf(lists)) : undefined;
  }
}

/** Leaves the state as it was. */
export function solve(problem: Problem): Solved {
  const { state, call } = problem;
  const mark = state.mark();
  const byKeys = new Map<string, Successor>();
  const blamed = new Set<string>();
  let cutShort: string | undefined;
  for (const transitions of product([...call.transitions.values()])) {
    const solver = new Solver(problem, transitions);
    try {
      solver.search();
    } finally {
      state.rollback(mark);
    }
    for (const { keys, effect, result } of solver.found) byKeys.set(keys.join('\n'), { effect, result });
    for (const name of solver.blamed) blamed.add(name);
    cutShort ??= solver.cutShort;
  }
  return {
    successors: [...byKeys].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, successor]) => successor),
    cutShort,
    blamed,
  };
}

/** Of a problem with no successor: conditions that cannot hold together, none of which can be spared. */
export function clashIn(problem: Problem, { blamed }: Solved): string[] {
  const only = new Set(blamed);
  for (const name of [...blamed].reverse()) {
    only.delete(name);
    const { successors, cutShort } = solve({ ...problem, only });
    if (successors.length > 0 || cutShort !== undefined) only.add(name);
  }
  return [...blamed].filter((name) => only.has(name));
}
