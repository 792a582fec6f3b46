// All that a trace ever shows. The layout is made for this, so that no object has to move along the way.
import { deltaBetween } from '../../engine/view/delta.ts';
import { markObject, referencesOf } from '../../engine/view/marks.ts';
import type { ShownLink, ShownObject, ShownState, ShownTrace, StateDelta } from '../../engine/view/shown.ts';
import type { Size } from '../canvas/geometry.ts';
import type { Connection } from './curves.ts';
import { hasDiamond } from './edges.ts';
import { boxSize } from './object-box.ts';

export interface Extent {
  /** The largest size of each object, by name, and of the diamond of each n-ary link, by id. */
  readonly sizes: ReadonlyMap<string, Size>;
  /** One for each two of those that should be near each other. */
  readonly connections: readonly Connection[];
}

export const diamondSize: Size = { width: 28, height: 20 };

/** Each object that some of the deltas change: before the first, and after the last that has it. */
function changedInAll(deltas: readonly StateDelta[]): Iterable<[ShownObject | undefined, ShownObject]> {
  const spans = new Map<string, [ShownObject | undefined, ShownObject]>();
  for (const { before, after } of deltas.flatMap(({ objects }) => objects)) {
    if (after) spans.set(after.name, [(spans.get(after.name) ?? [before])[0], after]);
  }
  return spans.values();
}

/** `comparison` is two states whose differences are shown too. */
export function extentOf(trace: ShownTrace, comparison?: readonly [before: ShownState, after: ShownState]): Extent {
  const sizes = new Map<string, Size>();
  const connections = new Map<string, Connection>();

  function connect(from: string, to: string): void {
    const key = JSON.stringify([from, to].sort());
    if (from !== to && !connections.has(key)) connections.set(key, { from, to });
  }

  function addObject(before: ShownObject | undefined, after: ShownObject): void {
    const { width, height } = boxSize(markObject(before, after));
    const known = sizes.get(after.name) ?? { width, height };
    sizes.set(after.name, { width: Math.max(width, known.width), height: Math.max(height, known.height) });
    for (const { from, to } of referencesOf([after])) connect(from, to);
  }

  function addLink(link: ShownLink): void {
    const [first, ...others] = link.ends.map(({ object }) => object);
    if (hasDiamond(link)) sizes.set(link.id, diamondSize);
    const middle = hasDiamond(link) ? link.id : (link.object ?? first);
    connect(first, middle);
    for (const other of others) connect(middle, other);
    if (link.object !== undefined) connect(middle, link.object);
  }

  function addDelta({ objects, links }: StateDelta): void {
    for (const { before, after } of objects) if (after) addObject(before, after);
    for (const { before, after } of links) if (after && !before) addLink(after);
  }

  const nothing = { objects: [], links: [] };
  addDelta(deltaBetween(nothing, trace.start));
  for (const { events } of trace.steps) {
    const deltas = events.flatMap(({ delta }) => delta ?? []);
    deltas.forEach(addDelta);
    // The marks of a whole step may take more room than those of any of its parts.
    if (deltas.length > 1) for (const [before, after] of changedInAll(deltas)) addObject(before, after);
  }
  if (comparison) [deltaBetween(nothing, comparison[0]), deltaBetween(...comparison)].forEach(addDelta);
  return { sizes, connections: [...connections.values()].filter(({ to }) => sizes.has(to)) };
}
