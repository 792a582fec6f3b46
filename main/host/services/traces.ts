import { traceScript } from '../../../engine/execution/script/replay.ts';
import { snapshotScript } from '../../../engine/execution/script/write-snapshot.ts';
import {
  constraintStatuses,
  explainConstraint,
  explainText,
  readingOf,
} from '../../../engine/tools/animate/findings.ts';
import { modelOf } from '../models.ts';
import { implement } from '../protocol/contract.ts';
import { traces, type Place } from '../protocol/traces.ts';
import { replayerFor, stateAt, withinTime } from '../replayers.ts';

const replayMilliseconds = 300;

const situationAt = (place: Place) => replayerFor(place).situationAt(place.trace.steps, place.event);

export default implement(traces, {
  replay(params) {
    const replayer = replayerFor(params);
    return {
      start: replayer.start,
      steps: withinTime(replayer.show(params.trace.steps, params.from), replayMilliseconds),
    };
  },

  inspect({ watches, ...place }) {
    const situation = situationAt(place);
    return {
      constraints: constraintStatuses(situation.state, place.trace.ignore),
      watches: watches.map((text) => readingOf(situation, text)),
    };
  },

  explain({ subject, ...place }) {
    if (subject.kind === 'invariant') return explainConstraint(situationAt(place).state, subject.name);
    if (subject.kind === 'expression') return [explainText(situationAt(place), subject.text)];
    const failure = replayerFor(place).failureOf(place.trace.steps, subject);
    if (!failure) return [];
    return failure.reasons.length > 0
      ? failure.reasons
      : [{ name: subject.text, objects: [], message: failure.message }];
  },

  watch({ from, watches, ...place }) {
    const { steps } = place.trace;
    const replayer = replayerFor(place);
    const columns = Array.from({ length: Math.max(0, steps.length + 1 - from) }, (_, offset) => {
      const situation = replayer.situationAt(steps.slice(0, from + offset));
      return watches.map((text) => readingOf(situation, text));
    });
    return watches.map((_, index) => columns.map((column) => column[index]));
  },

  snapshot: (place) => snapshotScript(stateAt(place)),

  withChoices: (place) => replayerFor(place).asTaken(place.trace.steps),

  script: (place) =>
    traceScript(modelOf(place.model), { ...place.trace, steps: replayerFor(place).asTaken(place.trace.steps) }),
});
