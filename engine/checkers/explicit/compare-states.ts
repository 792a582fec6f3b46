// Which states two graphs share, though their models may differ.
import { type Overlap, overlapOf as overlapOfRecords } from './overlap/overlap.ts';
import { sharedLayout } from './overlap/shared-cells.ts';
import type { StateGraph } from './state-graph.ts';

export { missingFrom } from './overlap/shared-cells.ts';

/** `withCounters` also tells states apart by the messages and creations that are left. `pause` may throw to end the work. */
export function overlapOf(
  graphs: readonly StateGraph[],
  withCounters: boolean,
  pause: () => Promise<void>,
): Promise<Overlap> {
  const records = graphs.map((graph) => graph.toRecord());
  const [a, b] = graphs.map(({ start }, side) => ({ start, entries: records[side].entries }));
  return overlapOfRecords(sharedLayout(a, b, withCounters), records, pause);
}
