// Automatic layout. It places the boxes only; the lines are routed for each state anew.
import { centreOf } from '../canvas/geometry.ts';
import { layoutGraph } from '../canvas/layout.ts';
import type { Extent } from './extent.ts';
import { usualGap, type Places } from './places.ts';
import { frameLayout, gridLayout, legibility, pane, ringLayout } from './simple-layouts.ts';

/** Up to this many boxes and lines, several layouts are tried. */
const mostCompared = 160;
/** Layers take ELK too long beyond this many lines, which would be an unreadable thicket anyway. */
const mostLayered = 1500;

async function layeredLayout({ sizes, connections }: Extent, direction: 'DOWN' | 'RIGHT'): Promise<Places> {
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

/** Of equally legible layouts, the earlier is the plainer. */
export async function arrange(extent: Extent): Promise<Places> {
  const { sizes, connections } = extent;
  if (sizes.size <= 3) return ringLayout(extent);
  if (connections.length === 0 || connections.length > mostLayered) return gridLayout(extent);
  if (sizes.size + connections.length > mostCompared) return layeredLayout(extent, 'DOWN');
  const layered = await Promise.all([layeredLayout(extent, 'DOWN'), layeredLayout(extent, 'RIGHT')]);
  const rated = [...layered, ringLayout(extent), frameLayout(extent), gridLayout(extent)].map((places) => ({
    places,
    rating: legibility(extent, places),
  }));
  return rated.reduce((best, next) => (next.rating > best.rating * 1.1 ? next : best)).places;
}
