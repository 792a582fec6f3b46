import { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { Model } from '../../language/model/model.ts';
import { InputError } from '../../language/syntax/source.ts';
import type { Interim, ProveOptions, ProveResult } from './data/question.ts';
import { baseCase, isGiven } from './induction/base-case.ts';
import { proveInduction } from './induction/table.ts';
import { strengthen } from './lemmas/strengthen.ts';
import { refusing } from './problem/conditions.ts';
import { proveIndependence, proveProperty } from './problem/implication.ts';
import { type Setting, settingOf } from './problem/setting.ts';
import { undefinedPlacesIn, withUndefined } from './problem/undefined-places.ts';
import type { Solver } from './smt/session.ts';
import { provePropertyUnbounded, proveUnbounded } from './unbounded/proof.ts';

function checksText({ table }: ProveResult): string {
  const cells = table?.rows.flatMap((row) => row.cells) ?? [];
  return `${cells.filter(({ verdict }) => verdict !== 'inconclusive').length} of ${cells.length} checks decided`;
}

/** Throws an `InputError` for options that are wrong, or do not go together. */
export function proofSetting(model: Model, options: ProveOptions, start: Snapshot): Setting {
  const { property, independent, unbounded, strengthen: wantsLemmas } = options;
  if (property !== undefined && independent)
    throw InputError.about('--independent', 'Ask either this or --property, not both.');
  if (unbounded && independent)
    throw InputError.about('--independent', 'This needs a scope, so leave out --unbounded.');
  if (wantsLemmas && (property !== undefined || independent))
    throw InputError.about('--strengthen', 'Lemmas are found only for the proof that calls keep the invariants.');
  if (wantsLemmas && !isGiven(start))
    throw InputError.about(
      '--strengthen',
      'Lemmas are learnt from the states that a start leads to. Give a start state with some objects (--from).',
    );
  return settingOf(new Snapshot(model), options);
}

/** Throws an `InputError` for bad options, and for a constraint or a property that the solver does not cover. */
export function prove(
  model: Model,
  options: ProveOptions,
  solver: Solver,
  interim?: Interim<ProveResult>,
  start: Snapshot = new Snapshot(model),
): ProveResult {
  const { property, independent, unbounded } = options;
  const setting = proofSetting(model, options, start);
  return refusing(setting, () => {
    if (property !== undefined)
      return (unbounded ? provePropertyUnbounded : proveProperty)(setting, property, solver, interim);
    if (independent) return proveIndependence(setting, solver, interim);
    const withBase = baseCase(setting, start);
    const proveCalls = (each: Setting, hear?: Interim<ProveResult>, isThorough = true): ProveResult =>
      unbounded ? proveUnbounded(each, solver, hear, isThorough) : proveInduction(each, solver, hear);
    const fromStart = withUndefined(setting, undefinedPlacesIn(start));
    const hear =
      interim && ((result: ProveResult): void => interim({ stage: checksText(result), ...withBase(result) }));
    return withBase(
      options.strengthen
        ? strengthen({ setting: fromStart, start, solver, proveCalls }, hear)
        : proveCalls(fromStart, hear),
    );
  });
}
