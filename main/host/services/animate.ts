import { catalogueOf } from '../../../engine/animate/catalogue.ts';
import { readConsoleLine } from '../../../engine/animate/console.ts';
import { statementFor } from '../../../engine/animate/edits.ts';
import { scriptAfter, scriptWithRenamed } from '../../../engine/animate/rewrite-snapshot.ts';
import type { Snapshot } from '../../../engine/runtime/snapshot.ts';
import type { Step } from '../../../engine/runtime/step.ts';
import { describeCall, type ListedCall } from '../../../engine/search/calls.ts';
import { candidatesIn } from '../../../engine/search/candidates.ts';
import { planSteps, type Plan } from '../../../engine/search/plan.ts';
import { randomWalk } from '../../../engine/search/walk.ts';
import { implement } from '../contract.ts';
import { modelOf } from '../models.ts';
import { animate } from '../protocol/animate.ts';
import type { Place } from '../protocol/traces.ts';
import { stateAt, withinTime } from '../replayers.ts';

const listingMilliseconds = 1500;

/** A constraint that was switched off may since have left the model; that is no reason to offer no calls. */
function planAt(place: Place): { plan: Plan; state: Snapshot } {
  const state = stateAt(place);
  return { plan: { ...planSteps(state.model, state, {}), ignore: new Set(place.trace.ignore) }, state };
}

function* described(plan: Plan, state: Snapshot, steps: readonly Step[]): Generator<ListedCall> {
  for (const step of steps) yield describeCall(plan, state, step);
}

export default implement(animate, {
  catalogue: ({ model }) => catalogueOf(modelOf(model)),

  calls(place) {
    const { plan, state } = planAt(place);
    const candidates = candidatesIn(plan, state);
    const calls = withinTime(described(plan, state, candidates), listingMilliseconds);
    return { calls, untried: candidates.length - calls.length };
  },

  walk({ steps, seed, ...place }) {
    const { plan, state } = planAt(place);
    return randomWalk(plan, state, { steps, seed });
  },

  statement: ({ edit, ...place }) => statementFor(stateAt(place), edit),
  apply: ({ statement, ...place }) => scriptAfter(stateAt(place), statement),
  rename: ({ object, name, ...place }) => scriptWithRenamed(stateAt(place), object, name),
  console: ({ line, ...place }) => readConsoleLine(stateAt(place), line, place.trace.ignore),
});
