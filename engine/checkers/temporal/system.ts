// A state graph with its edges written out and its atoms evaluated, as the temporal checker walks it.
import type { CallStep, Step } from '../../execution/runtime/step.ts';
import type { EdgeTable, Pace, StateGraph, StateTest, TruthTable } from '../explicit/state-graph.ts';
import type { Fairness } from './fairness.ts';
import { looksBack, matchesCall, mayMatch } from './formula.ts';
import type { Strength } from './question.ts';
import { edgeTruthsOf } from './step-atoms.ts';
import type { Atom } from './structure.ts';

/** An operation on an object that is owed fairness. */
export interface Task extends Pick<CallStep, 'self' | 'operation'> {
  readonly strength: Strength;
}

/** What the formula and fairness can tell of a step. Steps that are alike in this share a label. */
export interface Label {
  /** The atoms that the step decides, and not the state that it leads to. */
  readonly decided: ReadonlyMap<Atom, boolean>;
  /** The number of its task; -1 where it is owed no fairness. */
  readonly task: number;
  /** The label that `Labels.of` gives its steps, which knows nothing of `@pre`. */
  readonly plain: number;
}

/** The label of the start, and of a state's repetition. */
export const standingStill = 0;

export interface System extends EdgeTable {
  readonly states: number;
  /** Runs begin in the states below this number. */
  readonly starts: number;
  readonly labels: readonly Label[];
  readonly tasks: readonly Task[];
  /** For each atom but `called`: 1 in the states where it holds. `@pre` is the state itself here. */
  readonly truths: ReadonlyMap<Atom, Uint8Array>;
}

export class Labels {
  readonly all: Label[] = [{ decided: new Map(), task: -1, plain: standingStill }];
  readonly tasks: Task[] = [];
  readonly fairness: Fairness;

  private readonly atoms: readonly (Atom & { kind: 'enabled' | 'called' })[];
  private readonly numbers = new Map<string, number>();
  private readonly taskNumbers = new Map<string, number>();

  constructor(atoms: readonly Atom[], fairness: Fairness) {
    this.atoms = atoms.flatMap((atom) => (atom.kind === 'called' ? atom : []));
    this.fairness = fairness;
  }

  taskOf(step: Step): number {
    const strength = this.fairness.strengthOf(step);
    if (!strength || step.kind !== 'call') return -1;
    const { self, operation } = step;
    const name = `${self.serial} ${operation.name}`;
    let task = this.taskNumbers.get(name);
    if (task === undefined) this.taskNumbers.set(name, (task = this.tasks.push({ self, operation, strength }) - 1));
    return task;
  }

  of(step: Step): number {
    const task = this.taskOf(step);
    const matches = this.atoms.map(({ calls }) => matchesCall(calls, step));
    const key = `${task} ${matches.map(Number).join('')}`;
    let label = this.numbers.get(key);
    if (label === undefined) {
      const decided = new Map(this.atoms.map((atom, index) => [atom, matches[index]]));
      this.numbers.set(key, (label = this.all.push({ decided, task, plain: this.all.length }) - 1));
    }
    return label;
  }

  /** Gives the edges of steps labels that also tell the truth of an atom. */
  split(edgeLabels: Int32Array, atom: Atom, truths: Uint8Array): void {
    const { all } = this;
    const halves: number[] = [];
    truths.forEach((truth, edge) => {
      const label = edgeLabels[edge];
      if (label === standingStill) return;
      edgeLabels[edge] = halves[2 * label + truth] ??=
        all.push({ ...all[label], decided: new Map([...all[label].decided, [atom, truth === 1]]) }) - 1;
    });
  }
}

/** Lets each expanded state repeat, after its steps. */
function withStuttering({ firstEdge, targets, edgeLabels }: EdgeTable, expanded: number): EdgeTable {
  const size = firstEdge[expanded] + expanded;
  const table = {
    firstEdge: firstEdge.map((edge, state) => edge + Math.min(state, expanded)),
    targets: new Int32Array(size),
    edgeLabels: new Int32Array(size).fill(standingStill),
  };
  for (let state = 0; state < expanded; state++) {
    for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
      table.targets[edge + state] = targets[edge];
      table.edgeLabels[edge + state] = edgeLabels[edge];
    }
    table.targets[firstEdge[state + 1] + state] = state;
  }
  return table;
}

export async function systemOf(
  graph: StateGraph,
  atoms: readonly Atom[],
  labels: Labels,
  pace: Pace,
): Promise<{ system: System } & Omit<TruthTable, 'truths'>> {
  const { states, expanded, transitions, unexplored } = graph.frontier;
  const { stutters } = labels.fairness;
  // Where some steps were not followed, a state may only seem to have no successor.
  const stuck = unexplored.length === 0 && !stutters ? standingStill : undefined;
  let edges = await graph.edgeTable({ labelOf: (step) => labels.of(step), stuck }, pace);
  if (stutters) await pace(8 * (transitions + states));
  if (stutters) edges = withStuttering(edges, expanded);
  const stateAtoms = atoms.filter(({ kind }) => kind !== 'called');
  const testOf = (atom: Atom): StateTest =>
    atom.kind === 'ocl'
      ? atom
      : { isEnabled: (step) => matchesCall(atom.calls, step), mayBe: (candidate) => mayMatch(atom.calls, candidate) };
  const table = await graph.truthTable(stateAtoms.map(testOf), pace);
  const faults = new Set(table.faults);
  let { isUndefined } = table;
  for (const atom of atoms) {
    if (atom.kind !== 'ocl' || !looksBack(atom.condition)) continue;
    const across = await edgeTruthsOf(graph, edges, atom.condition, pace);
    labels.split(edges.edgeLabels, atom, across.truths);
    for (const fault of across.faults) faults.add(fault);
    isUndefined ||= across.isUndefined;
  }
  const truths = new Map(stateAtoms.map((atom, index) => [atom, table.truths[index]]));
  return {
    system: { states, starts: graph.starts, ...edges, labels: labels.all, tasks: labels.tasks, truths },
    faults: [...faults],
    isUndefined,
  };
}
