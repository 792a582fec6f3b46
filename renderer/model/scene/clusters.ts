// Divides a large model into parts that can each be read on one screen.
import type { Outline } from '../../../engine/tools/edit/outline.ts';
import { stemOf } from '../../state/paths.ts';
import { hubOf, relationsOf, withNeighbours, type Relations } from './relations.ts';

export interface Cluster {
  readonly title: string;
  readonly members: readonly string[];
}

const MOST_CLASSES = 12;
/** A smaller group joins a neighbour if there is room, or else the rest. */
const FEWEST_CLASSES = 3;

const sum = (values: Iterable<number>): number => [...values].reduce((total, value) => total + value, 0);

/** Joins, again and again, the two groups whose union gains the most modularity (Clauset, Newman and Moore). */
function communities(relations: Relations, names: readonly string[]): string[][] {
  const among = new Set(names);
  const groups = new Map(
    names.map((name) => {
      const ties = new Map([...(relations.get(name) ?? [])].filter(([other]) => among.has(other)));
      return [name, { id: name, members: [name], ties, degree: sum(ties.values()) }];
    }),
  );
  const total = sum([...groups.values()].map(({ degree }) => degree));
  for (;;) {
    let best;
    for (const one of groups.values()) {
      for (const [id, weight] of one.ties) {
        const other = groups.get(id);
        if (!other || one.members.length + other.members.length > MOST_CLASSES) continue;
        const gain = weight - (one.degree * other.degree) / total;
        const isWanted = gain > 0 || one.members.length < FEWEST_CLASSES;
        if (isWanted && (!best || gain > best.gain)) best = { one, other, gain };
      }
    }
    if (!best) return [...groups.values()].map(({ members }) => members);
    const { one, other } = best;
    groups.delete(other.id);
    one.members.push(...other.members);
    one.degree += other.degree;
    for (const [id, weight] of other.ties) {
      const third = groups.get(id);
      if (!third || third === one) continue;
      one.ties.set(id, (one.ties.get(id) ?? 0) + weight);
      third.ties.set(one.id, (third.ties.get(one.id) ?? 0) + weight);
    }
  }
}

function chunks(names: readonly string[], title: string): Cluster[] {
  const count = Math.ceil(names.length / (2 * MOST_CLASSES));
  const size = Math.ceil(names.length / count);
  return Array.from({ length: count }, (_, index) => ({
    title: count > 1 ? `${title} ${index + 1}` : title,
    members: names.slice(index * size, (index + 1) * size),
  }));
}

/**
 * By the file that declares them, and within a large file by their ties. Each class is in one cluster, and an
 * enumeration in all that use it.
 */
export function clustersOf(outline: Outline): Cluster[] {
  const relations = relationsOf(outline);
  const files = Map.groupBy(outline.classes, ({ span }) => span.file);
  const groups = [...files].flatMap(([file, classes]) => {
    const names = classes.map(({ name }) => name);
    if (files.size > 1 && names.length <= MOST_CLASSES) return [{ title: stemOf(file), members: names }];
    return communities(relations, names)
      .filter(({ length }) => length >= FEWEST_CLASSES)
      .sort((a, b) => b.length - a.length)
      .map((members) => ({ title: `${hubOf(relations, members)} and related`, members }));
  });
  const left = (all: readonly { name: string }[], clusters: readonly Cluster[]) => {
    const taken = new Set(clusters.flatMap(({ members }) => members));
    return all.map(({ name }) => name).filter((name) => !taken.has(name));
  };
  const enumerations = new Set(outline.enumerations.map(({ name }) => name));
  const clusters = [...groups, ...chunks(left(outline.classes, groups), 'Other classes')].map(({ title, members }) => ({
    title,
    members: [...members, ...withNeighbours(relations, members).filter((name) => enumerations.has(name))],
  }));
  return [...clusters, ...chunks(left(outline.enumerations, clusters), 'Other enumerations')];
}
