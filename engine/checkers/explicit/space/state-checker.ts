// Decides what a state is: valid or not, allowed or not, a goal or not.
import type { StateView } from '../../../execution/runtime/state.ts';
import { containsState, equalsState } from '../../../execution/steps/wanted-state.ts';
import { faultOf } from '../../../language/values/fault.ts';
import { undefinedGoalMark } from '../../common/caveats.ts';
import { MemoTable } from '../packed/memo-table.ts';
import type { Space } from './space.ts';

export const Status = { valid: 0, goal: 1, outside: 2, broken: 3, faulty: 4 } as const;
export type Status = (typeof Status)[keyof typeof Status];

export const isValid = (status: number): boolean => status < Status.broken;

/** The error in which a step to a state that is not valid ends. */
export const errorOf = (status: number): 'inv' | 'runtime' => (status === Status.broken ? 'inv' : 'runtime');

const withinProbe = 0;
const goalProbe = 1;
const firstConstraint = 2;
const fault = 2;
const isUndefined = 3;

export class StateChecker {
  readonly memo: MemoTable;
  private readonly unexplored: Set<string>;
  private readonly marks: Set<string>;

  constructor(space: Space) {
    const { plan, target, program, dictionary, width, unexplored, covered } = space;
    const within = plan.within && program.condition(plan.within);
    let isGoal: (state: StateView) => boolean | null = () => false;
    if (target.kind === 'goal') isGoal = program.truth(target.condition);
    if (target.kind === 'goalState') {
      isGoal = (state) =>
        target.anyNames
          ? containsState(state, target.state)
          : equalsState(state, target.state, dictionary.objects.keys());
    }
    const constraints = program.constraints((ofClass) => dictionary.instances(ofClass));
    // Each says whether there is something to report.
    const tests: (typeof isGoal)[] = [
      (state) => within !== undefined && !within(state),
      isGoal,
      ...constraints.map((holds) => (state: StateView) => !holds(state)),
    ];
    const run = (probe: number, state: StateView): number => {
      try {
        const result = tests[probe](state);
        return result === null ? isUndefined : Number(result);
      } catch (error) {
        faultOf(error);
        return fault;
      }
    };
    this.unexplored = unexplored;
    this.marks = covered;
    this.memo = new MemoTable(dictionary, width, tests.length, { run }, space.orderWatch('checked'));
  }

  statusOf(words: Int32Array, at: number): Status {
    this.memo.visit(words, at);
    const { active, results } = this.memo;
    let violations = active[0] >>> firstConstraint;
    for (let word = 1; word < active.length; word++) violations |= active[word];
    if (violations !== 0) return results.includes(1, firstConstraint) ? Status.broken : Status.faulty;
    if (active[0] === 0) return Status.valid;
    if (results[withinProbe] === fault)
      this.unexplored.add('The condition on allowed states could not be evaluated in some states.');
    if (results[withinProbe] !== 0) return Status.outside;
    if (results[goalProbe] === isUndefined) this.marks.add(undefinedGoalMark);
    else if (results[goalProbe] === fault) this.unexplored.add('The goal could not be evaluated in some states.');
    else return Status.goal;
    return Status.valid;
  }
}
