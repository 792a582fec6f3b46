// Automatic layout. It places the boxes only; the lines are routed for each state anew.
import { centreOf, type Size } from '../canvas/geometry.ts';
import { layoutGraph } from '../canvas/layout.ts';
import { anneal } from './anneal.ts';
import { neighboursIn, type Extent } from './extent.ts';
import { usualGap, withRoomForLabels, type Places } from './places.ts';
import { columnLayout, frameLayout, gridLayout, isRing, legibility, ringLayout, ringsOf } from './simple-layouts.ts';
import { stressLayout } from './stress.ts';

/** More boxes than this never fit a pane, and are too many for annealing: what counts is that lines can be followed. */
const mostAnnealed = 40;
const fewestInRing = 5;
/** Beyond this many boxes and lines, rating layouts is not worth the wait. */
const mostCompared = 300;
/** With more cycles than this, layers take seconds and never win. */
const mostCyclesInLayers = 20;

async function layeredLayout(extent: Extent, pane: Size, direction: 'DOWN' | 'RIGHT'): Promise<Places> {
  const [along, across] = direction === 'DOWN' ? [usualGap.height + 24, 64] : [usualGap.width + 24, 48];
  const { nodes } = await layoutGraph({
    nodes: [...extent.sizes].map(([id, size]) => ({ id, ...size })),
    edges: neighboursIn(extent).map(({ from, to }, index) => ({ id: String(index), source: from, target: to })),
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
function mostLegible(extent: Extent, pane: Size, layouts: readonly Places[], margin = 1.1): Places {
  const weightOfScale = extent.sizes.size > mostAnnealed ? 0.4 : 1;
  const rated = layouts.map((places) => ({ places, rating: legibility(extent, places, pane, weightOfScale) }));
  return rated.reduce((best, next) => (next.rating > best.rating * margin ? next : best)).places;
}

/** Runs in slices, so that the window stays alive. Gives nothing once it is no longer wanted. */
async function inSlices<Result>(work: Generator<void, Result>, signal: AbortSignal): Promise<Result[]> {
  while (!signal.aborted) {
    const next = work.next();
    if (next.done) return [next.value];
    await new Promise((resolve) => setTimeout(resolve));
  }
  return [];
}

/** `pane` is the room in which the diagram will be seen. */
export async function arrange(extent: Extent, pane: Size, signal: AbortSignal): Promise<Places> {
  const { sizes, connections } = extent;
  const roomy = (places: Places): Places => withRoomForLabels(extent, places);
  const grid = gridLayout(extent, pane);
  if (sizes.size <= 3) return mostLegible(extent, pane, [ringLayout(extent), grid, columnLayout(extent)].map(roomy));
  if (connections.length === 0) return grid;
  if (sizes.size + connections.length > mostCompared)
    return (await inSlices(stressLayout(extent, pane), signal))[0] ?? grid;
  if (sizes.size >= fewestInRing && isRing(extent)) return mostLegible(extent, pane, ringsOf(extent), 1);
  const isTangled = connections.length > sizes.size + mostCyclesInLayers;
  const directions = isTangled ? [] : (['DOWN', 'RIGHT'] as const);
  const [layered, stressed, annealed] = await Promise.all([
    Promise.all(directions.map((direction) => layeredLayout(extent, pane, direction))),
    inSlices(stressLayout(extent, pane), signal),
    sizes.size > mostAnnealed ? [] : inSlices(anneal(extent, grid, pane), signal),
  ]);
  if (sizes.size > mostAnnealed) return mostLegible(extent, pane, [...stressed, ...layered, grid]);
  const regular = [...layered, ringLayout(extent), frameLayout(extent, pane), grid];
  const best = mostLegible(extent, pane, regular.map(roomy));
  // Layers and rings show a structure, which is worth some loss of size.
  return mostLegible(extent, pane, [best, ...[...annealed, ...stressed].map(roomy)], 1.25);
}
