// Work on a graph that has been explored, within the limits of its question.
import type { StopReason } from '../common/verdict.ts';
import type { Explorer } from './explorer.ts';
import type { Monitor } from './monitor.ts';
import type { Pace, StateGraph } from './state-graph.ts';

class Stopped extends Error {
  readonly reason: StopReason;

  constructor(reason: StopReason) {
    super(reason);
    this.reason = reason;
  }
}

export function paceOf(monitor: Monitor): Pace {
  const stopUnless = (reason: StopReason | null): void => {
    if (reason) throw new Stopped(reason);
  };
  return (bytes = 0) => {
    if (bytes > 2 ** 24 && !monitor.canAfford(bytes, 0)) throw new Stopped('memory');
    return monitor.isDue() ? monitor.pause(0).then(stopUnless) : undefined;
  };
}

/** The limit that ended some paced work. Any other error is thrown again. */
export function stopReasonOf(error: unknown): StopReason {
  if (error instanceof Stopped) return error.reason;
  if (error instanceof RangeError) return 'memory';
  throw error;
}

const firstStage = 20_000;
const stageGrowth = 8;

interface Stages<Findings> {
  readonly depth?: number;
  examine(graph: StateGraph): Promise<Findings>;
  isSettled(findings: Findings): boolean;
}

/**
 * Examines the graph each time that it has grown manifold, so that an endless space can still give a counterexample.
 * All of `Findings` must be optional: there are none once the time is up.
 */
export async function inStages<Findings extends { readonly stoppedBy?: StopReason }>(
  explorer: Explorer,
  monitor: Monitor,
  { depth = Infinity, examine, isSettled }: Stages<Findings>,
): Promise<{ graph: StateGraph; findings: Findings; stop: StopReason | null }> {
  try {
    for (let stage = Math.max(firstStage, explorer.expanded); ; stage *= stageGrowth) {
      const stop = await explorer.explore(depth, Infinity, stage);
      monitor.checkpoint(explorer);
      const graph = explorer.graph();
      if (stop === 'time' || stop === 'interrupt') return { graph, findings: { stoppedBy: stop } as Findings, stop };
      const findings = await examine(graph);
      if (stop !== 'solutions') return { graph, findings, stop };
      if (findings.stoppedBy || isSettled(findings)) return { graph, findings, stop: findings.stoppedBy ?? stop };
    }
  } finally {
    explorer.stop();
  }
}
