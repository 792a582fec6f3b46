// A call without a body has as successors only states that keep its postconditions and the constraints. So it fails
// where there is none, and the proof must show a successor for every state. It collects guesses at successors: the
// solver looks for a state where no guess works, and the runtime's successor there becomes the next guess.
import { type Frame, frameOf } from '../../../execution/contracts/frame.ts';
import type { CallStep } from '../../../execution/runtime/step.ts';
import { tryStep } from '../../../execution/steps/calls.ts';
import type { ObjectRef } from '../../../language/model/value.ts';
import { RuntimeFault } from '../../../language/values/fault.ts';
import type { Counterexample, ProofColumn } from '../data/question.ts';
import { constraintFormulas } from '../encode/constraints.ts';
import { enter, type Entered, leave } from '../encode/invocation.ts';
import { SymState } from '../encode/state.ts';
import { knownState } from '../problem/known-state.ts';
import { type Candidate, efforts, type Outcome, type Problem } from '../problem/problem.ts';
import { UnknownValues } from '../problem/unknown-values.ts';
import { all, and, type Formula, not } from '../smt/terms.ts';
import { objectOrder } from '../symbolic/order.ts';
import { constant, nothing, objectOptions, type Sym } from '../symbolic/value.ts';
import { counterexample, type RowProof, stepIn } from './any-call.ts';
import { generalise, type Spread } from './generalise.ts';
import { Successor } from './successor.ts';
import { untouchedInvariants } from './untouched.ts';

const mostGuesses = 60;

function isSuccessor({ setting }: Problem, call: Entered, state: SymState, result: Sym): Formula {
  const { keepsContract } = leave(state, call, result, true, setting.ignore);
  const untouched = untouchedInvariants(setting, call.pre, state);
  const touched = setting.constraints.filter(({ name }) => !untouched.has(name));
  return and(call.admitted, keepsContract, all([...constraintFormulas(touched, state).values()]));
}

function guessWorks(
  problem: Problem,
  call: Entered,
  frame: Frame,
  model?: { step: CallStep; spread: Spread },
): Formula {
  const successor = new Successor(call, frame);
  if (model) generalise(successor, call, model.step, model.spread);
  successor.followPostconditions();
  return isSuccessor(problem, call, successor.state, successor.result);
}

/** The runtime tries only some numbers and Strings, so it can miss a successor that the solver finds. */
function hasOtherSuccessor(problem: Problem, { state: snapshot }: Candidate, step: CallStep, frame: Frame): boolean {
  const before = knownState(snapshot);
  const call = enter(before, { self: constant(step.self), operation: step.operation, args: step.args.map(constant) });
  const after = new SymState(before);
  const values = new UnknownValues(problem.setting, after);
  const wanted = { subject: '', isUsed: true, narrow: () => undefined };
  for (const { field, owner, type } of frame.attributes) {
    if (field && type.kind !== 'class')
      for (const [object] of after.instances(owner)) after.write(object, field, values.any(type, wanted));
  }
  const type = step.operation.result?.type;
  const result = type && type.kind !== 'class' ? values.defined(type, wanted) : nothing;
  return problem.session.check([isSuccessor(problem, call, after, result)], [], efforts.quick).status === 'sat';
}

/** Where nothing depends on their order, objects can be renamed so that a call names only the first few of each class. */
function namesFirstObjects({ state }: Problem, { self, args }: Entered): Formula {
  const objects = [...state.objects.keys()];
  const placeOf = (object: ObjectRef): number => objects.filter((each) => each.class === object.class).indexOf(object);
  const inputs = [self, ...args].map(objectOptions).filter((options) => options.length > 0);
  return all(
    inputs.flatMap((options, index) => options.map(([object, chosen]) => placeOf(object) <= index || not(chosen))),
  );
}

function unmetCall(problem: Problem, call: Entered, effort: number): Outcome<Counterexample> {
  const { model, plan } = problem.setting;
  const frame = frameOf(model, call.operation);
  const conditions = [not(call.refused), not(guessWorks(problem, call, frame))];
  for (let guesses = 0; guesses < mostGuesses; guesses++) {
    const outcome = problem.ask<Counterexample | CallStep>({
      conditions: [...conditions, objectOrder().isUsed || namesFirstObjects(problem, call)],
      further: [call.self, ...call.args],
      effort,
      confirm(candidate) {
        const step = stepIn(candidate, call);
        const { steps, error, cutShort } = tryStep(plan, candidate.state, step);
        if (steps.length > 0) return steps[0] as CallStep;
        if (cutShort !== undefined) throw new RuntimeFault(cutShort);
        if (!error || error.kind === 'pre') return undefined;
        if (error.kind === 'post' && hasOtherSuccessor(problem, candidate, step, frame))
          throw new RuntimeFault('The contract allows values there that Clew does not try by itself.');
        return counterexample(candidate, step, error);
      },
    });
    if (outcome.kind !== 'found') return outcome;
    const { found } = outcome;
    if ('snapshot' in found) return { kind: 'found', found };
    for (const spread of ['one', 'all'] as const)
      conditions.push(not(guessWorks(problem, call, frame, { step: found, spread })));
  }
  return {
    kind: 'open',
    reason: `The contract could be met in each of ${mostGuesses} states, but no rule was found that meets it in all.`,
  };
}

const mayFault = (problem: Problem, { refused, admitted }: Entered): boolean =>
  !problem.excludes(not(refused), not(admitted));

/** Where the contract cannot be met, the constraints that stand in its way fail with the postconditions. */
export function proveByContract(
  problem: Problem,
  call: Entered,
  columns: readonly ProofColumn[],
  effort: number,
): RowProof {
  const outcome = unmetCall(problem, call, effort);
  const error = outcome.kind === 'found' ? outcome.found.error : undefined;
  const isConcerned = ({ kind, name }: ProofColumn): boolean =>
    !error || (kind === 'inv' ? error.failed.includes(name) : kind === (error.kind === 'runtime' ? 'runtime' : 'post'));
  // No successor breaks a constraint. But the proof ends at the first failure, so another kind may come after it.
  const outcomeOf = (column: ProofColumn): Outcome<Counterexample> => {
    if (isConcerned(column)) return outcome;
    const isSettled = column.kind === 'inv' || (column.kind === 'runtime' && !mayFault(problem, call));
    return isSettled ? { kind: 'none' } : { kind: 'open', reason: 'The proof ends at the first call that fails.' };
  };
  return { outcomes: columns.map(outcomeOf), notes: [] };
}
