// Why the loop of a counterexample is fair, and what could put that in doubt.
import { doubtText } from '../../execution/steps/doubts.ts';
import type { StateGraph } from '../explicit/state-graph.ts';
import { tasksIn } from './components.ts';
import type { Formula } from './formula.ts';
import type { Lasso } from './lasso.ts';
import type { Ending, FairnessReason } from './question.ts';
import { subformulas } from './structure.ts';
import { type Labels, standingStill, type System } from './system.ts';

const takenIn = ({ labels, edgeLabels }: System, edges: readonly number[]): Set<number> =>
  new Set(edges.map((edge) => labels[edgeLabels[edge]].task));

/** A line for each task whose object is there in the loop. Those that had to be thought of come first. */
export function fairnessOf(graph: StateGraph, system: System, { prefix, cycle = [] }: Lasso): FairnessReason[] {
  const isStep = (edge: number): boolean => system.edgeLabels[edge] !== standingStill;
  let step = prefix.filter(isStep).length;
  const stations = cycle.map((edge) => {
    const state = system.targets[edge];
    return { step: (step += Number(isStep(edge))), state, able: tasksIn(system, state) };
  });
  const taken = takenIn(system, cycle);
  const reasons = system.tasks.flatMap(({ self, operation, strength }, task): FairnessReason[] => {
    if (!stations.some(({ state }) => graph.viewOf(state).exists(self))) return [];
    const named = { task: `${self.name}.${operation.name}`, strength };
    if (taken.has(task)) return [{ ...named, because: 'taken' }];
    const gap = stations.some(({ able }) => able.has(task)) && stations.find(({ able }) => !able.has(task));
    return [gap ? { ...named, because: 'interrupted', step: gap.step } : { ...named, because: 'disabled' }];
  });
  const order = ['interrupted', 'taken', 'disabled'];
  return reasons.sort((a, b) => order.indexOf(a.because) - order.indexOf(b.because));
}

export interface Doubts {
  /** Set where calls that no guess enables could keep the run from being one. */
  readonly byGuesses?: string;
  /** The run is one only because steps that end in an error are left out. */
  readonly restsOnErrors: boolean;
}

export function doubtsAbout(
  graph: StateGraph,
  system: System,
  labels: Labels,
  { formula, lasso, ending }: { formula: Formula; lasso: Lasso; ending?: Ending },
): Doubts {
  const { fairness } = labels;
  const { start, prefix, cycle = [] } = lasso;
  const along = [start, ...[...prefix, ...cycle].map((edge) => system.targets[edge])];
  const loop = fairness.isAsked ? [...new Set(along.slice(prefix.length + 1))] : [];
  const deadEnd = ending === 'stuck' && !fairness.stutters ? along.slice(-1) : [];
  // These are the states in which the run needs some call not to be enabled.
  const decisive = subformulas(formula).some(({ kind }) => kind === 'enabled') ? along : deadEnd;
  const names = new Set([
    ...decisive.flatMap((state) => graph.mayBeEnabledIn(state)),
    ...loop.flatMap((state) => graph.mayBeEnabledIn(state).filter((name) => fairness.concerns(name))),
  ]);
  const failuresIn = (state: number) => graph.exitsOf(state).filter(({ failure }) => failure);
  const taken = takenIn(system, cycle).add(-1);
  return {
    byGuesses: names.size > 0 ? doubtText([...names], 'A run seems to break the property') : undefined,
    restsOnErrors:
      deadEnd.some((state) => failuresIn(state).length > 0) ||
      loop.some((state) => failuresIn(state).some(({ step }) => !taken.has(labels.taskOf(step)))),
  };
}
