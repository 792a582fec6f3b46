// Puts the result of a search together.
import type { StepError, TraceStep } from '../../execution/runtime/step.ts';
import { snapshotScript } from '../../execution/script/write-snapshot.ts';
import { labelOf } from '../../execution/steps/candidates.ts';
import { coverageOf } from '../../execution/steps/coverage.ts';
import { sourcesOf } from '../../execution/steps/sources.ts';
import { seeksRefusals } from '../../execution/steps/target.ts';
import { switchedOffInText } from '../../language/model/switched-off.ts';
import { anyErrors, caveatsAmong, undefinedGoalMark } from '../common/caveats.ts';
import type { StopReason } from '../common/verdict.ts';
import { damagedGraph } from './data/encoding.ts';
import { expectationOf, type Question, type SearchResult, type Solution } from './data/question.ts';
import type { Finding } from './data/record.ts';
import { movesFrom } from './moves.ts';
import type { PackedGraph } from './packed-graph.ts';
import { isValid } from './space/state-checker.ts';
import { runStartOf } from './starts.ts';
import type { StateGraph } from './state-graph.ts';
import { searchVerdict } from './verdict.ts';
import { failureOf, startError } from './witness.ts';

export const countOf = (amount: number | 'all'): number => (amount === 'all' ? Infinity : amount);

export const solutionsWanted = ({ solutions = 1 }: Question): number => countOf(solutions);

export const solutionsShown = (question: Question): number =>
  Math.min(countOf(question.show ?? 20), solutionsWanted(question));

export function solutionOf(trace: readonly TraceStep[], state: number, snapshot: string, error?: StepError): Solution {
  const effects = trace.some(({ effect }) => effect !== undefined)
    ? trace.map(({ effect }) => effect ?? null)
    : undefined;
  return {
    steps: trace.map(({ text }) => text),
    ...(effects && { effects }),
    snapshot,
    ...(error && { error }),
    state,
  };
}

export const solutionAt = (graph: PackedGraph, finding: Finding): Solution => ({
  ...traceFor(graph, finding),
  ...runStartOf(graph, finding.state),
});

function traceFor(graph: PackedGraph, { state, step: label }: Finding): Solution {
  const { space } = graph;
  const trace = graph.traceTo(state);
  const snapshot = snapshotScript(graph.stateAt(state));
  if (label === undefined)
    return solutionOf(trace, state, snapshot, isValid(space.startStatus) ? undefined : startError(space));
  const stored = movesFrom(graph.space, graph.wordsOf(state)).filter(({ failure }) => failure);
  const found = stored.find(({ step }) => labelOf(step) === label);
  if (!found) throw damagedGraph(`${label} does not fail in state ${state}`);
  // Under symmetry the trace ends in a renaming of the stored state. It has as many failures of each sort.
  const sortOf = ({ step, failure }: (typeof stored)[number]): string =>
    `${failure} ${step.kind === 'call' ? `${step.self.class.name} ${step.operation.name}` : step.class.name}`;
  const place = stored.filter((move) => sortOf(move) === sortOf(found)).indexOf(found);
  const real = graph.realWordsOf(state);
  const meant = space.groups
    ? movesFrom(graph.space, real).filter((move) => sortOf(move) === sortOf(found))[place]
    : found;
  const { step, error } = failureOf(space, real, meant.step);
  return solutionOf([...trace, step], state, snapshot, error);
}

export interface Answer {
  readonly found: number;
  readonly solutions: readonly Solution[];
  /** Null if nothing was left out by a limit. */
  readonly stoppedBy: StopReason | null;
  readonly notes?: readonly string[];
  /** Of a goal other than the search's own. */
  readonly isGoalUndefined?: boolean;
}

/** The answer that some findings give, which must be the first of `found`. */
export function answerFrom(
  graph: PackedGraph,
  question: Question,
  found: number,
  findings: readonly Finding[],
  stoppedBy: StopReason | null,
): Answer {
  const wanted = solutionsWanted(question);
  return {
    found: Math.min(found, wanted),
    solutions: findings.slice(0, solutionsShown(question)).map((finding) => solutionAt(graph, finding)),
    stoppedBy: stoppedBy ?? (found > wanted ? 'solutions' : null),
  };
}

export function resultWith(graph: PackedGraph, question: Question, answer: Answer): SearchResult {
  const { plan } = graph.space;
  const { states, transitions, errors, levels, seconds, symmetry, covered, unexplored } = graph.frontier;
  const { found, solutions, notes = [] } = answer;
  const stoppedBy = answer.stoppedBy ?? (unexplored.length ? 'unexplored' : null);
  const expected = expectationOf(question);
  const marks = new Set(covered);
  const sources = sourcesOf(plan, marks, seeksRefusals(graph.space.target));
  const caveats = caveatsAmong({
    guessed: sources.isGuessed,
    errors: anyErrors(errors) && (question.target?.kind ?? 'error') !== 'error',
    undefined: answer.isGoalUndefined ?? marks.has(undefinedGoalMark),
  });
  const judged = searchVerdict(question, { found, stoppedBy, caveats }, sources);
  return {
    verdict: judged.verdict,
    caveats,
    expected,
    ...(graph.frontier.starts !== undefined && { starts: graph.starts }),
    complete: stoppedBy === null,
    stoppedBy,
    states,
    transitions,
    errors,
    found,
    depth: levels.length - 1,
    seconds,
    solutions,
    domains: sources.domains,
    parameters: sources.parameters,
    ignored: [...plan.ignore],
    switchedOff: switchedOffInText(plan.model),
    symmetry,
    notes: [...graph.startNotes(), ...sources.warnings, ...unexplored, ...notes, ...judged.notes],
    coverage: coverageOf(plan, covered),
  };
}

/** The result of a stored search as far as it came, without searching. It counts states, even if the question was about traces. */
export function resultOf(stored: StateGraph, stoppedBy: StopReason | null): SearchResult {
  const graph = stored as PackedGraph;
  const { question, frontier } = graph;
  const isCut = frontier.expanded < frontier.states || question.traces === true;
  const answer = answerFrom(
    graph,
    question,
    frontier.found,
    frontier.findings,
    stoppedBy ?? (isCut ? 'interrupt' : null),
  );
  return resultWith(graph, question, answer);
}
