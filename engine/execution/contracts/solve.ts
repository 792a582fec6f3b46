// The successors that a contract allows. Starting from no change at all, it takes a condition that does not hold, tries
// each edit that could mend it, and goes on until all hold. That reaches every minimal set of changes.
import type { Class, MachineTransition } from '../../language/model/model.ts';
import type { Value } from '../../language/model/value.ts';
import { compareValues, equalValues } from '../../language/values/compare.ts';
import { RuntimeFault } from '../../language/values/fault.ts';
import { withCommas } from '../../language/values/limits.ts';
import { valueAsOcl } from '../../language/values/print.ts';
import { product } from '../domains/combinations.ts';
import type { FixedDomain } from '../domains/domains.ts';
import { constraintsOf, type Constraint } from '../runtime/constraints.ts';
import type { ActiveCall } from '../runtime/execution.ts';
import { asksForMessages } from '../runtime/messages.ts';
import { createObject } from '../runtime/objects.ts';
import type { Change, State } from '../runtime/state.ts';
import { bestOf, isForced } from './choices.ts';
import { type Edit, Editor, resultSubject, type Setting } from './edits.ts';
import { effectKey } from './effect-key.ts';
import { frameOf } from './frame.ts';
import { constraintObligation, type Obligation, postconditionObligation } from './obligations.ts';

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
  /** The domains whose values were tried. */
  readonly guessedFrom: ReadonlySet<FixedDomain>;
}

export interface Problem {
  readonly setting: Setting;
  readonly state: State;
  /** Just entered. */
  readonly call: ActiveCall;
  readonly extent: Extent;
  /** Only these conditions count, if given. */
  readonly only?: ReadonlySet<string>;
  /** Whether the same changes with another result are another successor, as they are to a caller that goes on. */
  readonly tellsResults?: boolean;
}

interface Found extends Successor {
  readonly keys: readonly string[];
}

class Solver {
  readonly blamed = new Set<string>();
  readonly guessedFrom = new Set<FixedDomain>();
  found: Found[] = [];
  cutShort?: string;

  private readonly problem: Problem;
  private readonly editor: Editor;
  private readonly posts: readonly Obligation[];
  private readonly constraints: readonly Constraint[];
  private readonly mark: number;
  /** The keys of the changes made, the subjects decided, and the edits that an earlier branch has covered. */
  private readonly made = new Set<string>();
  private readonly decided = new Set<string>();
  private readonly covered = new Set<string>();
  private readonly created: Class[] = [];
  private successes = 0;
  private attempts = 0;
  /** How many of the edits made are guesses or long shots. */
  private gambles = 0;
  /** Whether a second object of a class may make up for a gamble that was lost, and whether one was wanted for that. */
  private mayRetry = false;
  private wantsRetry = false;

  /** State machines make the given transitions, so that their new states' invariants are kept. */
  constructor(problem: Problem, transitions: readonly MachineTransition[]) {
    const { setting, state, call, only } = problem;
    const { self, operation, args } = call;
    const counts = ({ name }: { name: string }): boolean => only?.has(name) ?? true;
    const conditions = [
      ...operation.post,
      ...(setting.observed ?? []).map((expression) => ({ name: 'observed', expression })),
      ...transitions.flatMap(({ post, target }) => (post ? { name: target.machine.name, expression: post } : [])),
    ];
    this.problem = problem;
    this.editor = new Editor(setting, frameOf(setting.model, operation), state, args);
    this.posts = conditions
      .filter(counts)
      .map(({ name, expression }) =>
        postconditionObligation(this.editor, name, expression, [self, ...args], operation.result),
      );
    this.constraints = constraintsOf(setting.model, [...setting.ignore]).filter(counts);
    for (const { target } of transitions) state.write(self, target.machine.field, target.name);
    this.mark = state.mark();
  }

  run(): void {
    if (asksForMessages(this.problem.call.operation))
      return this.giveUp('only a body can send the messages that it asks for');
    this.search();
    this.mayRetry = true;
    if (this.wantsRetry && this.found.length === 0) this.search();
  }

  private search(): void {
    const { attempts, changes } = contractLimits;
    if (this.found.some((earlier) => this.supersedes(earlier))) return void this.successes++;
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
    for (const edit of this.successes === successes ? edits.filter(isRepeat) : []) {
      if (this.gambles === 0 || this.mayRetry) this.attempt(edit);
      else this.wantsRetry = true;
    }
    for (const { key } of first) this.covered.delete(key);
  }

  /** Whether an earlier successor makes all that can follow from here needless. */
  private supersedes({ keys, result }: Found): boolean {
    if (!keys.every((key) => this.made.has(key))) return false;
    return !this.problem.tellsResults || keys.length < this.made.size || equalValues(result, this.editor.result);
  }

  private giveUp(reason: string): void {
    const { owner, name } = this.problem.call.operation;
    this.cutShort ??= `The search for the successors of ${owner.name}::${name} was cut short: ${reason}.`;
  }

  private attempt({ key, subject, creates, guessedFrom, isLongShot, apply }: Edit): void {
    const { editor, made, decided, gambles } = this;
    const { state, result } = editor;
    if (creates && this.created.length === contractLimits.newObjects)
      return this.giveUp(`it came to more than ${this.created.length} new objects`);
    const mark = state.mark();
    const keys = [...(subject === resultSubject ? [] : [key]), ...(creates ? [`new ${creates.name}`] : [])];
    for (const each of keys) made.add(each);
    decided.add(subject);
    if (creates) this.created.push(creates.class);
    if (guessedFrom) this.guessedFrom.add(guessedFrom);
    if (guessedFrom || isLongShot) this.gambles++;
    try {
      if (creates) createObject(state, creates.class, creates.name);
      apply();
      this.search();
    } catch (error) {
      if (!(error instanceof RuntimeFault)) throw error;
      this.giveUp(error.message.replace(/\.$/, ''));
    }
    this.gambles = gambles;
    if (creates) this.created.pop();
    decided.delete(subject);
    for (const each of keys) made.delete(each);
    state.rollback(mark);
    editor.result = result;
  }

  private accept(): void {
    this.successes++;
    const keys = [...this.made].sort();
    const hasMore = ({ keys: others }: Found): boolean =>
      others.length > keys.length && keys.every((key) => others.includes(key));
    this.found = this.found.filter((earlier) => !hasMore(earlier));
    this.found.push({ keys, effect: this.editor.state.changesSince(this.mark), result: this.editor.result });
  }

  /** Nothing if every obligation is met. */
  private nextEdits(): Edit[] | undefined {
    const { editor, constraints } = this;
    const { state, call, extent } = this.problem;
    const touched = new Set(state.changesSince(call.mark).map(({ object }) => object));
    const near = constraints.flatMap((constraint) =>
      [...touched].flatMap((object) =>
        constraint.context && object.class.ancestors.has(constraint.context) && state.exists(object)
          ? constraintObligation(editor, constraint, object)
          : [],
      ),
    );
    const edits = this.bestRepairs([...this.posts, ...near]);
    if (edits || extent === 'touched') return edits;
    return this.bestRepairs(
      constraints.flatMap((constraint) =>
        (constraint.context ? state.instances(constraint.context) : [null]).map((object) =>
          constraintObligation(editor, constraint, object),
        ),
      ),
    );
  }

  private bestRepairs(obligations: readonly Obligation[]): Edit[] | undefined {
    const narrow = (edits: Edit[]): Edit[] => {
      const open = new Map<string, Edit>();
      for (const edit of edits)
        if (!this.decided.has(edit.subject) && !this.covered.has(edit.key) && !open.has(edit.key))
          open.set(edit.key, edit);
      return [...open.values()];
    };
    const lists: Edit[][] = [];
    for (const obligation of obligations) {
      if (obligation.isMet()) continue;
      this.blamed.add(obligation.name);
      const edits = narrow(obligation.repairs(narrow));
      if (isForced(edits)) return edits;
      lists.push(edits);
    }
    return lists.length ? narrow(bestOf(lists)) : undefined;
  }
}

/** In the order of their keys. Other edits can come to the same state, and then only the first counts. */
function distinctSuccessors(found: readonly Found[], { tellsResults }: Problem): Successor[] {
  const byOutcome = new Map<string, Successor>();
  const sorted = found
    .map((each) => ({ ...each, name: each.keys.join('\n') }))
    .sort((a, b) => compareValues(a.name, b.name));
  for (const { effect, result } of sorted) {
    const outcome = found.length === 1 ? '' : effectKey(effect) + (tellsResults ? valueAsOcl(result) : '');
    if (!byOutcome.has(outcome)) byOutcome.set(outcome, { effect, result });
  }
  return [...byOutcome.values()];
}

/** Leaves the state as it was. */
export function solve(problem: Problem): Solved {
  const { state, call } = problem;
  const mark = state.mark();
  const solvers = product([...call.transitions.values()]).map((transitions) => {
    const solver = new Solver(problem, transitions);
    try {
      solver.run();
    } finally {
      state.rollback(mark);
    }
    return solver;
  });
  return {
    successors: distinctSuccessors(
      solvers.flatMap(({ found }) => found),
      problem,
    ),
    cutShort: solvers.find(({ cutShort }) => cutShort !== undefined)?.cutShort,
    blamed: new Set(solvers.flatMap(({ blamed }) => [...blamed])),
    guessedFrom: new Set(solvers.flatMap(({ guessedFrom }) => [...guessedFrom])),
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
