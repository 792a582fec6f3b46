// Which classes and enumerations belong together.
import type { Outline } from '../../../engine/tools/edit/outline.ts';
import { boxNames } from './view-contents.ts';

/** For each name, how strongly it is tied to each of its neighbours. */
export type Relations = ReadonlyMap<string, ReadonlyMap<string, number>>;

const WEIGHTS = { generalisation: 3, composition: 3, aggregation: 2, association: 1, type: 0.5 };

export function relationsOf(outline: Outline): Relations {
  const relations = new Map(boxNames(outline).map((name) => [name, new Map<string, number>()]));
  const tie = (one: string, other: string, weight: number) => {
    const [from, to] = [relations.get(one), relations.get(other)];
    if (!from || !to || one === other) return;
    from.set(other, (from.get(other) ?? 0) + weight);
    to.set(one, (to.get(one) ?? 0) + weight);
  };
  for (const { name, parents, attributes } of outline.classes) {
    for (const parent of parents) tie(name, parent, WEIGHTS.generalisation);
    for (const word of attributes.flatMap(({ type }) => type.split(/[\s(),:]+/))) tie(name, word, WEIGHTS.type);
  }
  for (const { name, kind, ends, isAssociationClass } of outline.associations) {
    const parties = [...ends.map((end) => end.class), ...(isAssociationClass ? [name] : [])];
    for (const [index, party] of parties.entries()) {
      for (const other of parties.slice(index + 1)) tie(party, other, WEIGHTS[kind]);
    }
  }
  return relations;
}

/** `names`, and all that is one step from one of them. */
export const withNeighbours = (relations: Relations, names: readonly string[]): string[] => [
  ...new Set([...names, ...names.flatMap((name) => [...(relations.get(name)?.keys() ?? [])])]),
];

/** The one of `names` with the most neighbours among them. */
export function hubOf(relations: Relations, names: readonly string[]): string {
  const among = new Set(names);
  const degrees = names.map((name) => [...(relations.get(name)?.keys() ?? [])].filter((n) => among.has(n)).length);
  return names[degrees.indexOf(Math.max(...degrees))];
}
