// The questions of the public API. Each takes a snapshot, which knows its model, and answers with plain data. A mistake
// in a question's text is thrown as an `InputError`.
import type { Question, SearchResult } from './checkers/explicit/data/question.ts';
import type { SearchHooks } from './checkers/explicit/search.ts';
import type { RefinementQuestion, RefinementResult } from './checkers/refinement/question.ts';
import type { SimulationQuestion, SimulationResult } from './checkers/simulation/question.ts';
import type { TemporalQuestion, TemporalResult } from './checkers/temporal/question.ts';
import { constraintsOf } from './execution/runtime/constraints.ts';
import type { Snapshot } from './execution/runtime/snapshot.ts';
import { checkState } from './execution/script/check-state.ts';
import { answerQuery } from './execution/script/query.ts';
import { listCalls, type ListedCall } from './execution/steps/calls.ts';
import { planSteps } from './execution/steps/plan.ts';
import type { StepOptions } from './execution/steps/step-options.ts';
import type { Model } from './language/model/model.ts';
import { InputError, wholeOf } from './language/syntax/source.ts';
import { runQuestion } from './questions/common/answer.ts';
import { ltlKind } from './questions/ltl/kind.ts';
import { refinesKind } from './questions/refines/kind.ts';
import { searchKind } from './questions/search/kind.ts';
import { simulateKind } from './questions/simulate/kind.ts';

/** `signal` ends the work early, with an inconclusive result. */
export type RunOptions = Pick<SearchHooks, 'signal' | 'onProgress'>;

/** As `clew eval`: the value and the type as USE prints them. */
export function evaluateIn(state: Snapshot, ocl: string): { value: string; type: string } {
  const range = wholeOf({ path: 'expression', text: ocl });
  const { value, type, message } = answerQuery(state.model, state, range);
  if (value === undefined || type === undefined) throw InputError.at(range, message ?? 'This has no value.');
  return { value, type };
}

/** As `clew check --from`. */
export function checkSnapshot(state: Snapshot): { invariants: Readonly<Record<string, boolean>>; structure: boolean } {
  const { invariants, structure } = checkState(state, constraintsOf(state.model));
  return { invariants, structure };
}

/** As `clew calls`. */
export const callsIn = (state: Snapshot, options: StepOptions = {}): ListedCall[] =>
  listCalls(planSteps(state.model, state, options), state);

/** As `clew search`, on one thread. */
export const search = async (
  start: Snapshot,
  question: Question = {},
  options: RunOptions = {},
): Promise<SearchResult> => (await runQuestion(searchKind, { model: start.model, start }, question, options)).result;

/** As `clew ltl`, on one thread. */
export const checkTemporal = async (
  start: Snapshot,
  question: TemporalQuestion,
  options: RunOptions = {},
): Promise<TemporalResult> => (await runQuestion(ltlKind, { model: start.model, start }, question, options)).result;

/** As `clew refines`, on one thread. `start` is a state of the detailed model. */
export const checkRefinement = async (
  start: Snapshot,
  abstract: Model,
  question: RefinementQuestion = {},
  options: RunOptions = {},
): Promise<RefinementResult> => {
  const [own, ...imports] = abstract.sources;
  const asked = { ...question, abstract: { ...own, imports } };
  return (await runQuestion(refinesKind, { model: start.model, start }, asked, options)).result;
};

/** As `clew simulate`, on one thread. */
export const simulate = async (
  start: Snapshot,
  question: SimulationQuestion = {},
  options: RunOptions = {},
): Promise<SimulationResult> =>
  (await runQuestion(simulateKind, { model: start.model, start }, question, options)).result;
