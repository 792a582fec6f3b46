// Decides what a state is: valid or not, allowed or not, a goal or not.
import type { Test } from '../../compile/program.ts';
import { faultOf } from '../../library/fault.ts';
import type { Snapshot } from '../../runtime/snapshot.ts';
import type { StateView } from '../../runtime/state.ts';
import { equalValues } from '../../values/compare.ts';
import type { Dictionary } from './dictionary.ts';
import { Probes } from './probes.ts';
import type { Space } from './space.ts';

export const Standing = { valid: 0, goal: 1, outside: 2, broken: 3, faulty: 4 } as const;
export type Standing = (typeof Standing)[keyof typeof Standing];

export const isValid = (standing: number): boolean => standing < Standing.broken;

/** The error in which a step to a state that is not valid ends. */
export const errorOf = (standing: number): 'inv' | 'runtime' => (standing === Standing.broken ? 'inv' : 'runtime');

const withinProbe = 0;
const goalProbe = 1;
const firstConstraint = 2;
const fault = 2;

function equalsState(state: StateView, wanted: Snapshot, dictionary: Dictionary): boolean {
  for (const object of wanted.objects()) {
    if (!state.exists(object)) return false;
    if (!object.class.fields.every((field) => equalValues(state.read(object, field), wanted.read(object, field))))
      return false;
  }
  return [...dictionary.objects.keys()].every((object) => wanted.exists(object) || !state.exists(object));
}

export class Judge {
  readonly probes: Probes;
  private readonly unexplored: Set<string>;

  constructor({ plan, target, program, dictionary, width, unexplored }: Space) {
    const within = plan.within && program.condition(plan.within);
    let isGoal: Test = () => false;
    if (target.kind === 'goal') isGoal = program.condition(target.condition);
    if (target.kind === 'goalState') isGoal = (state) => equalsState(state, target.state, dictionary);
    const constraints = program.constraints((ofClass) => dictionary.instances(ofClass));
    // Each says whether there is something to report.
    const tests: Test[] = [
      (state) => within !== undefined && !within(state),
      isGoal,
      ...constraints.map(
        (holds): Test =>
          (state) =>
            !holds(state),
      ),
    ];
    this.unexplored = unexplored;
    this.probes = new Probes(dictionary, width, tests.length, {
      run(probe, state) {
        try {
          return tests[probe](state) ? 1 : 0;
        } catch (error) {
          faultOf(error);
          return fault;
        }
      },
    });
  }

  standingOf(words: Int32Array, at: number): Standing {
    this.probes.visit(words, at);
    const { active, results } = this.probes;
    let violations = active[0] >>> firstConstraint;
    for (let word = 1; word < active.length; word++) violations |= active[word];
    if (violations !== 0) return results.includes(1, firstConstraint) ? Standing.broken : Standing.faulty;
    if (active[0] === 0) return Standing.valid;
    if (results[withinProbe] === fault)
      this.unexplored.add('The condition on allowed states could not be evaluated in some states.');
    if (results[withinProbe] !== 0) return Standing.outside;
    if (results[goalProbe] !== fault) return Standing.goal;
    this.unexplored.add('The goal could not be evaluated in some states.');
    return Standing.valid;
  }
}
