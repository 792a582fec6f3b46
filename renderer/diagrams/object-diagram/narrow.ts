// Chooses the part of a large state that is drawn. Drawing thousands of boxes would freeze the window, and help nobody.
import type { MarkedLink, MarkedState } from '../../../engine/tools/view/marks.ts';
import { titleOf } from './object-box.ts';

/** A larger state is drawn whole only on request. */
const mostUnasked = { objects: 250, lines: 500 };
export const mostDrawn = { objects: 1500, lines: 3000 };
/** About as many as can be read in one window. */
const firstSightSize = 16;

export type Neighbours = ReadonlyMap<string, ReadonlySet<string>>;

const objectsOf = ({ ends, object }: MarkedLink): string[] => [
  ...ends.map((end) => end.object),
  ...(object ? [object] : []),
];

/** The first `most`, with those that matter ahead of the others. */
const firstOf = <Item>(items: readonly Item[], most: number, matters: (item: Item) => unknown): readonly Item[] =>
  items.length <= most ? items : [...items.filter(matters), ...items.filter((item) => !matters(item))].slice(0, most);

export const isLarge = ({ objects, links, references }: MarkedState): boolean =>
  objects.length > mostUnasked.objects || Math.max(links.length, references.length) > mostUnasked.lines;

/** For each object, those that a link or a reference joins it to. */
export function neighboursOf({ objects, links, references }: MarkedState): Neighbours {
  const neighbours = new Map(objects.map(({ name }) => [name, new Set<string>()]));
  for (const group of [...links.map(objectsOf), ...references.map(({ from, to }) => [from, to])]) {
    for (const one of group) for (const other of group) if (one !== other) neighbours.get(one)?.add(other);
  }
  return neighbours;
}

/** The objects whose header holds the text, then their neighbours. The whole name of an object finds that one alone. */
export function around(state: MarkedState, neighbours: Neighbours, text: string): string[] {
  const named = state.objects.filter(({ name }) => name === text);
  const similar = state.objects.filter((object) => titleOf(object).toLowerCase().includes(text.toLowerCase()));
  const found = (named.length > 0 ? named : similar).map(({ name }) => name);
  return [...found, ...found.flatMap((name) => [...(neighbours.get(name) ?? [])])];
}

/** Of a large state: what is flagged or marked, and a few objects that hang together, from the first on. */
export function firstSight(state: MarkedState, neighbours: Neighbours, flagged: readonly string[]): string[] {
  const near = new Set<string>();
  for (const { name: seed } of state.objects) {
    if (near.size >= firstSightSize) break;
    const reached = new Set([seed]);
    for (const name of reached) {
      if (near.add(name).size >= firstSightSize) break;
      // A few of a hub's neighbours, with what hangs on them, say more than many alone.
      for (const other of [...(neighbours.get(name) ?? [])].slice(0, 5)) reached.add(other);
    }
  }
  const marked = [
    ...state.objects.filter(({ mark }) => mark).map(({ name }) => name),
    ...state.links.filter(({ mark }) => mark).flatMap(objectsOf),
  ];
  return [...[...new Set([...flagged, ...marked])].slice(0, mostUnasked.objects), ...near];
}

/** The state with only the named objects. Of too many, the first count, and the marked lines before the others. */
export function withOnly({ objects, links, references }: MarkedState, wanted: Iterable<string>): MarkedState {
  const names = new Set([...new Set(wanted)].slice(0, mostDrawn.objects));
  const among = links.filter((link) => objectsOf(link).every((name) => names.has(name)));
  const arrows = references.filter(({ from, to }) => names.has(from) && names.has(to));
  return {
    objects: objects.filter(({ name }) => names.has(name)),
    links: firstOf(among, mostDrawn.lines, ({ mark }) => mark),
    references: firstOf(arrows, mostDrawn.lines, ({ mark }) => mark),
  };
}
