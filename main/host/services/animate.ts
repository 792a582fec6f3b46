import { setImmediate } from 'node:timers/promises';
import { randomWalk } from '../../../engine/checkers/explicit/walk.ts';
import type { Snapshot } from '../../../engine/execution/runtime/snapshot.ts';
import type { Step, TraceStep } from '../../../engine/execution/runtime/step.ts';
import { replay } from '../../../engine/execution/script/replay.ts';
import { describeCall, type ListedCall } from '../../../engine/execution/steps/calls.ts';
import { candidatesIn } from '../../../engine/execution/steps/candidates.ts';
import { planSteps, type Plan } from '../../../engine/execution/steps/plan.ts';
import { sourcesOf } from '../../../engine/execution/steps/sources.ts';
import { catalogueOf } from '../../../engine/tools/animate/catalogue.ts';
import { readConsoleLine } from '../../../engine/tools/animate/console.ts';
import { statementFor } from '../../../engine/tools/animate/edits.ts';
import { importScript } from '../../../engine/tools/animate/import-script.ts';
import { scriptAfter, scriptWithRenamed } from '../../../engine/tools/animate/rewrite-snapshot.ts';
import { waysOf } from '../../../engine/tools/animate/successors.ts';
import { readScript } from '../../platform/source-files.ts';
import { modelOf } from '../models.ts';
import { animate, type CallingPlace } from '../protocol/animate.ts';
import { implement } from '../protocol/contract.ts';
import { replayerFor, stateAt, withinTime } from '../replayers.ts';

const listingMilliseconds = 1500;
const stretchLength = 100;

/** A constraint that was switched off may since have left the model; that is no reason to offer no calls. */
export function planAt({ domains, ...place }: CallingPlace): { plan: Plan; state: Snapshot } {
  const state = stateAt(place);
  return { plan: { ...planSteps(state.model, state, { domains }), ignore: new Set(place.trace.ignore) }, state };
}

function* described(plan: Plan, state: Snapshot, steps: readonly Step[]): Generator<ListedCall> {
  for (const step of steps) yield describeCall(plan, state, step);
}

export default implement(animate, {
  catalogue: ({ model }) => catalogueOf(modelOf(model)),

  calls(place) {
    const { plan, state } = planAt(place);
    const marks = new Set<string>();
    const candidates = candidatesIn(plan, state, { alsoRefused: true, marks });
    const { domains, parameters, isGuessed } = sourcesOf(plan, marks);
    const calls = withinTime(described(plan, state, candidates), listingMilliseconds);
    return { calls, untried: candidates.length - calls.length, domains, parameters, isGuessed };
  },

  ways({ call, ...place }) {
    const { plan, state } = planAt(place);
    return waysOf(plan, state, call);
  },

  // In stretches, so that other requests get their turn and the user can call it off.
  async walk({ steps, seed, ...place }, { signal }) {
    const { plan, state } = planAt(place);
    const walked: TraceStep[] = [];
    for (let from = state; walked.length < steps && !signal.aborted; await setImmediate()) {
      const wanted = Math.min(stretchLength, steps - walked.length);
      const stretch = randomWalk(plan, from, { steps: wanted, seed: seed + walked.length });
      const end = replay(plan.model, from, stretch, { ignore: place.trace.ignore });
      walked.push(...stretch);
      if (end.performed < wanted) break;
      from = end.state;
    }
    return walked.map((step) => ({ ...step, seed }));
  },

  statement: ({ edit, ...place }) => statementFor(stateAt(place), edit),
  apply: ({ statement, ...place }) => scriptAfter(stateAt(place), statement),
  rename: ({ object, name, ...place }) => scriptWithRenamed(stateAt(place), object, name),
  importScript: ({ model, onDisk, ...file }) => importScript(modelOf(model), file, onDisk ? readScript : undefined),
  console({ line, ...place }) {
    const { state } = replayerFor(place).situationAt(place.trace.steps, place.event);
    return readConsoleLine(state.clone(), line, place.trace.ignore);
  },
});
