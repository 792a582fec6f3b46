import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import { type Plan, planSteps } from '../../execution/steps/plan.ts';
import { type PlannedTarget, planTarget } from '../../execution/steps/target.ts';
import type { Model } from '../../language/model/model.ts';
import type { Question, SearchResult, Statistics } from './data/question.ts';
import { type GraphRecord, packingOf } from './data/record.ts';
import { Explorer } from './explorer.ts';
import type { Monitor, SearchHooks } from './monitor.ts';
import { PackedGraph } from './packed-graph.ts';
import { notesOnCreations } from './refused-creations.ts';
import { type Answer, answerFrom, resultWith, solutionsWanted } from './result.ts';
import { Space } from './space/space.ts';
import { monitorWithStarts } from './starts.ts';
import type { StateGraph } from './state-graph.ts';
import { interchangeableObjects } from './symmetry/groups.ts';
import { objectionToSymmetry } from './symmetry/objections.ts';
import { OrderMatters } from './symmetry/order-watch.ts';
import { findTraces } from './traces.ts';

export type { SearchHooks } from './monitor.ts';
export type { Order } from './threads/round.ts';
export { serveRounds } from './threads/worker.ts';

/**
 * Searches the states that `start` leads to, breadth first. It lets events through as it goes, so `hooks.signal` can
 * stop it. A mistake in the question is thrown as an `InputError`.
 */
export async function search(
  model: Model,
  start: Snapshot,
  question: Question,
  hooks: SearchHooks = {},
): Promise<{ result: SearchResult; graph: StateGraph }> {
  const monitor = await monitorWithStarts(model, start, question, hooks);
  try {
    return await searchWith(model, start, question, monitor, hooks.resume);
  } catch (error) {
    if (!(error instanceof OrderMatters)) throw error;
    monitor.notes.push(error.message);
    monitor.beginAnew();
    return searchWith(model, start, { ...question, symmetry: false }, monitor);
  }
}

async function searchWith(
  model: Model,
  start: Snapshot,
  question: Question,
  monitor: Monitor,
  resume?: GraphRecord,
): Promise<{ result: SearchResult; graph: StateGraph }> {
  const explorer = monitor.timed('prepare', () => {
    const plan = planSteps(model, start, question, resume && !resume.frontier.derivesArguments);
    const target = planTarget(plan, question.target);
    const isSymmetric = resume?.frontier.symmetry ?? usesSymmetry(plan, target, question, monitor.notes);
    const packing = packingOf(resume);
    const groups = isSymmetric ? interchangeableObjects(plan, target, packing) : undefined;
    const hasOtherStarts = monitor.hooks.starts !== undefined || resume?.frontier.starts !== undefined;
    const space = new Space(plan, target, {
      groups,
      packing,
      entries: resume?.entries,
      isSearched: true,
      hasOtherStarts,
    });
    return new Explorer(space, question, monitor, resume);
  });
  try {
    monitor.checkpoint(explorer);
    const answerLater = await (question.traces ? findTraces(explorer, monitor) : findStates(explorer, question));
    explorer.space.watchesOrder = false;
    const creationNotes = notesOnCreations(explorer);
    monitor.checkpoint(explorer);
    const graph = explorer.graph();
    const answer = monitor.timed('replay', answerLater);
    const failures = (explorer.pool?.failures() ?? []).map((failure) => `A worker thread ended: ${failure}`);
    const notes = [...monitor.notes, ...failures, ...creationNotes, ...(answer.notes ?? [])];
    return {
      result: { ...resultWith(graph, question, { ...answer, notes }), statistics: statisticsOf(explorer, monitor) },
      graph,
    };
  } finally {
    explorer.stop();
  }
}

function usesSymmetry(plan: Plan, target: PlannedTarget, { symmetry, traces }: Question, notes: string[]): boolean {
  if (!symmetry) return false;
  const objection = traces
    ? 'Symmetry was not used: traces that differ in their objects count apart.'
    : objectionToSymmetry(plan, target);
  if (objection) notes.push(objection);
  return !objection;
}

/** Gives the answer as a function, so that the search is saved before its traces are replayed. */
async function findStates(explorer: Explorer, question: Question): Promise<() => Answer> {
  const { depth = Infinity } = question;
  const wanted = solutionsWanted(question);
  const { target } = explorer.space;
  let stoppedBy = await explorer.explore(depth, wanted);
  let lastDeadlocks: number[] = [];
  // The states at the depth limit are not expanded. They can still be deadlocks, and if all are, nothing is left out.
  if (stoppedBy === 'depth' && !(target.kind === 'error' && target.errors.has('pre'))) {
    const deadEnds = await explorer.deadEnds(target.kind !== 'deadlock');
    if (deadEnds.length === explorer.visited.count - explorer.expanded)
      stoppedBy = await explorer.explore(Infinity, wanted);
    else if (target.kind === 'deadlock') lastDeadlocks = deadEnds;
  }
  const { found, findings } = explorer.expander.tally;
  const all = [...findings, ...lastDeadlocks.map((state) => ({ state }))];
  return () => answerFrom(explorer.graph(), question, found + lastDeadlocks.length, all, stoppedBy);
}

function statisticsOf({ space, visited, pool }: Explorer, monitor: Monitor): Statistics {
  const own = space.effort();
  const { threads = 1, runs = 0, lookups = 0 } = pool?.effort() ?? {};
  const timed = [...monitor.phases.values()].reduce((sum, seconds) => sum + seconds, 0);
  return {
    threads,
    bytesPerState: 4 * visited.width,
    phases: { prepare: 0, explore: monitor.secondsOfThisRun() - timed, ...Object.fromEntries(monitor.phases) },
    evaluated: own.runs + runs,
    remembered: Math.max(0, own.lookups + lookups - own.runs - runs),
    fallbacks: [...space.program.fallbacks],
  };
}

/** Reads no state until one is asked for. */
export const openGraph = (model: Model, start: Snapshot, question: Question, record: GraphRecord): StateGraph =>
  PackedGraph.open(model, start, question, record);
