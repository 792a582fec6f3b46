import { sourcesOf } from '../../../engine/execution/steps/sources.ts';
import { selectedBy } from '../../../engine/tools/animate/selection.ts';
import { firingsOfEach, triggersOf } from '../../../engine/tools/animate/transitions.ts';
import { machineOutline } from '../../../engine/tools/edit/describe.ts';
import { implement } from '../protocol/contract.ts';
import { states } from '../protocol/states.ts';
import { replayerFor, withinTime } from '../replayers.ts';
import { planAt } from './animate.ts';

const firingMilliseconds = 1000;

export default implement(states, {
  select: ({ expression, ...place }) =>
    selectedBy(replayerFor(place).situationAt(place.trace.steps, place.event), expression),

  machine({ object, machine: name, ...place }) {
    const { plan, state } = planAt(place);
    const self = state.find(object);
    const machine = self?.class.stateMachines.find((each) => each.name === name);
    if (!self || !machine) return null;
    const marks = new Set<string>();
    const calls = triggersOf(plan, state, self, machine, marks);
    const tried = withinTime(firingsOfEach(plan, state, machine, calls), firingMilliseconds);
    const triggers = plan.calls.filter(({ operation }) =>
      machine.transitions.some((each) => each.operation?.name === operation.name),
    );
    return {
      owner: machine.owner.name,
      machine: machineOutline(machine),
      firings: tried.flat(),
      isComplete: tried.length === calls.length && !sourcesOf({ ...plan, calls: triggers }, marks).isGuessed,
    };
  },
});
