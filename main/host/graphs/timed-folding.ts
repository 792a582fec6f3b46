import { setImmediate as breathe } from 'node:timers/promises';
import type { StateGraph } from '../../../engine/checkers/explicit/state-graph.ts';
import { Folding } from '../../../engine/tools/graph-view/folding.ts';
import type { GraphReading } from '../../../engine/tools/graph-view/reading.ts';

const sliceMilliseconds = 20;

/** Marking another trace, or asking for more, goes on with the folding that is on the screen. */
const lastByGraph = new WeakMap<
  StateGraph,
  { readonly key: string; readonly folding: Folding; milliseconds: number }
>();

/** Folds until it is done or has had `seconds` in all, and lets other requests in meanwhile. */
export async function foldFor(
  reading: GraphReading,
  { ocl, seconds }: { ocl: string; seconds: number },
  signal: AbortSignal,
): Promise<Folding> {
  const key = JSON.stringify([ocl, reading.goal]);
  const last = lastByGraph.get(reading.graph);
  const work = last?.key === key ? last : { key, folding: new Folding(reading, ocl), milliseconds: 0 };
  lastByGraph.set(reading.graph, work);
  while (!work.folding.isDone && work.milliseconds < seconds * 1000 && !signal.aborted) {
    const began = performance.now();
    while (!work.folding.isDone && performance.now() - began < sliceMilliseconds) work.folding.foldNext();
    work.milliseconds += performance.now() - began;
    await breathe();
  }
  return work.folding;
}
