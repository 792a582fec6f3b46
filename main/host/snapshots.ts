import type { Snapshot } from '../../engine/execution/runtime/snapshot.ts';
import { loadSnapshot } from '../../engine/execution/script/load-snapshot.ts';
import type { Model } from '../../engine/language/model/model.ts';

const keptSnapshots = 32;
const snapshotsByModel = new WeakMap<Model, Map<string, Snapshot>>();

/** The state that a script builds, as a copy that the caller may change. Errors are reported under `label`. */
export function snapshotOf(model: Model, script: string, label = 'snapshot'): Snapshot {
  const kept = snapshotsByModel.get(model) ?? new Map<string, Snapshot>();
  snapshotsByModel.set(model, kept);
  const snapshot = kept.get(script) ?? loadSnapshot(model, { path: label, text: script });
  kept.delete(script);
  kept.set(script, snapshot);
  if (kept.size > keptSnapshots) kept.delete([...kept.keys()][0]);
  return snapshot.clone();
}
