// All that a trace ever shows. The layout is made for this, so that no object has to move along the way.
import { markObject, referencesOf } from '../../engine/view/marks.ts';
import type { ShownLink, ShownObject, ShownState, StateDelta } from '../../engine/view/shown.ts';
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

export function extentOf(start: ShownState, deltas: Iterable<StateDelta>): Extent {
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

  for (const object of start.objects) addObject(undefined, object);
  start.links.forEach(addLink);
  for (const { objects, links } of deltas) {
    for (const { before, after } of objects) if (after) addObject(before, after);
    for (const { before, after } of links) if (after && !before) addLink(after);
  }
  return { sizes, connections: [...connections.values()].filter(({ to }) => sizes.has(to)) };
}
