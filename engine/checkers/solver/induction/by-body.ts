// Whether the body of an operation can end in an error.
import type { BodySubstitute } from '../../../execution/runtime/bodiless.ts';
import type { Failure } from '../../../execution/runtime/failure.ts';
import { performStep } from '../../../execution/runtime/perform.ts';
import type { Operation } from '../../../language/model/model.ts';
import type { ProofColumn } from '../data/question.ts';
import { separateFormulas } from '../encode/constraints.ts';
import { attempt, noteCut } from '../encode/faults.ts';
import { type Entered, leave } from '../encode/invocation.ts';
import { SymState } from '../encode/state.ts';
import { doesNothing, Execution } from '../encode/statements.ts';
import { noneOrGap, type Problem } from '../problem/problem.ts';
import type { Setting } from '../problem/setting.ts';
import { attributePlace, itemPlace, mayBeUndefined, partPlace } from '../problem/undefined-places.ts';
import { and, either, type Formula, not, or, some } from '../smt/terms.ts';
import type { Sym } from '../symbolic/value.ts';
import { counterexample, type RowProof, stepIn } from './any-call.ts';
import { untouchedInvariants } from './untouched.ts';

/** Whether the runtime's failure is one of the column's kind. */
function belongsTo({ kind, name }: ProofColumn, failure: Failure): boolean {
  if (failure.kind === 'pre') return false;
  if (kind === 'inv') return failure.kind !== 'post' && failure.failed.includes(name);
  if (kind === 'post') return failure.stack.length === 1 && failure.kind !== 'inv';
  // A query that misses its postcondition gives a `post` failure too, which names the query first.
  const isOwnPost = failure.kind === 'post' && failure.message.startsWith(failure.stack[0]);
  return failure.stack.length > 1 || (failure.stack.length === 1 && !isOwnPost);
}

/** When the value, or something within it, is undefined at a place that the scope takes to be defined. */
function leavesScope(setting: Setting, value: Sym, place: string): Formula {
  const within =
    value.kind === 'items'
      ? value.entries.map((each) => and(each.guard, leavesScope(setting, each.value, itemPlace(place))))
      : value.kind === 'parts' && !value.dataType
        ? value.parts.map((part, index) => leavesScope(setting, part, partPlace(place, value.names[index])))
        : [];
  return either(value.defined, some(within), !mayBeUndefined(setting, place));
}

/** The proof says nothing of what follows a state outside the scope. */
function undefinedNotes(problem: Problem, after: SymState, completes: Formula, { operation }: Entered): string[] {
  const { setting } = problem;
  if (setting.options.allowUndefined) return [];
  const names = [...after.cells].flatMap(([field, values]) => {
    if (field.holds.kind !== 'attribute' || values === problem.state.cells.get(field)) return [];
    const { attribute } = field.holds;
    const leaves = (test: (value: Sym) => Formula): boolean => {
      const isLeft = some([...values].map(([object, value]) => and(after.exists(object), test(value))));
      return isLeft !== false && !problem.excludes(completes, isLeft);
    };
    if (!leaves((value) => leavesScope(setting, value, attributePlace(attribute)))) return [];
    return leaves(({ defined }) => not(defined)) ? attribute.name : `a part of ${attribute.name}`;
  });
  if (names.length === 0) return [];
  return [
    `${operation.owner.name}::${operation.name} may leave ${names.join(', ')} undefined. Calls from such states are covered only with --allow-undefined.`,
  ];
}

export interface BodyRun {
  readonly after: SymState;
  /** The call is enabled, comes to its end and keeps its postconditions. */
  readonly completes: Formula;
  readonly mayFail: (column: ProofColumn) => Formula;
  readonly gapsOf: (column: ProofColumn) => readonly string[] | undefined;
}

export function runByBody(problem: Problem, call: Entered): BodyRun {
  const { model, constraints, ignore } = problem.setting;
  const after = new SymState(problem.state);
  const { value: result, faults } = attempt(() => new Execution(model, after, ignore).runBody(call, true));
  const { keepsContract, stateInvariants } = leave(after, call, result, true, ignore);
  const { formulas: kept, gaps } = separateFormulas(constraints, after);
  const untouched = untouchedInvariants(problem.setting, problem.state, after);
  const returns = and(call.admitted, not(faults.ambiguous), not(faults.broken));
  const isCut = and(call.admitted, faults.cut);
  noteCut(isCut);

  const breaks = ({ kind, name }: ProofColumn): Formula => {
    if (kind === 'runtime') return and(not(call.refused), not(returns));
    if (kind === 'post') return and(returns, not(keepsContract));
    const isUntouched = untouched.has(name) || kept.get(name) === problem.constraints.get(name);
    return and(
      returns,
      keepsContract,
      not(and(isUntouched || (kept.get(name) ?? true), stateInvariants.get(name) ?? true)),
    );
  };
  return {
    after,
    completes: and(returns, keepsContract),
    mayFail: (column) => or(isCut, breaks(column)),
    gapsOf: ({ kind, name }) => (kind === 'inv' && !untouched.has(name) ? gaps.get(name) : []),
  };
}

export function proveByBody(
  problem: Problem,
  call: Entered,
  columns: readonly ProofColumn[],
  effort: number,
): RowProof {
  const { model, ignore } = problem.setting;
  const { after, completes, mayFail, gapsOf } = runByBody(problem, call);
  const outcomes = columns.map((column) => {
    const [condition, own] = [mayFail(column), gapsOf(column)];
    if (condition === false) return noneOrGap(own);
    return problem.ask({
      gaps: own,
      conditions: [condition],
      further: [call.self, ...call.args],
      effort,
      confirm(candidate) {
        const step = stepIn(candidate, call);
        const bodiless: Operation[] = [];
        const withoutBody: BodySubstitute = ({ operation }) => (bodiless.push(operation), null);
        const outcome = performStep(model, candidate.state, step, { ignore, withoutBody });
        if (!bodiless.every((each) => doesNothing(model, each))) return undefined;
        return outcome.ok || !belongsTo(column, outcome.failure)
          ? undefined
          : counterexample(candidate, step, outcome.failure);
      },
    });
  });
  return { outcomes, notes: undefinedNotes(problem, after, completes, call) };
}
