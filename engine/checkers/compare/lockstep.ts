// Two versions of a model mostly agree state for state. This passes over that part at close to the speed of a search,
// and leaves to the slower, general walk only what comes after the first disagreement.
import type { Step } from '../../execution/runtime/step.ts';
import { labelOf } from '../../execution/steps/candidates.ts';
import type { StateGraph } from '../explicit/state-graph.ts';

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

const isPlain = ({ graph }: WalkedGraph): boolean =>
  graph.starts === 1 && graph.hasAllowedStarts && graph.frontier.unexplored.length === 0;

export async function agreementOf(a: WalkedGraph, b: WalkedGraph, mayGoOn: () => Promise<boolean>): Promise<Agreement> {
  const twins = new Int32Array(a.contents.length).fill(none).fill(0, 0, 1);
  const isTwin = new Uint8Array(b.contents.length).fill(1, 0, 1);
  const numbers = new Map<string, number>();
  /** Equal steps of both graphs have equal numbers. */
  const numberOf = (step: Step): number => {
    const label = labelOf(step);
    if (!numbers.has(label)) numbers.set(label, numbers.size);
    return numbers.get(label) ?? none;
  };
  const [stepsA, stepsB] = [a, b].map(({ graph }) => graph.stepReader(numberOf));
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
