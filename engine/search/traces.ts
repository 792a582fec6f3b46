// Counts sequences of steps rather than states. The graph is explored as usual; the traces of each length are counted
// over it, and only those to be shown are ever spelt out.
import type { TraceStep } from '../runtime/step.ts';
import { snapshotScript } from '../script/write-snapshot.ts';
import type { Explorer } from './explorer.ts';
import type { StateGraph } from './graph.ts';
import { type Move, movesFrom } from './moves.ts';
import { isValid } from './packed/judge.ts';
import type { Solution, StepError, StopReason } from './question.ts';
import { type Answer, answerFrom, solutionOf, solutionsShown, solutionsWanted } from './result.ts';
import type { Watch } from './watch.ts';
import { failureOf, witnessOf } from './witness.ts';

/** How many traces of one length end in each state. */
type Layer = Map<number, number>;

interface Link {
  readonly move: Move;
  /** Absent for a failing call that the question looks for. */
  readonly target?: number;
  shown?: { step: TraceStep; error?: StepError };
}

class TraceGraph {
  private readonly graph: StateGraph;
  private readonly links = new Map<number, Link[]>();
  private readonly scripts = new Map<number, string>();

  constructor(graph: StateGraph) {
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
    const pending: { state: number; length: number; step?: () => TraceStep }[] = [{ state: 0, length: 0 }];
    for (let next = pending.pop(); next && found.length < count; next = pending.pop()) {
      const { state, length, step } = next;
      trace.length = Math.max(0, length - 1);
      if (step) trace.push(step());
      if (length === last) found.push(...this.solutionsAt(state, trace).slice(0, count - found.length));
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

  private show(state: number, link: Link): NonNullable<Link['shown']> {
    const { space } = this.graph;
    const { step, words } = link.move;
    const from = link.shown ? undefined : this.graph.wordsOf(state);
    if (from) link.shown = words ? { step: witnessOf(space, from, step, words) } : failureOf(space, from, step);
    return link.shown as NonNullable<Link['shown']>;
  }
}

/** Of a whole graph: the states from which a solution can be reached, and whether a trace can circle among them. */
function prospectsIn(traces: TraceGraph, states: number): { useful: Set<number>; isEndless: boolean } {
  const predecessors = Array.from({ length: states }, (): number[] => []);
  const useful = new Set<number>();
  for (let state = 0; state < states; state++) {
    for (const next of traces.successorsOf(state)) predecessors[next].push(state);
    if (traces.endsAt(state)) useful.add(state);
  }
  for (const state of useful) for (const earlier of predecessors[state]) useful.add(earlier);
  const waysIn = predecessors.map(({ length }) => length);
  const outsideCycles = waysIn[0] === 0 ? [0] : [];
  for (const state of outsideCycles) {
    for (const next of traces.successorsOf(state))
      if (--waysIn[next] === 0 && useful.has(next)) outsideCycles.push(next);
  }
  return { useful, isEndless: outsideCycles.length < useful.size };
}

export async function findTraces(explorer: Explorer, watch: Watch): Promise<() => Answer> {
  const graph = explorer.graph();
  const { question, space } = graph;
  const { depth = Infinity } = question;
  const { tally } = explorer.sweeper;
  // Until one state answers the question, no trace does.
  const stoppedEarly = await explorer.explore(depth, 1);
  const isDeadlockAtLimit = stoppedEarly === 'depth' && space.target.kind === 'deadlock';
  if (!isValid(space.startStanding) || (tally.found === 0 && !isDeadlockAtLimit)) {
    return () => answerFrom(graph, question, tally.found, tally.findings, stoppedEarly);
  }

  const wanted = solutionsWanted(question);
  const shown = solutionsShown(question);
  const lastStep = Number(space.target.kind === 'error');
  const traces = new TraceGraph(graph);
  const layers: Layer[] = [new Map([[0, 1]])];
  const lengthsWithSolutions: number[] = [];
  let prospects: ReturnType<typeof prospectsIn> | undefined;
  let found = 0;
  const answer =
    (stoppedBy: StopReason | null, ...notes: string[]) =>
    (): Answer => {
      let solutions: Solution[] = [];
      for (const length of lengthsWithSolutions) {
        if (solutions.length < shown)
          solutions = solutions.concat(traces.solutions(layers.slice(0, length + 1), shown - solutions.length));
      }
      return { found: Math.min(found, wanted), solutions, stoppedBy, notes };
    };
  const mustStop = async (length: number): Promise<StopReason | null> => {
    const stoppedBy = await explorer.explore(length, Infinity);
    return stoppedBy === 'depth' ? null : stoppedBy;
  };

  for (let length = 0; ; length++) {
    if (length + lastStep > depth) return answer('depth');
    let stoppedBy = await mustStop(length + lastStep);
    if (stoppedBy) return answer(stoppedBy);
    const before = found;
    for (const [state, count] of layers[length]) found += count * traces.endsAt(state);
    if (found > before) lengthsWithSolutions.push(length);
    if (found > wanted || (found === wanted && !explorer.isDone)) return answer('solutions');
    if (found > Number.MAX_SAFE_INTEGER) {
      found = before;
      return answer('solutions', `The traces of ${length + lastStep} steps are too many to count exactly.`);
    }
    if (length === depth && !explorer.isDone) return answer('depth');
    stoppedBy = await mustStop(length + 1);
    if (stoppedBy) return answer(stoppedBy);
    if (explorer.isDone) prospects ??= prospectsIn(traces, explorer.visited.count);
    const next: Layer = new Map();
    for (const [state, count] of layers[length]) {
      stoppedBy = watch.isDue() ? await watch.attend(explorer) : null;
      if (stoppedBy) return answer(stoppedBy);
      for (const target of traces.successorsOf(state)) {
        if (prospects?.useful.has(target) ?? true) next.set(target, (next.get(target) ?? 0) + count);
      }
    }
    if (next.size === 0) return answer(null);
    if (found === wanted) return answer('solutions');
    if (prospects?.isEndless && wanted === Infinity && depth === Infinity && found >= Math.min(shown, 20)) {
      return answer('solutions', 'There are endlessly many such traces. Limit their length or their number.');
    }
    layers.push(next);
  }
}
