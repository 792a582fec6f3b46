// What a call does in one model: as terms, and by the runtime.
import { type Frame, frameOf } from '../../execution/contracts/frame.ts';
import { performStep } from '../../execution/runtime/perform.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { CallStep, StepError } from '../../execution/runtime/step.ts';
import { tryStep } from '../../execution/steps/calls.ts';
import type { Operation } from '../../language/model/model.ts';
import type { Value } from '../../language/model/value.ts';
import { RuntimeFault } from '../../language/values/fault.ts';
import { constraintFormulas } from '../solver/encode/constraints.ts';
import { attempt, noteCut } from '../solver/encode/faults.ts';
import { type Entered, leave } from '../solver/encode/invocation.ts';
import { SymState } from '../solver/encode/state.ts';
import { Execution } from '../solver/encode/statements.ts';
import type { Setting } from '../solver/problem/setting.ts';
import type { UnknownState } from '../solver/problem/unknown-state.ts';
import { ledger, Unsupported } from '../solver/smt/ledger.ts';
import { all, and, type Formula, not } from '../solver/smt/terms.ts';
import { nothing, type Sym } from '../solver/symbolic/value.ts';

export interface Behaviour {
  readonly after: SymState;
  readonly result: Sym;
  /** It comes to its end, whatever its postconditions say. */
  readonly returns: Formula;
  readonly succeeds: Formula;
  /** The encoding gave up, so it may do anything. */
  readonly isCut: Formula;
}

export const hasCode = ({ body, query }: Operation): boolean => body !== undefined || query !== undefined;

/** Invariants are left out: where they differ, a state shows that. */
export function executed({ model, ignore }: Setting, call: Entered): Behaviour {
  const after = new SymState(call.pre);
  const { value: result, faults } = attempt(() => new Execution(model, after, ignore).runBody(call, true));
  const returns = and(call.admitted, not(faults.ambiguous), not(faults.broken));
  const isCut = and(call.admitted, faults.cut);
  noteCut(isCut);
  return {
    after,
    result,
    returns,
    isCut,
    succeeds: and(returns, leave(after, call, result, true, ignore).keepsContract),
  };
}

export function requireFrame({ model }: Setting, operation: Operation): Frame {
  const frame = frameOf(model, operation);
  if (frame.creates.size > 0 || [...frame.associations].some(({ associationClass }) => associationClass))
    throw new Unsupported('a change to a contract that creates objects');
  return frame;
}

/** Any successor that the contract allows. */
export function contracted(setting: Setting, unknown: UnknownState, call: Entered): Behaviour {
  const frame = requireFrame(setting, call.operation);
  const after = new SymState(call.pre);
  for (const { field, owner } of frame.attributes)
    if (field) for (const [object] of after.instances(owner)) unknown.open(after, object, field);
  for (const association of frame.associations)
    after.setLinks(association, unknown.linksBetweenAll(after, association, []));
  const type = call.operation.result?.type;
  const narrow = (reason: string) => ledger().gaps.add(reason);
  const result = type ? unknown.values.defined(type, { subject: 'the result', isUsed: true, narrow }) : nothing;
  const { keepsContract } = leave(after, call, result, true, setting.ignore);
  const succeeds = and(call.admitted, keepsContract, all([...constraintFormulas(setting.constraints, after).values()]));
  return { after, result, returns: succeeds, succeeds, isCut: false };
}

export interface Observed {
  readonly ends: readonly { readonly state: Snapshot; readonly result: Value }[];
  readonly error?: StepError;
}

export function observed({ model, plan, ignore }: Setting, before: Snapshot, step: CallStep): Observed {
  const trial = hasCode(step.operation) ? { steps: [step] } : tryStep(plan, before, step);
  if (trial.cutShort !== undefined && trial.steps.length === 0) throw new RuntimeFault(trial.cutShort);
  let { error } = trial;
  const ends = trial.steps.flatMap((variant) => {
    const state = before.clone();
    const outcome = performStep(model, state, variant, { ignore, invariants: false });
    if (!outcome.ok) error = outcome.failure;
    return outcome.ok ? { state, result: outcome.result } : [];
  });
  // Integers are unbounded for the solver, so a call that outgrows the runtime's shows nothing.
  if (error?.message.includes('Integer overflow')) throw new RuntimeFault(error.message);
  return { ends, error: ends.length > 0 ? undefined : error };
}
