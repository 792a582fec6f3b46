// Snapshots that keep all constraints.
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import { loadSnapshot } from '../../execution/script/load-snapshot.ts';
import type { Expression } from '../../language/model/ir.ts';
import type { Class } from '../../language/model/model.ts';
import { type FindOptions, type FindResult, goalName, type Interim } from './data/question.ts';
import { holdsIn } from './encode/calls.ts';
import { conditionOf, isMet, refusing } from './problem/conditions.ts';
import { knownState, sameCensus, sameState } from './problem/known-state.ts';
import { type Candidate, efforts, type Outcome, Problem } from './problem/problem.ts';
import { directInstances, narrowed, resultBase, type Setting, settingOf } from './problem/setting.ts';
import type { Solver } from './smt/session.ts';
import { all, type Formula, not, some } from './smt/terms.ts';

/** Tried where the usual number of items gives no snapshot. */
const moreItems = 16;
const mostEmptinessNotes = 3;

class Finder {
  private readonly problem: Problem;
  private readonly goal?: Expression;
  private readonly meetsGoal: Formula;
  private readonly differences: Formula[] = [];
  private readonly otherShapes: Formula[] = [];

  constructor(setting: Setting, solver: Solver, goal: Expression | undefined, unwanted: readonly Snapshot[]) {
    this.problem = new Problem(setting, solver);
    this.goal = goal;
    this.meetsGoal = !goal || holdsIn(goal, { state: this.problem.state, frame: [] }).holds;
    for (const state of unwanted) this.avoid(state);
  }

  avoid(snapshot: Snapshot): void {
    const { state } = this.problem;
    const known = knownState(snapshot);
    this.differences.push(not(sameState(state, known)));
    this.otherShapes.push(not(sameCensus(snapshot.model, state, known)));
  }

  /** The empty state keeps most constraints and shows nothing, so each class and association gets an instance if it can. */
  next(effort?: number): Outcome<Candidate> {
    const { problem, goal } = this;
    const { state, setting } = problem;
    const populated = [...setting.capacities.keys()].map((each) => this.hasObjectOf(each));
    const linked = state.associations().map((each) => some(state.peekLinks(each).map(({ guard }) => guard)));
    return problem.ask({
      conditions: [this.meetsGoal, ...this.differences],
      wishes: [all(this.otherShapes), ...populated, ...linked, ...problem.fewObjects()],
      effort,
      confirm: (candidate) => (!goal || isMet(goal, candidate.state) ? candidate : undefined),
    });
  }

  /** Says which classes a snapshot lacks because they must be empty: that is most often a mistake in the model. */
  emptinessNotes(snapshot: Snapshot): string[] {
    const { problem, meetsGoal } = this;
    const empty = [...problem.setting.capacities]
      .filter(([each, capacity]) => capacity > 0 && directInstances(snapshot, each).length === 0)
      .slice(0, mostEmptinessNotes);
    return empty.flatMap(([each]) => {
      const wanted = this.hasObjectOf(each);
      if (!problem.excludes(meetsGoal, wanted))
        return snapshot.objects().length > 0 ? [] : `To ask for an object of ${each.name}, let its scope start at 1.`;
      const { names } = this.clash([wanted]);
      const reason = names.length > 0 ? `, because of ${names.join(', ').replace(goalName, 'the goal')}` : '';
      return `No snapshot in this scope has an object of ${each.name}${reason}.`;
    });
  }

  private hasObjectOf(ofClass: Class): Formula {
    return some([...this.problem.state.objects].map(([object, exists]) => object.class === ofClass && exists));
  }

  clash(fixed = this.differences): ReturnType<Problem['clash']> {
    return this.problem.clash(new Map(this.goal && [[goalName, this.meetsGoal]]), fixed);
  }
}

/** Throws an `InputError` for bad options, and for what the solver does not cover. */
export function find(start: Snapshot, options: FindOptions, solver: Solver, interim?: Interim<FindResult>): FindResult {
  let setting = settingOf(start, options);
  const goal = options.goal === undefined ? undefined : conditionOf(setting, goalName, options.goal);
  const unwanted = (options.unlike ?? []).map(({ script, label = '--unlike' }) =>
    loadSnapshot(start.model, { path: label, text: script }),
  );
  let result: FindResult = { verdict: 'inconclusive', snapshots: [], exhausted: false, ...resultBase(setting) };
  interim?.(result);
  return refusing(setting, () => {
    const narrow = (options.solutions ?? 1) === 1 && narrowed(setting);
    const first = narrow && new Finder(narrow, solver, goal, unwanted).next(efforts.quick);
    if (first && first.kind === 'found' && first.found.script !== '')
      return { ...result, verdict: 'found', snapshot: first.found.script, snapshots: [first.found.script] };
    let finder = new Finder(setting, solver, goal, unwanted);
    for (;;) {
      const outcome = finder.next();
      if (outcome.kind === 'found') {
        const snapshots = [...result.snapshots, outcome.found.script];
        result = { ...result, verdict: 'found', snapshot: snapshots[0], snapshots };
        interim?.(result);
        if (unwanted.length === 0) result = { ...result, notes: finder.emptinessNotes(outcome.found.state) };
        if (snapshots.length >= (options.solutions ?? 1)) return result;
        unwanted.push(outcome.found.state);
        finder.avoid(outcome.found.state);
      } else if (outcome.kind === 'none') {
        if (result.verdict === 'found') return { ...result, exhausted: true };
        result = { ...result, verdict: 'none', exhausted: true };
        interim?.(result);
        const { names, isMinimal } = finder.clash();
        return { ...result, clash: names, notes: isMinimal ? [] : ['Fewer of these constraints may clash too.'] };
      } else if (outcome.needs === 'items' && options.maxItems === undefined && setting.maxItems < moreItems) {
        setting = { ...setting, maxItems: moreItems };
        interim?.({ ...result, notes: [outcome.reason] });
        finder = new Finder(setting, solver, goal, unwanted);
      } else return { ...result, notes: [outcome.reason] };
    }
  });
}
