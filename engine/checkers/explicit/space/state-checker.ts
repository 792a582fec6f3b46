// Decides what a state is: valid or not, allowed or not, a goal or not.
import type { Test } from '../../../execution/compile/program.ts';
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

/** Says whether there is something to report. */
type Probe = (state: StateView) => boolean | null;

function resultOf(probe: Probe, state: StateView): number {
  try {
    const result = probe(state);
    return result === null ? isUndefined : Number(result);
  } catch (error) {
    faultOf(error);
    return fault;
  }
}

const breaks =
  (holds: Test): Probe =>
  (state) =>
    !holds(state);

export class StateChecker {
  readonly memo: MemoTable;
  private readonly unexplored: Set<string>;
  private readonly marks: Set<string>;
  /** The constraints undivided, which decide where a part of one ends in a fault. */
  private wholes?: Probe[];
  private readonly constraints: (isFine: boolean) => Probe[];

  constructor(space: Space) {
    const { plan, target, program, dictionary, width, unexplored, covered } = space;
    const within = plan.within && program.condition(plan.within);
    let isGoal: Probe = () => false;
    if (target.kind === 'goal') isGoal = program.truth(target.condition);
    if (target.kind === 'goalState') {
      isGoal = (state) =>
        target.anyNames
          ? containsState(state, target.state)
          : equalsState(state, target.state, dictionary.objects.keys());
    }
    this.constraints = (isFine) => program.constraints((ofClass) => dictionary.instances(ofClass), isFine).map(breaks);
    // Under symmetry a quantifier's faults are watched, so it stays whole.
    const probes = [within ? breaks(within) : () => false, isGoal, ...this.constraints(!space.groups)];
    const run = (probe: number, state: StateView): number => resultOf(probes[probe], state);
    this.unexplored = unexplored;
    this.marks = covered;
    this.memo = new MemoTable(dictionary, width, probes.length, { run }, space.orderWatch('checked'));
  }

  statusOf(words: Int32Array, at: number): Status {
    this.memo.visit(words, at);
    const { active, results } = this.memo;
    let violations = active[0] >>> firstConstraint;
    for (let word = 1; word < active.length; word++) violations |= active[word];
    if (violations !== 0) {
      const status = results.includes(fault, firstConstraint) ? this.statusByWholes() : Status.broken;
      if (status !== Status.valid) return status;
    }
    if ((active[0] & ((1 << firstConstraint) - 1)) === 0) return Status.valid;
    if (results[withinProbe] === fault)
      this.unexplored.add('The condition on allowed states could not be evaluated in some states.');
    if (results[withinProbe] !== 0) return Status.outside;
    if (results[goalProbe] === isUndefined) this.marks.add(undefinedGoalMark);
    else if (results[goalProbe] === fault) this.unexplored.add('The goal could not be evaluated in some states.');
    else return Status.goal;
    return Status.valid;
  }

  private statusByWholes(): Status {
    const results = (this.wholes ??= this.constraints(false)).map((probe) => resultOf(probe, this.memo.state));
    return results.includes(1) ? Status.broken : results.includes(fault) ? Status.faulty : Status.valid;
  }
}
