// Automatic layout. It places the boxes only; the lines are routed for each state anew.
import { centreOf, type Size } from '../canvas/geometry.ts';
import { layoutGraph } from '../canvas/layout.ts';
import type { Extent } from './extent.ts';
import { usualGap, type Places } from './places.ts';
import { frameLayout, gridLayout, legibility, ringLayout } from './simple-layouts.ts';

/** Beyond this many boxes and lines, layers come out too long and flat to be worth the wait. */
const mostCompared = 300;

async function layeredLayout({ sizes, connections }: Extent, pane: Size, direction: 'DOWN' | 'RIGHT'): Promise<Places> {
  const [along, across] = direction === 'DOWN' ? [usualGap.height + 24, 64] : [usualGap.width + 24, 48];
  const { nodes } = await layoutGraph({
    nodes: [...sizes].map(([id, size]) => ({ id, ...size })),
    edges: connections.map(({ from, to }) => ({ id: `${from} ${to}`, source: from, target: to })),
    direction,
    routing: 'POLYLINE',
    options: {
      'elk.aspectRatio': String(pane.width / pane.height),
      'elk.spacing.componentComponent': String(usualGap.height),
      'elk.spacing.nodeNode': String(across),
      'elk.layered.spacing.nodeNodeBetweenLayers': String(along),
      'elk.layered.nodePlacement.bk.fixedAlignment': 'BALANCED',
    },
  });
  return new Map([...nodes].map(([id, box]) => [id, centreOf(box)]));
}

/** Of about equally legible layouts, the earlier is the plainer. */
function mostLegible(extent: Extent, pane: Size, layouts: readonly Places[]): Places {
  const rated = layouts.map((places) => ({ places, rating: legibility(extent, places, pane) }));
  return rated.reduce((best, next) => (next.rating > best.rating * 1.1 ? next : best)).places;
}

/** `pane` is the room in which the diagram will be seen. */
export async function arrange(extent: Extent, pane: Size): Promise<Places> {
  const { sizes, connections } = extent;
  const grid = gridLayout(extent, pane);
  if (sizes.size <= 3) return mostLegible(extent, pane, [ringLayout(extent), grid]);
  if (connections.length === 0 || sizes.size + connections.length > mostCompared) return grid;
  const layered = await Promise.all([layeredLayout(extent, pane, 'DOWN'), layeredLayout(extent, pane, 'RIGHT')]);
  return mostLegible(extent, pane, [...layered, ringLayout(extent), frameLayout(extent, pane), grid]);
}
