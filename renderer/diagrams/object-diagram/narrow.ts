// Chooses the part of a large state that is drawn. Drawing thousands of boxes would freeze the window, and help nobody.
import type { MarkedLink, MarkedState } from '../../../engine/tools/view/marks.ts';
import { titleOf } from './object-box.ts';

export const mostDrawn = { objects: 250, lines: 500 };

const objectsOf = ({ ends, object }: MarkedLink): string[] => [
  ...ends.map((end) => end.object),
  ...(object ? [object] : []),
];

/** The first `most`, with those that matter ahead of the others. */
const firstOf = <Item>(items: readonly Item[], most: number, matters: (item: Item) => unknown): readonly Item[] =>
  items.length <= most ? items : [...items.filter(matters), ...items.filter((item) => !matters(item))].slice(0, most);

function withOnly({ objects, links, references }: MarkedState, names: ReadonlySet<string>): MarkedState {
  return {
    objects: objects.filter(({ name }) => names.has(name)),
    links: links.filter((link) => objectsOf(link).every((name) => names.has(name))),
    references: references.filter(({ from, to }) => names.has(from) && names.has(to)),
  };
}

/** The objects whose header holds the text, and their neighbours. The whole name of an object finds that one alone. */
export function around(state: MarkedState, text: string): MarkedState {
  const named = state.objects.filter(({ name }) => name === text);
  const similar = state.objects.filter((object) => titleOf(object).toLowerCase().includes(text.toLowerCase()));
  const found = new Set((named.length > 0 ? named : similar).map(({ name }) => name));
  const groups = [...state.links.map(objectsOf), ...state.references.map(({ from, to }) => [from, to])];
  return withOnly(
    state,
    new Set([...found, ...groups.filter((group) => group.some((name) => found.has(name))).flat()]),
  );
}

/** The state itself, if it is small. Else what is marked or flagged, and then the first in `order`. */
export function drawable(state: MarkedState, flagged: readonly string[], order: Iterable<string>): MarkedState {
  const { objects, links, references } = state;
  if (objects.length <= mostDrawn.objects && Math.max(links.length, references.length) <= mostDrawn.lines) return state;
  const present = new Set(objects.map(({ name }) => name));
  const marked = [
    ...objects.filter(({ mark }) => mark).map(({ name }) => name),
    ...links.filter(({ mark }) => mark).flatMap(objectsOf),
  ];
  const names = [...new Set([...flagged, ...marked, ...order])].filter((name) => present.has(name));
  const part = withOnly(state, new Set(names.slice(0, mostDrawn.objects)));
  return {
    objects: part.objects,
    links: firstOf(part.links, mostDrawn.lines, ({ mark }) => mark),
    references: firstOf(part.references, mostDrawn.lines, ({ mark }) => mark),
  };
}
