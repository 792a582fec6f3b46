import { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { Model } from '../../language/model/model.ts';
import { InputError } from '../../language/syntax/source.ts';
import type { Interim, ProveOptions, ProveResult } from './data/question.ts';
import { proveInduction } from './induction/table.ts';
import { refusing } from './problem/conditions.ts';
import { proveIndependence, proveProperty } from './problem/implication.ts';
import { settingOf } from './problem/setting.ts';
import type { Solver } from './smt/session.ts';

/** Throws an `InputError` for bad options, and for a constraint or a property that the solver does not cover. */
export function prove(
  model: Model,
  options: ProveOptions,
  solver: Solver,
  interim?: Interim<ProveResult>,
): ProveResult {
  const { property, independent } = options;
  if (property !== undefined && independent)
    throw InputError.about('--independent', 'Ask either this or --property, not both.');
  const setting = settingOf(new Snapshot(model), options);
  return refusing(setting, () => {
    if (property !== undefined) return proveProperty(setting, property, solver, interim);
    return (independent ? proveIndependence : proveInduction)(setting, solver, interim);
  });
}
