// Automatic layout. ELK places the boxes; the lines are routed for each state anew.
import { centreOf } from '../canvas/geometry.ts';
import { layoutGraph, type LayoutRequest } from '../canvas/layout.ts';
import type { Extent } from './extent.ts';
import { boxGap, crowding, spread, type Places } from './places.ts';

const mostForStress = 80;
/** Layers take ELK too long beyond this many lines, which would be an unreadable thicket anyway. */
const mostConnections = 1500;

async function centres({ sizes, connections }: Extent, options: LayoutRequest['options']): Promise<Places> {
  const { nodes } = await layoutGraph({
    nodes: [...sizes].map(([id, size]) => ({ id, ...size })),
    edges: connections
      .slice(0, mostConnections)
      .map(({ from, to }) => ({ id: `${from} ${to}`, source: from, target: to })),
    routing: 'POLYLINE',
    options: { 'elk.spacing.componentComponent': String(boxGap + 16), 'elk.aspectRatio': '1.6', ...options },
  });
  return new Map([...nodes].map(([id, box]) => [id, centreOf(box)]));
}

/** Whether all hangs together in rings with few lines across. Layers would squash those flat. */
function isRingLike({ sizes, connections }: Extent): boolean {
  const degrees = new Map([...sizes.keys()].map((id) => [id, 0]));
  for (const id of connections.flatMap(({ from, to }) => [from, to])) degrees.set(id, (degrees.get(id) ?? 0) + 1);
  const isSparse = connections.length <= 1.5 * sizes.size;
  return sizes.size >= 5 && sizes.size <= mostForStress && isSparse && [...degrees.values()].every((each) => each >= 2);
}

export async function arrange(extent: Extent): Promise<Places> {
  if (isRingLike(extent)) {
    const places = await centres(extent, { 'elk.algorithm': 'stress', 'elk.stress.desiredEdgeLength': '140' });
    const factor = crowding(extent, places, boxGap * 0.75);
    if (factor < 4) return spread(places, factor);
  }
  return centres(extent, {
    'elk.spacing.nodeNode': String(boxGap),
    'elk.layered.spacing.nodeNodeBetweenLayers': String(boxGap + 16),
    'elk.layered.nodePlacement.bk.fixedAlignment': 'BALANCED',
    'elk.layered.considerModelOrder.components': 'MODEL_ORDER',
  });
}
