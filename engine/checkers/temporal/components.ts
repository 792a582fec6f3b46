// Finds where in a product a run can stay for ever and be accepted: Tarjan's strongly connected components. One
// that passes over a strongly fair task loses the nodes in which that is enabled, and the rest is searched again.
import type { Pace } from '../explicit/state-graph.ts';
import type { Product } from './product.ts';
import type { System } from './system.ts';

export interface Component {
  /** Its node nearest to the start. */
  readonly entry: number;
  has(node: number): boolean;
}

/** The tasks that are owed fairness and can take a step in a state. */
export function tasksIn({ firstEdge, edgeLabels, labels }: System, state: number): Set<number> {
  const tasks = new Set<number>();
  for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) tasks.add(labels[edgeLabels[edge]].task);
  tasks.delete(-1);
  return tasks;
}

const movesBetweenPauses = 20_000;

class ComponentSearch {
  best?: Component;

  private readonly product: Product;
  private readonly hasStrongTasks: boolean;
  private readonly transient: ReadonlySet<number>;
  /**
   * 0 for a node not yet seen, its number of visit while its component is open, and then that component's mark. Marks
   * lie above all numbers of visit, so an arc into a closed component lowers nothing.
   */
  private readonly ranks: Int32Array;
  /** The nodes whose components are open. */
  private readonly open: Int32Array;
  /** By depth: the node, the edge that it has come to, and the lowest rank that it reaches. */
  private readonly path: Int32Array;
  private readonly edges: Int32Array;
  private readonly lowest: Int32Array;
  /** By task: the last node in which it could take a step, and the last component in which it took one. */
  private readonly ableIn: Int32Array;
  private readonly servedIn: Int32Array;
  /** The nodes of this round, unless it is the first, which has all; and those that the next round is to search. */
  private roots?: readonly number[];
  private again: number[] = [];
  private nextRoot = 0;
  private visited = 0;
  private openCount = 0;
  private depth = 0;

  constructor(product: Product) {
    const { count, system } = product;
    this.product = product;
    this.hasStrongTasks = system.tasks.some(({ strength }) => strength === 'strong');
    this.transient = product.transientStates();
    [this.ranks, this.open, this.path, this.edges, this.lowest] = Array.from(
      { length: 5 },
      () => new Int32Array(count),
    );
    [this.ableIn, this.servedIn] = Array.from({ length: 2 }, () => new Int32Array(system.tasks.length).fill(-1));
  }

  /** Says whether there is more to do. */
  advance(moves: number): boolean {
    const { product, ranks, transient } = this;
    for (let move = 0; move < moves; move++) {
      if (this.depth > 0) this.goOn();
      else if (this.nextRoot < (this.roots?.length ?? product.count)) {
        const root = this.roots?.[this.nextRoot] ?? this.nextRoot;
        this.nextRoot++;
        if (ranks[root] === 0 && !transient.has(product.automatonStates[root])) this.enter(root);
      } else if (this.again.length > 0) this.beginRound();
      else return false;
    }
    return true;
  }

  /** All other nodes stay closed, so the search keeps to these. */
  private beginRound(): void {
    [this.roots, this.again] = [this.again, []];
    for (const node of this.roots) this.ranks[node] = 0;
    this.servedIn.fill(-1);
    this.nextRoot = this.visited = 0;
  }

  private enter(node: number): void {
    const { system, states } = this.product;
    this.ranks[node] = this.lowest[this.depth] = ++this.visited;
    this.open[this.openCount++] = node;
    this.edges[this.depth] = system.firstEdge[states[node]];
    this.path[this.depth++] = node;
  }

  /** Enters the next unseen successor of the deepest node, or else leaves that node. */
  private goOn(): void {
    const { product, ranks, lowest } = this;
    const top = this.depth - 1;
    const node = this.path[top];
    const end = product.system.firstEdge[product.states[node] + 1];
    for (let edge = this.edges[top]; edge < end; edge++) {
      for (const transition of product.along(node, edge)) {
        const next = product.nodeAfter(edge, transition);
        if (ranks[next] === 0) {
          this.edges[top] = edge;
          return this.enter(next);
        }
        if (ranks[next] < lowest[top]) lowest[top] = ranks[next];
      }
    }
    this.depth--;
    if (lowest[top] === ranks[node]) this.close(node);
    else lowest[top - 1] = Math.min(lowest[top - 1], lowest[top]);
  }

  private close(root: number): void {
    const { ranks, open, product } = this;
    const mark = product.count + 1 + root;
    const end = this.openCount;
    let entry = root;
    do {
      const node = open[--this.openCount];
      ranks[node] = mark;
      entry = Math.min(entry, node);
    } while (open[this.openCount] !== root);
    if (entry >= (this.best?.entry ?? product.count) || !this.isAccepting(this.openCount, end, mark)) return;
    if (this.hasStrongTasks && this.dropStarving(this.openCount, end, mark)) return;
    this.best = { entry, has: (node) => ranks[node] === mark };
  }

  /** Says whether some node enables a strong task that the component never takes. The others get another round. */
  private dropStarving(from: number, to: number, mark: number): boolean {
    const { product, again, servedIn } = this;
    const { firstEdge, edgeLabels, labels, tasks } = product.system;
    const before = again.length;
    for (const node of this.open.subarray(from, to)) {
      const state = product.states[node];
      let starves = false;
      for (let edge = firstEdge[state]; edge < firstEdge[state + 1] && !starves; edge++) {
        const { task } = labels[edgeLabels[edge]];
        starves = task >= 0 && servedIn[task] !== mark && tasks[task].strength === 'strong';
      }
      // No component has this mark.
      if (starves) this.ranks[node] = 2 * product.count + 1;
      else again.push(node);
    }
    const isFair = again.length - before === to - from;
    if (isFair) again.length = before;
    return !isFair;
  }

  /**
   * A run through all arcs of the component is accepted if no `until` is put off on each of them, and is weakly fair if
   * every task that can always take a step does take one. With strong tasks it goes through all nodes, so that
   * `servedIn` is complete.
   */
  private isAccepting(from: number, to: number, mark: number): boolean {
    const { product, ranks, ableIn, servedIn } = this;
    const { firstEdge, edgeLabels, labels } = product.system;
    let starved: number[] | undefined;
    let postponed = -1;
    for (let member = from; member < to; member++) {
      const node = this.open[member];
      const state = product.states[node];
      for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
        const { task } = labels[edgeLabels[edge]];
        if (task >= 0) ableIn[task] = node;
        // Following an arc is the costly part, and most can tell nothing new.
        if (postponed === 0 && (task < 0 || servedIn[task] === mark)) continue;
        for (const transition of product.along(node, edge)) {
          if (ranks[product.nodeAfter(edge, transition)] !== mark) continue;
          postponed &= transition.postponed;
          if (task >= 0) servedIn[task] = mark;
        }
      }
      // It is a single node, without an arc to itself.
      if (postponed === -1) return false;
      starved ??= [...tasksIn(product.system, state)];
      starved = starved.filter((task) => ableIn[task] === node && servedIn[task] !== mark);
      if (postponed === 0 && starved.length === 0 && !this.hasStrongTasks) return true;
    }
    return postponed === 0 && starved?.length === 0;
  }
}

/** The accepting component nearest to the start. */
export async function acceptingComponent(product: Product, pace: Pace): Promise<Component | undefined> {
  await pace(20 * product.count);
  const search = new ComponentSearch(product);
  while (search.advance(movesBetweenPauses)) await pace();
  return search.best;
}
