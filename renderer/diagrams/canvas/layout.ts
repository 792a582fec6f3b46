import ElkClient, { type ELK } from 'elkjs/lib/elk-api.js';
import workerUrl from 'elkjs/lib/elk-worker.min.js?url';
import { fromElk, toElk, type GraphLayout, type LayoutRequest } from './elk-graph.ts';

export type { EdgeLayout, GraphLayout, LayoutEdge, LayoutLabel, LayoutNode, LayoutRequest } from './elk-graph.ts';

let elk: ELK | undefined;

/** Starts the worker, which takes a moment to load, ahead of the first layout. */
export const startLayoutWorker = (): ELK => (elk ??= new ElkClient({ workerUrl }));

/** Lays a graph out in a worker, so that the window stays alive meanwhile. */
export async function layoutGraph(request: LayoutRequest): Promise<GraphLayout> {
  return fromElk(request, await startLayoutWorker().layout(toElk(request)));
}
