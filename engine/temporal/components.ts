// Finds where in a product a run can stay for ever and be accepted: Tarjan's strongly connected components.
import type { Product } from './product.ts';
import type { Pace, System } from './system.ts';

export interface Component {
  /** Its node nearest to the start. */
  readonly entry: number;
  has(node: number): boolean;
}

/** The tasks that can take a step in a state. */
export function tasksIn({ firstEdge, edgeLabels, labels }: System, state: number): Set<number> {
  const tasks = new Set<number>();
  for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) tasks.add(labels[edgeLabels[edge]].task);
  tasks.delete(-1);
  return tasks;
}

/**
 * A run through all arcs of the component is accepted if no `until` is put off on each of them, and is weakly fair if
 * every task that can always take a step does take one.
 */
function isAccepting(product: Product, members: Int32Array, has: (node: number) => boolean): boolean {
  const { system, states } = product;
  const { firstEdge, edgeLabels, labels } = system;
  const starved = tasksIn(system, states[members[0]]);
  let postponed = -1;
  for (const node of members) {
    const state = states[node];
    const able = starved.size > 0 ? tasksIn(system, state) : starved;
    for (const task of starved) if (!able.has(task)) starved.delete(task);
    for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
      for (const transition of product.along(node, edge)) {
        if (!has(product.nodeAfter(edge, transition))) continue;
        postponed &= transition.postponed;
        starved.delete(labels[edgeLabels[edge]].task);
      }
    }
    if (postponed === 0 && starved.size === 0) return true;
  }
  return false;
}

/** The accepting component nearest to the start. */
export async function acceptingComponent(product: Product, pace: Pace): Promise<Component | undefined> {
  const { count, states } = product;
  const { firstEdge } = product.system;
  await pace(28 * count);
  const [order, lowest, roots, open, path, nextEdge, nextChoice] = Array.from(
    { length: 7 },
    () => new Int32Array(count),
  );
  let best: Component | undefined;
  let [visited, openCount, depth, turns] = [0, 0, 0, 0];
  const enter = (node: number): void => {
    order[node] = lowest[node] = ++visited;
    open[openCount++] = node;
    nextEdge[depth] = firstEdge[states[node]];
    nextChoice[depth] = 0;
    path[depth++] = node;
  };
  const close = (root: number): void => {
    const end = openCount;
    let entry = root;
    do {
      const node = open[--openCount];
      roots[node] = root + 1;
      entry = Math.min(entry, node);
    } while (open[openCount] !== root);
    const has = (node: number): boolean => roots[node] === root + 1;
    if (entry < (best?.entry ?? count) && isAccepting(product, open.subarray(openCount, end), has))
      best = { entry, has };
  };
  for (let first = 0; first < count; first++) {
    if (order[first] === 0) enter(first);
    while (depth > 0) {
      if ((++turns & 0xffff) === 0) await pace();
      const top = depth - 1;
      const node = path[top];
      const edge = nextEdge[top];
      if (edge === firstEdge[states[node] + 1]) {
        if (lowest[node] === order[node]) close(node);
        if (--depth > 0) lowest[path[depth - 1]] = Math.min(lowest[path[depth - 1]], lowest[node]);
        continue;
      }
      const choices = product.along(node, edge);
      const choice = nextChoice[top]++;
      if (choice + 1 >= choices.length) {
        nextEdge[top]++;
        nextChoice[top] = 0;
      }
      if (choice === choices.length) continue;
      const next = product.nodeAfter(edge, choices[choice]);
      if (order[next] === 0) enter(next);
      else if (roots[next] === 0) lowest[node] = Math.min(lowest[node], order[next]);
    }
  }
  return best;
}
