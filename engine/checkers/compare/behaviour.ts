// Compares what two searches can do: their states, and their traces.
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import { snapshotScript } from '../../execution/script/write-snapshot.ts';
import { stepOptionsIn } from '../../execution/steps/step-options.ts';
import type { Model } from '../../language/model/model.ts';
import { wholeOf } from '../../language/syntax/source.ts';
import { counted } from '../../language/values/counts.ts';
import { anyErrors } from '../common/caveats.ts';
import { missingFrom, overlapOf } from '../explicit/compare-states.ts';
import { plainPlatform, type Platform } from '../explicit/data/platform.ts';
import type { Question, SearchResult } from '../explicit/data/question.ts';
import type { GraphRecord } from '../explicit/data/record.ts';
import { openGraph, search } from '../explicit/search.ts';
import { runStartOf } from '../explicit/starts.ts';
import type { StateGraph } from '../explicit/state-graph.ts';
import type { StateOverlap, Witness } from './comparison.ts';
import { findMended } from './mended.ts';
import { meaningOf } from './text.ts';
import { findWitness, sideNames, sideTrace } from './witness.ts';

export interface ComparedSearch {
  readonly model: Model;
  readonly start: Snapshot;
  readonly question: Question;
  readonly result: SearchResult;
  /** Absent where the search kept no graph. */
  readonly record?: GraphRecord;
}

export interface CompareOptions {
  /** Seconds for each part of the work that may have no end in sight: a search done anew, and the walk for a witness. */
  readonly timeout?: number;
  /** Ends the comparison with what it has found. */
  readonly signal?: AbortSignal;
  readonly platform?: Platform;
}

export interface Behaviour {
  readonly states: StateOverlap;
  readonly witness?: Witness;
  /** For A and for B: whether all its reachable states were compared. */
  readonly isWhole: readonly boolean[];
  /** Whether it is shown that no trace tells the two apart. */
  readonly hasSameTraces: boolean;
  readonly notes: readonly string[];
}

interface Explored {
  readonly graph: StateGraph;
  readonly isWhole: boolean;
  readonly notes: readonly string[];
}

export const defaultTimeout = 30;
const mostStatesAnew = 1_000_000;
const pauseMilliseconds = 25;

/** Equal where two searches have the same steps by construction. */
const spaceOf = ({ model, start, question }: ComparedSearch): string =>
  JSON.stringify([
    model.sources.map((file) => meaningOf(wholeOf(file))),
    snapshotScript(start),
    stepOptionsIn(question),
  ]);

function allowancesOf({ question }: ComparedSearch): string {
  const { messages, creations } = stepOptionsIn(question);
  return JSON.stringify([messages?.toSorted(), creations?.toSorted()]);
}

/** Which state stands for a class differs from search to search, so under symmetry the states are found again. */
async function explore(side: ComparedSearch, name: string, options: CompareOptions): Promise<Explored> {
  const { model, start, question, result, record } = side;
  if (record && !record.frontier.symmetry) {
    const { expanded, states, unexplored } = record.frontier;
    const isWhole = expanded === states && unexplored.length === 0;
    const notes = isWhole ? [] : [`The search of ${name} is not complete, so it may lack states that it could reach.`];
    return { graph: openGraph(model, start, question, record), isWhole, notes };
  }
  const { timeout = defaultTimeout, signal, platform } = options;
  const limits = {
    maxStates: mostStatesAnew,
    timeout,
    depth: result.complete || !record ? question.depth : result.depth,
  };
  const anew: Question = { ...stepOptionsIn(question), ...limits, solutions: 'all', show: 0 };
  const { graph, result: found } = await search(model, start, anew, { signal, platform });
  const why = record ? 'was searched with symmetry' : 'kept no graph';
  const extent = found.complete ? 'all' : 'only the first';
  return {
    graph,
    isWhole: found.complete,
    notes: [`As ${name} ${why}, its states were found again one by one: ${extent} ${counted(found.states, 'state')}.`],
  };
}

/** Lets the caller's events through now and then. */
function pauser({ platform = plainPlatform }: CompareOptions): () => Promise<void> {
  let due = 0;
  return async () => {
    if (performance.now() < due) return;
    await platform.pause();
    due = performance.now() + pauseMilliseconds;
  };
}

function walkNote(checkedSteps: number, ranOut: boolean, signal?: AbortSignal): string {
  const extent = `Traces of more than ${counted(checkedSteps, 'step')} were not all compared`;
  if (ranOut && signal?.aborted) return `${extent}: the comparison was stopped.`;
  return `${extent}: ${ranOut ? 'that met a limit of time or memory' : 'the searches did not follow them all'}.`;
}

/** Throws the signal's reason if that comes before the states are matched. */
export async function compareBehaviour(
  a: ComparedSearch,
  b: ComparedSearch,
  options: CompareOptions,
): Promise<Behaviour> {
  const { signal } = options;
  const pause = pauser(options);
  const sides = [await explore(a, sideNames[0], options), await explore(b, sideNames[1], options)];
  const graphs = sides.map(({ graph }) => graph);
  const { both, alone, firstAlone, contents } = await overlapOf(graphs, allowancesOf(a) === allowancesOf(b), () =>
    pause().then(() => signal?.throwIfAborted()),
  );
  const isWhole = sides.map((side) => side.isWhole);
  const behaviour: Behaviour = {
    states: {
      ...{ both, onlyA: alone[0], onlyB: alone[1], exact: !isWhole.includes(false) },
      whole: { A: isWhole[0], B: isWhole[1] },
      leftOut: [...missingFrom(b.model, a.model), ...missingFrom(a.model, b.model)],
      examples: firstAlone.flatMap((states, side) =>
        states.map((state) => ({
          ...sideTrace(side, graphs[side].traceTo(state)),
          ...runStartOf(graphs[side], state),
        })),
      ),
    },
    isWhole,
    hasSameTraces: true,
    notes: sides.flatMap(({ notes }) => notes),
  };
  if (spaceOf(a) === spaceOf(b) && graphs.every(({ frontier }) => frontier.starts === undefined)) return behaviour;

  const deadline = performance.now() + 1000 * (options.timeout ?? defaultTimeout);
  const mayGoOn = () => pause().then(() => performance.now() < deadline && !signal?.aborted);
  const { witness, checkedSteps, ranOut } = await findWitness(
    sides.map(({ graph }, side) => ({ graph, contents: contents[side] })),
    { leads: firstAlone, mayGoOn },
  );
  const isCut = checkedSteps < Infinity && (witness === undefined || witness.reason === 'effect' || !witness.shortest);
  const notes = isCut ? [...behaviour.notes, walkNote(checkedSteps, ranOut, signal)] : behaviour.notes;
  const walked = { ...behaviour, witness, hasSameTraces: !witness && !isCut, notes };
  for (const [side, { result }] of witness ? [] : [a, b].entries()) {
    const mended = anyErrors(result.errors) ? await findMended(graphs, side, mayGoOn) : undefined;
    if (mended === 'cut')
      return { ...walked, hasSameTraces: false, notes: [...notes, 'The steps that fail were not all compared.'] };
    if (mended) return { ...walked, witness: mended, hasSameTraces: false };
  }
  return walked;
}
