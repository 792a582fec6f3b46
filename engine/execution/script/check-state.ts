import { type Constraint, isStructural, violationsOf } from '../runtime/constraints.ts';
import { type Reason, violationReasons } from '../runtime/failure.ts';
import type { StateView } from '../runtime/state.ts';
import type { Answer, StateReport } from './result.ts';

/** Checks the constraints. Those whose names are in `negated` are expected not to hold. */
export function checkState(
  state: StateView,
  constraints: readonly Constraint[],
  negated?: ReadonlySet<string>,
): Answer & StateReport {
  const invariants: [string, boolean][] = [];
  const reasons: Reason[][] = [];
  let structure = true;
  for (const constraint of constraints) {
    const { name } = constraint;
    const found = violationsOf(constraint, state);
    const isNegated = negated?.has(name) === true && !found.some(({ isFault }) => isFault);
    const holds = found.length > 0 === isNegated;
    if (isStructural(constraint)) structure &&= holds;
    else invariants.push([name, holds]);
    if (holds) continue;
    const negation = { name, objects: [], message: `The invariant ${name} is negated, but holds.` };
    reasons.push(isNegated ? [negation] : violationReasons(found, state, true));
  }
  const violations = reasons.flat();
  const report = { invariants: Object.fromEntries(invariants), structure, violations };
  if (violations.length === 0) return { ok: true, ...report };
  const names = [...new Set(violations.map(({ name }) => name))];
  return { ok: false, message: `The state breaks ${names.join(', ')}.`, ...report };
}
