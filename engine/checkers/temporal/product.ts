// The runs of a system as an automaton reads them. A node is a state of the system, and the automaton's state after it.
import { withRoomFor } from '../common/growth.ts';
import type { Pace } from '../explicit/state-graph.ts';
import type { Automaton, Transition } from './automaton.ts';
import type { Atom } from './structure.ts';
import { standingStill, type System } from './system.ts';

/** A step between nodes, along an edge of the system. */
export interface Arc {
  readonly from: number;
  readonly to: number;
  readonly edge: number;
  readonly postponed: number;
}

const nodesBetweenPauses = 4096;

export class Product {
  readonly system: System;
  readonly automaton: Automaton;
  /** Nodes are numbered breadth first. */
  count = 0;
  states: Int32Array = new Int32Array(1024);
  automatonStates: Int32Array = new Int32Array(1024);
  /** The first node whose automaton state is satisfied, or -1. */
  firstSatisfied = -1;

  private parents: Int32Array = new Int32Array(1024);
  /** For each automaton state and system state: the node, plus one. */
  private readonly nodes: Int32Array[] = [];
  /** States that agree in all atoms of the automaton share a letter, and so do labels. */
  private readonly stateLetters: Int32Array;
  private readonly labelLetters: number[];
  private readonly labelLetterCount: number;
  private readonly known: Transition[][][] = [];

  constructor(system: System, automaton: Automaton, atoms: readonly Atom[]) {
    this.system = system;
    this.automaton = automaton;
    this.stateLetters = new Int32Array(system.states);
    for (const atom of atoms) {
      const truth = system.truths.get(atom);
      const split: number[] = [];
      for (let state = 0, letters = 0; truth && state < system.states; state++) {
        this.stateLetters[state] = split[2 * this.stateLetters[state] + truth[state]] ??= letters++;
      }
    }
    const keys = system.labels.map(({ decided }) => atoms.map((atom) => decided.get(atom)).join());
    const letters = new Map([...new Set(keys)].map((key, letter) => [key, letter]));
    this.labelLetters = keys.map((key) => letters.get(key) ?? 0);
    this.labelLetterCount = letters.size;
  }

  /** It stops at the first node from which every run is accepted. */
  async build(pace: Pace): Promise<void> {
    for (let start = 0; start < this.system.starts; start++)
      for (const { target } of this.transitions(this.automaton.initial, start, standingStill))
        this.add(start, target, -1);
    for (let node = 0; node < this.count && this.firstSatisfied < 0;) {
      await pace(4 * this.system.states);
      for (const end = node + nodesBetweenPauses; node < end && node < this.count; node++) this.expand(node);
    }
  }

  /**
   * The automaton's states in which no accepted run can stay, as far as that is plain: only such states lead to them,
   * and each step that stays in one puts off the same `until`. The wait for a trigger is one, and spans the whole system.
   */
  transientStates(): Set<number> {
    const outgoing = this.nodes.map((_, state) => this.known.at(state)?.flat() ?? []);
    const entries = outgoing.map(() => 0);
    const leaving = (state: number) => outgoing[state].filter(({ target }) => target !== state);
    outgoing.forEach((_, state) => leaving(state).forEach(({ target }) => entries[target]++));
    const transient = new Set<number>();
    const consider = (state: number): void => {
      const postponed = outgoing[state].reduce((bits, one) => (one.target === state ? bits & one.postponed : bits), -1);
      if (entries[state] === 0 && postponed !== 0) transient.add(state);
    };
    outgoing.forEach((_, state) => consider(state));
    for (const state of transient) {
      for (const { target } of leaving(state)) if (--entries[target] === 0) consider(target);
    }
    return transient;
  }

  /** What the automaton can do when the system takes an edge out of a node. */
  along(node: number, edge: number): readonly Transition[] {
    return this.transitions(this.automatonStates[node], this.system.targets[edge], this.system.edgeLabels[edge]);
  }

  nodeAfter(edge: number, { target }: Transition): number {
    return this.nodes[target][this.system.targets[edge]] - 1;
  }

  arcsFrom(from: number): Arc[] {
    const { firstEdge } = this.system;
    const arcs: Arc[] = [];
    for (let edge = firstEdge[this.states[from]]; edge < firstEdge[this.states[from] + 1]; edge++) {
      for (const transition of this.along(from, edge))
        arcs.push({ from, to: this.nodeAfter(edge, transition), edge, postponed: transition.postponed });
    }
    return arcs;
  }

  /** The state of the system in which `edgesTo` begins. */
  startOf(node: number): number {
    let at = node;
    while (this.parents[at] >= 0) at = this.parents[at];
    return this.states[at];
  }

  /** The edges of a shortest way from a start. */
  edgesTo(node: number): number[] {
    const edges: number[] = [];
    for (let at = node; this.parents[at] >= 0; at = this.parents[at]) {
      edges.push((this.arcsFrom(this.parents[at]).find(({ to }) => to === at) as Arc).edge);
    }
    return edges.reverse();
  }

  private expand(node: number): void {
    const { firstEdge, targets } = this.system;
    const state = this.states[node];
    for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
      for (const { target } of this.along(node, edge)) this.add(targets[edge], target, node);
    }
  }

  private transitions(automatonState: number, state: number, label: number): readonly Transition[] {
    const byLetter = (this.known[automatonState] ??= []);
    const letter = this.stateLetters[state] * this.labelLetterCount + this.labelLetters[label];
    return byLetter[letter] ?? (byLetter[letter] = this.read(automatonState, state, label));
  }

  private read(automatonState: number, state: number, label: number): Transition[] {
    const { labels, truths } = this.system;
    return this.automaton.transitions(
      automatonState,
      (atom) => labels[label].decided.get(atom) ?? truths.get(atom)?.[state] === 1,
    );
  }

  private add(state: number, automatonState: number, parent: number): void {
    const nodes = (this.nodes[automatonState] ??= new Int32Array(this.system.states));
    if (nodes[state] !== 0) return;
    const node = this.count++;
    nodes[state] = node + 1;
    this.states = withRoomFor(this.states, this.count);
    this.automatonStates = withRoomFor(this.automatonStates, this.count);
    this.parents = withRoomFor(this.parents, this.count);
    this.states[node] = state;
    this.automatonStates[node] = automatonState;
    this.parents[node] = parent;
    if (automatonState === this.automaton.satisfied && this.firstSatisfied < 0) this.firstSatisfied = node;
  }
}
