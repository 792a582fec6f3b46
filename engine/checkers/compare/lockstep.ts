// Two versions of a model mostly agree state for state. This passes over that part at close to the speed of a search,
// and leaves to the slower, general walk only what comes after the first disagreement.
import { labelOf } from '../../execution/steps/candidates.ts';
import type { StateGraph } from '../explicit/packed-graph.ts';
import { hashWords } from '../explicit/packed/visited.ts';
import { isValid, Standing } from '../explicit/space/state-checker.ts';

export interface WalkedGraph {
  readonly graph: StateGraph;
  /** By state: equal, on either side, for equal contents. */
  readonly contents: Int32Array;
}

export interface Agreement {
  /** The states of A before this one have exactly the steps of their twins, to twins. */
  readonly end: number;
  /** By state of A: the state of B that the same steps lead to, or -1 if none has been met. */
  readonly twins: Int32Array;
}

const none = -1;
const statesBetweenPauses = 256;

/** The allowed steps of one state, as numbers. Equal steps of both graphs have equal numbers. */
class Steps {
  count = 0;
  readonly labels: number[] = [];
  readonly targets: number[] = [];
  readonly #graph: StateGraph;
  readonly #numbers: Map<string, number>;
  #labelByCandidate: number[] = [];

  constructor(graph: StateGraph, numbers: Map<string, number>) {
    this.#graph = graph;
    this.#numbers = numbers;
  }

  /** The search has expanded the state, so a successor that the graph lacks is one that is not allowed. */
  load(state: number): void {
    const graph = this.#graph;
    const { space } = graph;
    const visited = graph.allStates();
    const { candidates } = space;
    space.withRoom(() => {
      space.batch.clear();
      if (space.width === visited.width) space.stepper.expand(visited.wordsOf(state), visited.offsetOf(state), state);
      else space.stepper.expand(space.padded(graph.wordsOf(state)), 0, state);
    });
    if (space.candidates !== candidates) this.#labelByCandidate = [];
    const { words, width, count } = space.batch;
    this.count = 0;
    for (let index = 0, at = 0; index < count; index++, at += width) {
      const target =
        width === visited.width
          ? visited.find(words, at, hashWords(words, at, width), visited.count)
          : (graph.idOfWords(words.subarray(at, at + width)) ?? none);
      if (target < 0) continue;
      this.labels[this.count] = this.#labelByCandidate[space.batch.candidates[index]] ??= this.#numberOf(index);
      this.targets[this.count++] = target;
    }
  }

  #numberOf(index: number): number {
    const { candidates, batch } = this.#graph.space;
    const label = labelOf(candidates[batch.candidates[index]].step);
    if (!this.#numbers.has(label)) this.#numbers.set(label, this.#numbers.size);
    return this.#numbers.get(label) ?? none;
  }
}

function isPlain({ graph: { space, frontier } }: WalkedGraph): boolean {
  return isValid(space.startStanding) && space.startStanding !== Standing.outside && frontier.unexplored.length === 0;
}

export async function agreementOf(a: WalkedGraph, b: WalkedGraph, mayGoOn: () => Promise<boolean>): Promise<Agreement> {
  const twins = new Int32Array(a.contents.length).fill(none).fill(0, 0, 1);
  const isTwin = new Uint8Array(b.contents.length).fill(1, 0, 1);
  const numbers = new Map<string, number>();
  const [stepsA, stepsB] = [new Steps(a.graph, numbers), new Steps(b.graph, numbers)];
  /** By label. Each entry is taken out when it is matched, so a call with several outcomes is a disagreement. */
  const targetsOfB: number[] = [];

  function pair(state: number, twin: number): boolean {
    if (twins[state] !== none) return twins[state] === twin;
    if (twin === none || isTwin[twin] || a.contents[state] !== b.contents[twin]) return false;
    twins[state] = twin;
    isTwin[twin] = 1;
    return true;
  }

  function agrees(state: number): boolean {
    if (state >= a.graph.frontier.expanded || twins[state] === none || twins[state] >= b.graph.frontier.expanded) {
      return false;
    }
    stepsA.load(state);
    stepsB.load(twins[state]);
    if (stepsA.count !== stepsB.count) return false;
    for (let step = 0; step < stepsB.count; step++) targetsOfB[stepsB.labels[step]] = stepsB.targets[step];
    for (let step = 0; step < stepsA.count; step++) {
      const label = stepsA.labels[step];
      if (!pair(stepsA.targets[step], targetsOfB[label] ?? none)) return false;
      targetsOfB[label] = none;
    }
    return true;
  }

  let end = 0;
  if (isPlain(a) && isPlain(b) && a.contents[0] === b.contents[0]) {
    while (end < twins.length && (end % statesBetweenPauses !== 0 || (await mayGoOn())) && agrees(end)) end++;
  }
  return { end, twins };
}
