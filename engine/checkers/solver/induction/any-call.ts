// A call of one operation on any object, with any arguments, in any valid state.
import { callText } from '../../../execution/runtime/call-text.ts';
import type { CallStep, StepError } from '../../../execution/runtime/step.ts';
import type { Operation } from '../../../language/model/model.ts';
import type { ObjectRef } from '../../../language/model/value.ts';
import { RuntimeFault } from '../../../language/values/fault.ts';
import type { Counterexample, ProofCell } from '../data/question.ts';
import { enter, type Entered } from '../encode/invocation.ts';
import type { Candidate, Outcome, Problem } from '../problem/problem.ts';
import { argumentPlace } from '../problem/undefined-places.ts';
import { oneAmong } from '../problem/unknown-values.ts';
import { ledger } from '../smt/ledger.ts';

export interface Subject {
  readonly operation: Operation;
  /** Whether a call on the object runs this operation, and is asked about. */
  readonly receives: (object: ObjectRef) => boolean;
}

export interface RowProof {
  /** One for each column. */
  readonly outcomes: readonly Outcome<Counterexample>[];
  readonly notes: readonly string[];
}

export function anyCall({ state, unknown }: Problem, { operation, receives }: Subject): Entered {
  const self = oneAmong(
    [...state.objects].filter(([object]) => receives(object)),
    true,
  );
  const narrow = (reason: string) => ledger().gaps.add(reason);
  const args = operation.parameters.map(({ name, type }) =>
    unknown.values.defined(type, { subject: `the parameter ${name}`, place: argumentPlace, isUsed: true, narrow }),
  );
  return enter(state, { self, operation, args });
}

export const stepIn = ({ reading }: Candidate, { self, operation, args }: Entered): CallStep => ({
  kind: 'call',
  self: reading.value(self) as ObjectRef,
  operation,
  args: args.map((arg, index) => reading.value(arg, operation.parameters[index].name)),
});

/** Integers are unbounded here, so a call that only outgrows the runtime's refutes nothing. */
export function counterexample(
  { script }: Candidate,
  step: CallStep,
  { kind, failed, message }: StepError,
): Counterexample {
  if (message.includes('Integer overflow')) throw new RuntimeFault(message);
  return { snapshot: script, call: callText(step), error: { kind, failed, message } };
}

export function cellOf(outcome: Outcome<Counterexample>): ProofCell {
  if (outcome.kind === 'found') return { verdict: 'fails', ...outcome.found };
  return outcome.kind === 'none' ? { verdict: 'holds' } : { verdict: 'inconclusive', reason: outcome.reason };
}
