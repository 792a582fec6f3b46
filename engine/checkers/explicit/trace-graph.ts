// A state graph as its traces see it: where they can go, where they are solutions, and how they are spelt out.
import type { StepError, TraceStep } from '../../execution/runtime/step.ts';
import { snapshotScript } from '../../execution/script/write-snapshot.ts';
import type { RunStart, Solution } from './data/question.ts';
import { type Move, movesFrom } from './moves.ts';
import type { PackedGraph } from './packed-graph.ts';
import { solutionOf } from './result.ts';
import { runStartOf } from './starts.ts';
import { failureOf, witnessOf } from './witness.ts';

/** How many traces of one length end in each state. */
export type Layer = Map<number, number>;

interface Shown {
  readonly step: TraceStep;
  readonly error?: StepError;
}

interface Link {
  readonly move: Move;
  /** Absent for a failing call that the question looks for. */
  readonly target?: number;
  shown?: Shown;
}

export class TraceGraph {
  readonly graph: PackedGraph;
  private readonly links = new Map<number, Link[]>();
  private readonly scripts = new Map<number, string>();

  constructor(graph: PackedGraph) {
    this.graph = graph;
  }

  /** Of an expanded state. */
  linksOf(state: number): Link[] {
    const { graph } = this;
    const { target } = graph.space;
    let links = this.links.get(state);
    if (!links) {
      links = movesFrom(graph.space, graph.wordsOf(state)).flatMap((move): Link[] => {
        if (move.words) return [{ move, target: graph.idOfWords(move.words) }];
        return target.kind === 'error' && target.errors.has(move.failure) ? [{ move }] : [];
      });
      this.links.set(state, links);
    }
    return links;
  }

  successorsOf(state: number): number[] {
    return this.linksOf(state).flatMap(({ target }) => target ?? []);
  }

  /** How many solutions end at a state: itself, or its failing calls. */
  endsAt(state: number): number {
    const { graph } = this;
    const { kind } = graph.space.target;
    if (kind === 'error') return this.linksOf(state).filter(({ target }) => target === undefined).length;
    return Number(kind === 'deadlock' ? graph.isDeadlock(state) : graph.isGoal(state));
  }

  /** Up to `count` solutions that end in the last layer, in the order of their steps. */
  solutions(layers: readonly Layer[], count: number): Solution[] {
    const last = layers.length - 1;
    const useful: Set<number>[] = [];
    for (let length = last; length >= 0; length--) {
      const leadsOn = (state: number): boolean =>
        length === last
          ? this.endsAt(state) > 0
          : this.successorsOf(state).some((next) => useful[length + 1].has(next));
      useful[length] = new Set([...layers[length].keys()].filter(leadsOn));
    }
    const found: Solution[] = [];
    const trace: TraceStep[] = [];
    const pending: { state: number; length: number; step?: () => TraceStep }[] = [...useful[0]]
      .reverse()
      .map((state) => ({ state, length: 0 }));
    let start: RunStart = {};
    for (let next = pending.pop(); next && found.length < count; next = pending.pop()) {
      const { state, length, step } = next;
      trace.length = Math.max(0, length - 1);
      if (step) trace.push(step());
      else start = runStartOf(this.graph, state);
      for (const solution of length === last ? this.solutionsAt(state, trace).slice(0, count - found.length) : [])
        found.push({ ...solution, ...start });
      for (const link of length === last ? [] : this.linksOf(state).toReversed()) {
        if (link.target === undefined || !useful[length + 1].has(link.target)) continue;
        pending.push({ state: link.target, length: length + 1, step: () => this.show(state, link).step });
      }
    }
    return found;
  }

  private solutionsAt(state: number, trace: readonly TraceStep[]): Solution[] {
    const script = this.scripts.get(state) ?? snapshotScript(this.graph.stateAt(state));
    this.scripts.set(state, script);
    if (this.graph.space.target.kind !== 'error') return [solutionOf(trace, state, script)];
    const failures = this.linksOf(state).filter(({ target }) => target === undefined);
    return failures
      .map((link) => this.show(state, link))
      .map(({ step, error }) => solutionOf([...trace, step], state, script, error));
  }

  private show(state: number, link: Link): Shown {
    return (link.shown ??= this.witness(state, link.move));
  }

  private witness(state: number, { step, words }: Move): Shown {
    const { space } = this.graph;
    const from = this.graph.wordsOf(state);
    return words ? { step: witnessOf(space, from, step, words) } : failureOf(space, from, step);
  }
}

export interface Prospects {
  /** The states from which a solution can be reached. */
  readonly useful: ReadonlySet<number>;
  /** Whether a trace can circle among them. */
  readonly isEndless: boolean;
}

/** Of a whole graph. */
export function prospectsIn(traces: TraceGraph, states: number): Prospects {
  const predecessors = Array.from({ length: states }, (): number[] => []);
  const useful = new Set<number>();
  for (let state = 0; state < states; state++) {
    for (const next of traces.successorsOf(state)) predecessors[next].push(state);
    if (traces.endsAt(state)) useful.add(state);
  }
  for (const state of useful) for (const earlier of predecessors[state]) useful.add(earlier);
  const waysIn = predecessors.map(({ length }) => length);
  const outsideCycles = [...useful].filter((state) => state < traces.graph.starts && waysIn[state] === 0);
  for (const state of outsideCycles) {
    for (const next of traces.successorsOf(state))
      if (--waysIn[next] === 0 && useful.has(next)) outsideCycles.push(next);
  }
  return { useful, isEndless: outsideCycles.length < useful.size };
}
