// A state graph with its edges written out and its atoms evaluated, as the temporal checker walks it.
import type { Step } from '../../execution/runtime/step.ts';
import { callsFor, type Candidate } from '../../execution/steps/candidates.ts';
import { faultOf } from '../../language/values/fault.ts';
import { withRoomFor } from '../common/growth.ts';
import type { StateGraph } from '../explicit/packed-graph.ts';
import { Probes } from '../explicit/packed/memo-table.ts';
import type { PackedState } from '../explicit/packed/packed-state.ts';
import { hashWords } from '../explicit/packed/visited.ts';
import { Standing } from '../explicit/space/state-checker.ts';
import { matchesCall, mayMatch } from './formula.ts';
import type { Atom } from './structure.ts';

/** What the formula and fairness can tell of a step. Steps that are alike in this share a label. */
export interface Label {
  readonly called: ReadonlySet<Atom>;
  /** The number of its operation on its object; -1 for a creation, and for standing still. */
  readonly task: number;
}

/** The label of the start, and of the repetition of a state that has no successor. */
export const standingStill = 0;

export interface System {
  readonly states: number;
  /** The edges of state `s` are those from `firstEdge[s]` to `firstEdge[s + 1]`. A state not expanded has none. */
  readonly firstEdge: Int32Array;
  readonly targets: Int32Array;
  readonly edgeLabels: Int32Array;
  readonly labels: readonly Label[];
  /** For each atom but `called`: 1 in the states where it holds. */
  readonly truths: ReadonlyMap<Atom, Uint8Array>;
}

/** Called often by long loops. Where it gives a promise they wait for it, and it rejects to end them. */
export type Pace = (bytesWanted?: number) => Promise<void> | undefined;

export class Labels {
  readonly all: Label[] = [{ called: new Set(), task: -1 }];

  private readonly atoms: readonly (Atom & { kind: 'enabled' | 'called' })[];
  private readonly isFair: boolean;
  private readonly numbers = new Map<string, number>();
  private readonly tasks = new Map<string, number>();

  constructor(atoms: readonly Atom[], isFair: boolean) {
    this.atoms = atoms.flatMap((atom) => (atom.kind === 'called' ? atom : []));
    this.isFair = isFair;
  }

  of(step: Step): number {
    const name =
      this.isFair && step.kind === 'call'
        ? `${step.self.class.name} ${step.self.name}.${step.operation.name}`
        : undefined;
    if (name !== undefined && !this.tasks.has(name)) this.tasks.set(name, this.tasks.size);
    const task = name === undefined ? -1 : (this.tasks.get(name) ?? -1);
    const matches = this.atoms.map(({ calls }) => matchesCall(calls, step));
    const key = `${task} ${matches.map(Number).join('')}`;
    let label = this.numbers.get(key);
    if (label === undefined) {
      label = this.all.push({ called: new Set(this.atoms.filter((_, index) => matches[index])), task }) - 1;
      this.numbers.set(key, label);
    }
    return label;
  }
}

/** What was met while the atoms were evaluated. */
export interface Troubles {
  readonly faults: Set<string>;
  isUndefined: boolean;
}

const statesPerBatch = 64;

async function edgesOf(
  graph: StateGraph,
  labels: Labels,
  pace: Pace,
): Promise<Pick<System, 'firstEdge' | 'targets' | 'edgeLabels'>> {
  const { space } = graph;
  const { states, expanded, transitions, unexplored } = graph.frontier;
  const visited = graph.allStates();
  await pace(8 * (transitions + states));
  const firstEdge = new Int32Array(states + 1);
  const targets = new Int32Array(transitions + expanded);
  const edgeLabels = new Int32Array(targets.length);
  const lowest = space.startStanding === Standing.outside ? 1 : 0;
  let labelled: { candidates?: readonly Candidate[]; labels: number[] } = { labels: [] };
  let [hashes, found]: Int32Array[] = [new Int32Array(0), new Int32Array(0)];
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
    for (const { step } of candidates.slice(labelled.labels.length)) labelled.labels.push(labels.of(step));
    [hashes, found] = [withRoomFor(hashes, batch.count), withRoomFor(found, batch.count)];
    for (let index = 0; index < batch.count; index++)
      hashes[index] = hashWords(batch.words, index * batch.width, batch.width);
    visited.findAll(batch.words, hashes, batch.count, found);
    for (let state = from, index = 0; state < to; state++) {
      firstEdge[state] = count;
      // A successor that is not there broke a constraint, or is not allowed.
      for (; index < batch.count && batch.sources[index] === state; index++) {
        if (found[index] < lowest) continue;
        targets[count] = found[index];
        edgeLabels[count++] = labelled.labels[batch.candidates[index]];
      }
      // Where some steps were not followed, a state may only seem to have no successor.
      if (count === firstEdge[state] && unexplored.length === 0) targets[count++] = state;
    }
  }
  return { firstEdge: firstEdge.fill(count, expanded), targets, edgeLabels };
}

/** An atom that cannot be evaluated is noted in `troubles`, and taken for false. */
async function truthsOf(
  graph: StateGraph,
  atoms: readonly Atom[],
  pace: Pace,
  troubles: Troubles,
): Promise<Map<Atom, Uint8Array>> {
  const { space } = graph;
  const { states } = graph.frontier;
  const visited = graph.allStates();
  const stateAtoms = atoms.filter(({ kind }) => kind !== 'called');
  await pace(states * stateAtoms.length);
  const truths = stateAtoms.map(() => new Uint8Array(states));
  // One probe for each candidate that an `enabled` covers, so that each reads little.
  const tests = stateAtoms.flatMap((atom, index): { truth: Uint8Array; test(state: PackedState): boolean | null }[] => {
    if (atom.kind === 'ocl') return [{ truth: truths[index], test: space.program.truth(atom.condition) }];
    const planned = space.candidates.slice(0, space.table.plannedCount);
    const covered = planned.filter((candidate) => mayMatch(atom.calls, candidate));
    return covered.map((candidate) => ({
      truth: truths[index],
      test: (state: PackedState) =>
        state.claim(candidate) &&
        (candidate.open ? callsFor(space.plan, state, candidate) : [candidate.step]).some(
          (step) => step.kind === 'call' && matchesCall(atom.calls, step) && space.program.admit(state, step) !== 'pre',
        ),
    }));
  });
  const probes = new Probes(space.dictionary, visited.width, tests.length, {
    run(probe, state) {
      try {
        const truth = tests[probe].test(state);
        if (truth === null) troubles.isUndefined = true;
        return Number(truth);
      } catch (error) {
        troubles.faults.add(
          `A condition of the formula could not be evaluated in some states. ${faultOf(error).message}`,
        );
        return 0;
      }
    },
  });
  const { active } = probes;
  for (let state = 0; state < states; state++) {
    if ((state & 255) === 0) await pace();
    probes.visit(visited.wordsOf(state), visited.offsetOf(state));
    for (let word = 0; word < active.length; word++) {
      for (let rest = active[word]; rest !== 0; rest &= rest - 1)
        tests[32 * word + 31 - Math.clz32(rest & -rest)].truth[state] = 1;
    }
  }
  return new Map(stateAtoms.map((atom, index) => [atom, truths[index]]));
}

export async function systemOf(
  graph: StateGraph,
  atoms: readonly Atom[],
  labels: Labels,
  pace: Pace,
  troubles: Troubles,
): Promise<System> {
  const edges = await edgesOf(graph, labels, pace);
  return {
    states: graph.frontier.states,
    ...edges,
    labels: labels.all,
    truths: await truthsOf(graph, atoms, pace, troubles),
  };
}
