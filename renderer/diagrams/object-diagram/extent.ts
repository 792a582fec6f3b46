// All that a trace ever shows. The layout is made for this, so that no object has to move along the way.
import { deltaBetween } from '../../../engine/tools/view/delta.ts';
import { markObject, referencesOf } from '../../../engine/tools/view/marks.ts';
import type { ShownLink, ShownObject, ShownState, ShownTrace, StateDelta } from '../../../engine/tools/view/shown.ts';
import type { Size } from '../canvas/geometry.ts';
import type { Connection } from './curves.ts';
import { hasDiamond, linkEdges, roomForLabels, type Edge } from './edges.ts';
import { boxSize } from './object-box.ts';

/** All lines that ever run between two boxes. */
export interface Bundle extends Connection {
  /** What their labels need. */
  readonly room: Size;
  /** The link objects that hang on them. */
  readonly objects: readonly string[];
}

export interface Extent {
  /** The largest size of each object, by name, and of the diamond of each n-ary link, by id. */
  readonly sizes: ReadonlyMap<string, Size>;
  readonly connections: readonly Bundle[];
}

/** Each two boxes that should be near each other. A link object goes between the ends of its link. */
export const neighboursIn = ({ connections }: Extent): Connection[] =>
  connections.flatMap(({ from, to, objects }) =>
    objects.length === 0
      ? [{ from, to }]
      : objects.flatMap((object) => [
          { from, to: object },
          { from: object, to },
        ]),
  );

export const diamondSize: Size = { width: 28, height: 20 };

/** What each further line between the same boxes adds. Over a long trace there may be many, but seldom at once. */
const laneRoom = 22;
const mostLanes = 3;

const largerOf = (a: Size, b: Size): Size => ({
  width: Math.max(a.width, b.width),
  height: Math.max(a.height, b.height),
});

/** Each object that some of the deltas change: before the first, and after the last that has it. */
function changedInAll(deltas: readonly StateDelta[]): Iterable<[ShownObject | undefined, ShownObject]> {
  const spans = new Map<string, [ShownObject | undefined, ShownObject]>();
  for (const { before, after } of deltas.flatMap(({ objects }) => objects)) {
    if (after) spans.set(after.name, [(spans.get(after.name) ?? [before])[0], after]);
  }
  return spans.values();
}

interface Shown {
  /** Two states whose differences are shown too. */
  readonly comparison?: readonly [before: ShownState, after: ShownState];
  readonly showsRoles?: boolean;
}

export function extentOf(trace: ShownTrace, { comparison, showsRoles = false }: Shown = {}): Extent {
  const sizes = new Map<string, Size>();
  const classes = new Map<string, string>();
  const lanes = new Map<string, Set<string>>();
  const bundles = new Map<string, Bundle>();

  function connect(edge: Edge, object?: string): void {
    const { from, to } = edge;
    if (from === to) return void (object !== undefined && connect({ ...edge, to: object }));
    const key = JSON.stringify([from, to].sort());
    const lines = (lanes.get(key) ?? new Set()).add(edge.id);
    lanes.set(key, lines);
    const { width, height } = roomForLabels(edge);
    // Between lanes there is no room for a role above a name, so they stand in a row.
    const roles = lines.size > 1 && edge.fromLabel && edge.toLabel ? 2 : 1;
    const needed = { width: roles * width, height: height + laneRoom * (Math.min(lines.size, mostLanes) - 1) };
    const known = bundles.get(key) ?? { from, to, room: needed, objects: [] };
    const objects = object === undefined || known.objects.includes(object) ? known.objects : [...known.objects, object];
    bundles.set(key, { ...known, room: largerOf(known.room, needed), objects });
  }

  function addObject(before: ShownObject | undefined, after: ShownObject): void {
    const size = boxSize(markObject(before, after));
    sizes.set(after.name, largerOf(size, sizes.get(after.name) ?? size));
    classes.set(after.name, after.className);
    for (const { attribute, ...rest } of referencesOf([after]))
      connect({ ...rest, kind: 'reference', label: attribute });
  }

  function addLink(link: ShownLink): void {
    const { id, object } = link;
    if (hasDiamond(link)) sizes.set(id, diamondSize);
    for (const edge of linkEdges(link, classes, showsRoles)) connect(edge, hasDiamond(link) ? undefined : object);
    if (hasDiamond(link) && object !== undefined) connect({ id, kind: 'association', from: id, to: object });
  }

  function addDelta({ objects, links }: StateDelta): void {
    for (const { before, after } of objects) if (after) addObject(before, after);
    for (const { after } of links) if (after) addLink(after);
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
  return { sizes, connections: [...bundles.values()].filter(({ to }) => sizes.has(to)) };
}

/** For a layout of a part alone, in which its objects are not as far apart as in the whole. */
export function extentWithin({ sizes, connections }: Extent, { objects, links }: ShownState): Extent {
  const ids = new Set([...objects.map(({ name }) => name), ...links.map(({ id }) => id)]);
  return {
    sizes: new Map([...sizes].filter(([id]) => ids.has(id))),
    connections: connections
      .filter(({ from, to }) => ids.has(from) && ids.has(to))
      .map((bundle) => ({ ...bundle, objects: bundle.objects.filter((name) => ids.has(name)) })),
  };
}

/** For each box, the others that it should be near. */
export function adjacencyOf(extent: Extent): Map<string, string[]> {
  const adjacent = new Map([...extent.sizes.keys()].map((id) => [id, new Set<string>()]));
  for (const { from, to } of neighboursIn(extent)) {
    if (from === to || !adjacent.has(from) || !adjacent.has(to)) continue;
    adjacent.get(from)?.add(to);
    adjacent.get(to)?.add(from);
  }
  return new Map([...adjacent].map(([id, others]) => [id, [...others]]));
}
