// A state graph with its edges written out and its atoms evaluated, as the temporal checker walks it.
import type { Step } from '../../execution/runtime/step.ts';
import type { EdgeTable, Pace, StateGraph, StateTest, TruthTable } from '../explicit/state-graph.ts';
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

export interface System extends EdgeTable {
  readonly states: number;
  /** Runs begin in the states below this number. */
  readonly starts: number;
  readonly labels: readonly Label[];
  /** For each atom but `called`: 1 in the states where it holds. */
  readonly truths: ReadonlyMap<Atom, Uint8Array>;
}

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

export async function systemOf(
  graph: StateGraph,
  atoms: readonly Atom[],
  labels: Labels,
  pace: Pace,
): Promise<{ system: System } & Omit<TruthTable, 'truths'>> {
  const { states, unexplored } = graph.frontier;
  // Where some steps were not followed, a state may only seem to have no successor.
  const stuck = unexplored.length === 0 ? standingStill : undefined;
  const edges = await graph.edgeTable({ labelOf: (step) => labels.of(step), stuck }, pace);
  const stateAtoms = atoms.filter(({ kind }) => kind !== 'called');
  const testOf = (atom: Atom): StateTest =>
    atom.kind === 'ocl'
      ? atom
      : { isEnabled: (step) => matchesCall(atom.calls, step), mayBe: (candidate) => mayMatch(atom.calls, candidate) };
  const { truths, ...troubles } = await graph.truthTable(stateAtoms.map(testOf), pace);
  const byAtom = new Map(stateAtoms.map((atom, index) => [atom, truths[index]]));
  return { system: { states, starts: graph.starts, ...edges, labels: labels.all, truths: byAtom }, ...troubles };
}
