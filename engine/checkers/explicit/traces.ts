// Counts sequences of steps rather than states. The graph is explored as usual; the traces of each length are counted
// over it, and only those to be shown are ever spelt out.
import type { StopReason } from '../common/verdict.ts';
import type { Solution } from './data/question.ts';
import type { Explorer } from './explorer.ts';
import type { Monitor } from './monitor.ts';
import type { PackedGraph } from './packed-graph.ts';
import { type Answer, answerFrom, solutionsShown, solutionsWanted } from './result.ts';
import { isValid } from './space/state-checker.ts';
import { type Layer, type Prospects, prospectsIn, TraceGraph } from './trace-graph.ts';

/** Counts go no higher, as they would not be exact. */
const tooMany = Number.MAX_SAFE_INTEGER;

/** Of endlessly many traces, this many are enough to show. */
const examples = 20;

/** At the depth limit nothing is left out if no state that waits has a step. Refusals, where asked for, are steps. */
async function finishAtLimit(explorer: Explorer): Promise<StopReason | null> {
  if (explorer.isDone) return null;
  const { target } = explorer.space;
  if (target.kind === 'error' && target.errors.has('pre')) return 'depth';
  return (await explorer.deadEnds(true)).length === explorer.visited.count - explorer.expanded
    ? explorer.explore(Infinity, Infinity)
    : 'depth';
}

class TraceCount {
  private readonly explorer: Explorer;
  private readonly monitor: Monitor;
  private readonly traces: TraceGraph;
  private readonly wanted: number;
  private readonly shown: number;
  private readonly depth: number;
  /** 1 where a solution ends with a failing call, which is one more step. */
  private readonly lastStep: number;
  private readonly layers: Layer[];
  private readonly lengthsWithSolutions: number[] = [];
  private readonly notes: string[] = [];
  private prospects?: Prospects;
  private found = 0;

  constructor(explorer: Explorer, monitor: Monitor, graph: PackedGraph) {
    const { question, space } = graph;
    this.explorer = explorer;
    this.monitor = monitor;
    this.layers = [new Map(Array.from({ length: graph.starts }, (_, state) => [state, 1]))];
    this.traces = new TraceGraph(graph);
    this.wanted = solutionsWanted(question);
    this.shown = solutionsShown(question);
    this.depth = question.depth ?? Infinity;
    this.lastStep = Number(space.target.kind === 'error');
  }

  /** Says what stopped it, unless all traces were counted. */
  async run(): Promise<StopReason | null> {
    for (let length = 0; this.layers[length].size > 0; length++) {
      const stoppedBy = this.hasEnough() ?? (await this.countSolutions(length)) ?? (await this.addLayer(length));
      if (stoppedBy) return stoppedBy;
    }
    return null;
  }

  answer(stoppedBy: StopReason | null): Answer {
    const { traces, layers, shown, notes } = this;
    let solutions: Solution[] = [];
    for (const length of this.lengthsWithSolutions) {
      if (solutions.length >= shown) break;
      solutions = solutions.concat(traces.solutions(layers.slice(0, length + 1), shown - solutions.length));
    }
    return { found: Math.min(this.found, this.wanted), solutions, stoppedBy, notes };
  }

  private hasEnough(): 'solutions' | null {
    const { found, wanted, depth, shown } = this;
    if (found === wanted) return 'solutions';
    const hasNoEnd = this.prospects?.isEndless && wanted === Infinity && depth === Infinity;
    if (!hasNoEnd || found < Math.max(1, Math.min(shown, examples))) return null;
    this.notes.push('There are endlessly many such traces. Limit their length or their number.');
    return 'solutions';
  }

  private async countSolutions(length: number): Promise<StopReason | null> {
    const steps = length + this.lastStep;
    const stoppedBy = steps > this.depth ? 'depth' : await this.exploreTo(steps);
    if (stoppedBy) return stoppedBy;
    const before = this.found;
    for (const [state, count] of this.layers[length]) this.found += count * this.traces.endsAt(state);
    if (this.found > before) this.lengthsWithSolutions.push(length);
    if (this.found >= tooMany && this.wanted >= tooMany) {
      this.found = tooMany;
      this.notes.push(`The traces of ${steps} steps are too many to count. There are at least as many as it says.`);
      return 'solutions';
    }
    return this.found > this.wanted || (this.found === this.wanted && !this.explorer.isDone) ? 'solutions' : null;
  }

  private async addLayer(length: number): Promise<StopReason | null> {
    const { explorer, monitor, traces } = this;
    let stoppedBy = length === this.depth ? await finishAtLimit(explorer) : await this.exploreTo(length + 1);
    if (stoppedBy) return stoppedBy;
    if (explorer.isDone) this.prospects ??= prospectsIn(traces, explorer.visited.count);
    const next: Layer = new Map();
    for (const [state, count] of this.layers[length]) {
      stoppedBy = monitor.isDue() ? await monitor.attend(explorer) : null;
      if (stoppedBy) return stoppedBy;
      for (const target of traces.successorsOf(state)) {
        if (this.prospects?.useful.has(target) ?? true)
          next.set(target, Math.min(tooMany, (next.get(target) ?? 0) + count));
      }
    }
    this.layers.push(next);
    return null;
  }

  private async exploreTo(depth: number): Promise<StopReason | null> {
    const stoppedBy = await this.explorer.explore(depth, Infinity);
    return stoppedBy === 'depth' ? null : stoppedBy;
  }
}

export async function findTraces(explorer: Explorer, monitor: Monitor): Promise<() => Answer> {
  const graph = explorer.graph();
  const { question, space } = graph;
  // Until one state answers the question, no trace does.
  let stoppedEarly = await explorer.explore(question.depth ?? Infinity, 1);
  const mayBeDeadlockAtLimit = stoppedEarly === 'depth' && space.target.kind === 'deadlock';
  const { found, findings } = explorer.expander.tally;
  if (!isValid(space.startStatus) || (found === 0 && !mayBeDeadlockAtLimit)) {
    if (stoppedEarly === 'depth') stoppedEarly = await finishAtLimit(explorer);
    return () => answerFrom(graph, question, found, findings, stoppedEarly);
  }
  const count = new TraceCount(explorer, monitor, graph);
  const stoppedBy = await count.run();
  return () => count.answer(stoppedBy);
}
