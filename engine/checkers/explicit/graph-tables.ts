// A whole graph's edges and truths as tables, at close to the speed of the search.
import type { Step } from '../../execution/runtime/step.ts';
import { callsFor, type Candidate } from '../../execution/steps/candidates.ts';
import { faultOf } from '../../language/values/fault.ts';
import { PackedGraph } from './packed-graph.ts';
import { MemoTable } from './packed/memo-table.ts';
import { PackedState } from './packed/packed-state.ts';
import { hashWords } from './packed/visited.ts';
import { Status } from './space/state-checker.ts';
import type { EdgeLabelling, EdgeTable, Pace, StateProbe, StateTest, StepReader, TruthTable } from './state-graph.ts';

const statesPerBatch = 64;

export async function edgeTableOf(
  graph: PackedGraph,
  { labelOf, stuck }: EdgeLabelling,
  pace: Pace,
): Promise<EdgeTable> {
  const { space } = graph;
  const { states, expanded, transitions } = graph.frontier;
  const visited = graph.allStates();
  await pace(8 * (transitions + states));
  const firstEdge = new Int32Array(states + 1);
  const targets = new Int32Array(transitions + expanded);
  const edgeLabels = new Int32Array(targets.length);
  const lowest = space.startStatus === Status.outside ? graph.starts : 0;
  let labelled: { candidates?: readonly Candidate[]; labels: number[] } = { labels: [] };
  let count = 0;
  for (let from = 0; from < expanded; from += statesPerBatch) {
    await pace();
    const to = Math.min(expanded, from + statesPerBatch);
    const { batch, candidates } = space.withRoom(() => {
      visited.widen(space.width);
      space.batch.clear();
      for (let state = from; state < to && transitions > 0; state++)
        space.expand(visited.wordsOf(state), visited.offsetOf(state), state);
      return space;
    });
    if (labelled.candidates !== candidates) labelled = { candidates, labels: [] };
    for (const { step } of candidates.slice(labelled.labels.length)) labelled.labels.push(labelOf(step));
    visited.findAll(batch);
    const { found } = batch;
    for (let state = from, index = 0; state < to; state++) {
      firstEdge[state] = count;
      // A successor that is not there broke a constraint, or is not allowed.
      for (; index < batch.count && batch.sources[index] === state; index++) {
        if (found[index] < lowest) continue;
        targets[count] = found[index];
        edgeLabels[count++] = labelled.labels[batch.candidates[index]];
      }
      if (count > firstEdge[state] || stuck === undefined) continue;
      targets[count] = state;
      edgeLabels[count++] = stuck;
    }
  }
  return { firstEdge: firstEdge.fill(count, expanded), targets, edgeLabels };
}

export async function truthTableOf(graph: PackedGraph, tests: readonly StateTest[], pace: Pace): Promise<TruthTable> {
  const { space } = graph;
  const { states } = graph.frontier;
  const visited = graph.allStates();
  await pace(states * tests.length);
  const truths = tests.map(() => new Uint8Array(states));
  const faults = new Set<string>();
  let isUndefined = false;
  // One probe for each candidate that a test covers, so that each reads little.
  const probes = tests.flatMap((test, index): { truth: Uint8Array; run(state: PackedState): boolean | null }[] => {
    const truth = truths[index];
    if ('condition' in test) return [{ truth, run: space.program.truth(test.condition) }];
    const planned = space.candidates.slice(0, space.table.plannedCount);
    return planned.filter(test.mayBe).map((candidate) => ({
      truth,
      run: (state) =>
        state.claim(candidate) &&
        (candidate.open ? callsFor(space.plan, state, candidate) : [candidate.step]).some(
          (step) => step.kind === 'call' && test.isEnabled(step) && space.program.admit(state, step) !== 'pre',
        ),
    }));
  });
  const memo = new MemoTable(space.dictionary, visited.width, probes.length, {
    run(probe, state) {
      try {
        const truth = probes[probe].run(state);
        isUndefined ||= truth === null;
        return Number(truth);
      } catch (error) {
        faults.add(faultOf(error).message);
        return 0;
      }
    },
  });
  const { active } = memo;
  for (let state = 0; state < states; state++) {
    if ((state & 255) === 0) await pace();
    memo.visit(visited.wordsOf(state), visited.offsetOf(state));
    for (let word = 0; word < active.length; word++) {
      for (let rest = active[word]; rest !== 0; rest &= rest - 1)
        probes[32 * word + 31 - Math.clz32(rest & -rest)].truth[state] = 1;
    }
  }
  return { truths, faults: [...faults], isUndefined };
}

export function probeReaderOf(graph: PackedGraph, probes: readonly StateProbe[]): (state: number) => Int32Array {
  const visited = graph.allStates();
  const memo = new MemoTable(graph.space.dictionary, visited.width, probes.length, {
    run: (probe, state) => probes[probe](state),
  });
  return (state) => {
    memo.visit(visited.wordsOf(state), visited.offsetOf(state));
    return memo.results;
  };
}

export class PackedStepReader implements StepReader {
  count = 0;
  readonly labels: number[] = [];
  readonly targets: number[] = [];
  readonly #graph: PackedGraph;
  readonly #labelOf: (step: Step) => number;
  #labelByCandidate: number[] = [];

  constructor(graph: PackedGraph, labelOf: (step: Step) => number) {
    this.#graph = graph;
    this.#labelOf = labelOf;
  }

  /** The search has expanded the state, so a successor that the graph lacks is one that is not allowed. */
  load(state: number): void {
    const graph = this.#graph;
    const { space } = graph;
    const visited = graph.allStates();
    const { candidates } = space;
    space.withRoom(() => {
      space.batch.clear();
      if (space.width === visited.width)
        space.successors.expand(visited.wordsOf(state), visited.offsetOf(state), state);
      else space.successors.expand(space.padded(graph.wordsOf(state)), 0, state);
    });
    if (space.candidates !== candidates) this.#labelByCandidate = [];
    const { words, width, count } = space.batch;
    this.count = 0;
    for (let index = 0, at = 0; index < count; index++, at += width) {
      const target =
        width === visited.width
          ? visited.find(words, at, hashWords(words, at, width), visited.count)
          : (graph.idOfWords(words.subarray(at, at + width)) ?? -1);
      if (target < 0) continue;
      const candidate = space.batch.candidates[index];
      this.labels[this.count] = this.#labelByCandidate[candidate] ??= this.#labelOf(space.candidates[candidate].step);
      this.targets[this.count++] = target;
    }
  }
}
