// The requests about one trace come in runs, so the replayers of the last few start states are kept.
import type { Snapshot } from '../../engine/execution/runtime/snapshot.ts';
import type { Model } from '../../engine/language/model/model.ts';
import { Replayer } from '../../engine/tools/animate/replayer.ts';
import { modelOf } from './models.ts';
import type { Place } from './protocol/traces.ts';
import { snapshotOf } from './snapshots.ts';

const keptReplayers = 4;
const replayersByModel = new WeakMap<Model, Map<string, Replayer>>();

export function replayerFor({ model: source, trace: { start, ignore } }: Place): Replayer {
  const model = modelOf(source);
  const kept = replayersByModel.get(model) ?? new Map<string, Replayer>();
  replayersByModel.set(model, kept);
  const key = JSON.stringify([start, ignore]);
  const replayer = kept.get(key) ?? new Replayer(snapshotOf(model, start), ignore);
  kept.delete(key);
  kept.set(key, replayer);
  if (kept.size > keptReplayers) kept.delete([...kept.keys()][0]);
  return replayer;
}

/** The last valid state of the trace, as a copy that the caller may change. */
export const stateAt = (place: Place): Snapshot => replayerFor(place).seek(place.trace.steps).state.clone();

/** The first items, as many as come within the time; at least one if there is any. Other requests are waiting. */
export function withinTime<Item>(items: Iterable<Item>, milliseconds: number): Item[] {
  const deadline = performance.now() + milliseconds;
  const found: Item[] = [];
  for (const item of items) if (found.push(item) && performance.now() > deadline) break;
  return found;
}
