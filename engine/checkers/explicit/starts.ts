// The start states of a question that has many.
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import { snapshotScript } from '../../execution/script/write-snapshot.ts';
import { type Plan, planSteps } from '../../execution/steps/plan.ts';
import { noStartError, type StartPicks, startPicks, startWith, variedIn } from '../../execution/steps/start-states.ts';
import type { Model } from '../../language/model/model.ts';
import { counted } from '../../language/values/counts.ts';
import type { Question, RunStart } from './data/question.ts';
import { Monitor, type SearchHooks } from './monitor.ts';
import type { StateGraph } from './state-graph.ts';

const mostStarts = 1_000_000;

async function listStarts(plan: Plan, monitor: Monitor): Promise<NonNullable<SearchHooks['starts']>> {
  const rows: StartPicks[] = [];
  let isWhole = true;
  for (const picks of startPicks(plan)) {
    isWhole = !(picks && rows.length === mostStarts) && !(monitor.isDue() && (await monitor.pause(0)));
    if (picks && rows.length < mostStarts) rows.push(picks);
    if (!isWhole) break;
  }
  if (isWhole && rows.length === 0) throw noStartError(plan);
  return {
    cutShort: isWhole
      ? undefined
      : `The listing of the start states was cut short after ${counted(rows.length, 'start')}, so the others were left out.`,
    *[Symbol.iterator]() {
      for (const picks of rows) yield startWith(plan, picks);
    },
  };
}

/** Its hooks have the question's start states, which are listed within the question's limits. */
export async function monitorWithStarts(
  model: Model,
  start: Snapshot,
  question: Question,
  hooks: SearchHooks,
): Promise<Monitor> {
  const own = { ...hooks };
  const monitor = new Monitor(question, own);
  if (hooks.starts || hooks.resume || (!question.vary?.length && question.start === undefined)) return monitor;
  own.starts = await listStarts(planSteps(model, start, question), monitor);
  return monitor;
}

export const runStartIn = (plan: Plan, state: Snapshot): RunStart => ({
  start: snapshotScript(state),
  varied: variedIn(plan, state),
});

/** Where the trace to a state begins. Nothing if the question has its one start state. */
export const runStartOf = (graph: StateGraph, state: number): RunStart =>
  graph.frontier.starts === undefined ? {} : runStartIn(graph.plan, graph.stateAt(graph.startOf(state)));
