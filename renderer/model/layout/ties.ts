// What ELK is told about the lines of a diagram. Each tie puts its target in a later layer than its source.
import type { LayoutEdge } from '../../diagrams/canvas/elk-graph.ts';
import type { Scene } from '../scene/scene.ts';

export interface Tie extends LayoutEdge {
  /** It is never dropped or turned round. */
  readonly isFixed?: boolean;
}

const PARENT_FIRST = { 'elk.layered.priority.direction': '100' };

/** Parents and wholes come first. An association class is tied to both classes that it links. */
export function tiesOf({ edges }: Scene): Tie[] {
  const classOf = new Map(edges.filter(({ kind }) => kind === 'tether').map((e) => [e.source.node, e.target.node]));
  const lines = new Set(edges.map(({ id }) => id));
  return edges
    .flatMap(({ id, kind, source: { node: from }, target: { node: to }, ref }): Tie[] => {
      if (kind === 'generalisation') return [{ id, source: to, target: from, options: PARENT_FIRST, isFixed: true }];
      if (kind === 'tether' && lines.has(from)) return [];
      if (ref.kind === 'end' && ref.index === 0) return [{ id, source: to, target: from }];
      const between = classOf.get(id);
      const direct = { id, source: from, target: to };
      if (!between) return [direct];
      if (from === to) return [{ id, source: between, target: to }];
      return [
        direct,
        { id: `to ${id}`, source: from, target: between },
        { id: `from ${id}`, source: between, target: to },
      ];
    })
    .filter(({ source, target }) => source !== target);
}

/** The fixed ties, and of the others those that join what was apart. Classes may then stand side by side. */
export function skeletonOf(ties: readonly Tie[]): Tie[] {
  const leaders = new Map<string, string>();
  const leaderOf = (node: string) => {
    let leader = node;
    for (let next = leaders.get(leader); next !== undefined; next = leaders.get(leader)) leader = next;
    return leader;
  };
  return ties.filter(({ source, target, isFixed }) => {
    const [from, to] = [leaderOf(source), leaderOf(target)];
    if (from !== to) leaders.set(to, from);
    return from !== to || isFixed;
  });
}

/**
 * Turns the ties so that they lead away from the busiest class, and drops those between classes that are equally far
 * from it. An association has no direction, and this keeps a chain of them from making the diagram tall.
 */
export function spreadFromHub(ties: readonly Tie[]): Tie[] {
  const ends = ties.flatMap((tie) => [
    { at: tie.source, other: tie.target, isParent: false },
    { at: tie.target, other: tie.source, isParent: tie.isFixed },
  ]);
  const neighbours = Map.groupBy(ends, ({ at }) => at);
  const levels = new Map<string, number>();
  const busiestFirst = [...neighbours].sort(([, a], [, b]) => b.length - a.length);
  for (const [hub] of busiestFirst) {
    const reached = new Map(levels.has(hub) ? [] : [[hub, 0]]);
    for (const [node, level] of reached) {
      for (const { other, isParent } of neighbours.get(node) ?? []) {
        if (!reached.has(other)) reached.set(other, level + (isParent ? -1 : 1));
      }
      levels.set(node, level);
    }
  }
  return ties.flatMap((tie) => {
    const step = (levels.get(tie.target) ?? 0) - (levels.get(tie.source) ?? 0);
    if (tie.isFixed || step > 0) return [tie];
    return step < 0 ? [{ ...tie, source: tie.target, target: tie.source }] : [];
  });
}
