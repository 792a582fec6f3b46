// Orders the vertices of a labelled graph in a way that depends on its shape alone, so that renamed copies of a state
// get the same order. Any order is sound, as it only ever picks among renamings; a better one merges more of them.
import { mix } from '../packed/value-hash.ts';

/** Beyond this many guesses in one state, the first is taken. So many are needed only where all are alike. */
const mostGuesses = 256;

export class Colouring {
  readonly colours: Int32Array;
  /** For each vertex, pairs of a neighbour and the edge's label as seen from here. */
  private readonly edges: number[][];
  private readonly next: Int32Array;
  private readonly isWaiting: Uint8Array;
  private guesses = 0;

  constructor(size: number) {
    this.colours = new Int32Array(size);
    this.next = new Int32Array(size);
    this.isWaiting = new Uint8Array(size);
    this.edges = Array.from({ length: size }, () => []);
  }

  clear(): void {
    this.colours.fill(0);
    for (const edges of this.edges) if (edges.length) edges.length = 0;
    this.guesses = 0;
  }

  paint(vertex: number, label: number): void {
    this.colours[vertex] += label;
  }

  connect(from: number, to: number, label: number): void {
    this.edges[from].push(to, label);
    this.edges[to].push(from, ~label);
  }

  /** Afterwards two vertices share a colour only if they have no edges, and so can be swapped. */
  settleAll(): void {
    const connected: number[] = [];
    for (let vertex = 0; vertex < this.edges.length; vertex++) if (this.edges[vertex].length) connected.push(vertex);
    this.settleApart(this.componentsOf(connected));
  }

  /** Components with no edge between them are settled one by one; those that come out alike are numbered. */
  private settleApart(components: readonly number[][]): void {
    const shapes = components.map((component) => this.settle(component));
    const copies = new Map<number, number>();
    components.forEach((component, index) => {
      const shape = shapes[index];
      const copy = copies.get(shape) ?? 0;
      copies.set(shape, copy + 1);
      for (const vertex of component) this.colours[vertex] = mix(mix(this.colours[vertex], shape), copy);
    });
  }

  /** Gives each vertex of a component its own colour, and returns a hash of the component's shape. */
  private settle(component: readonly number[]): number {
    const tied = this.refine(component);
    if (tied.length === component.length) return this.guess(component);
    if (tied.length) this.settleApart(this.componentsOf(tied));
    let shape = 0;
    for (const vertex of component) shape = (shape + this.withNeighbours(vertex)) | 0;
    return shape >> 2;
  }

  /** Singles out each vertex of the lowest colour in turn, and keeps the outcome with the lowest shape. */
  private guess(component: readonly number[]): number {
    const { colours } = this;
    const before = component.map((vertex) => colours[vertex]);
    const lowest = before.reduce((a, b) => Math.min(a, b));
    const paintAll = (from: readonly number[]): void =>
      component.forEach((vertex, index) => (colours[vertex] = from[index]));
    let best = { shape: Infinity, colours: before };
    for (const chosen of component.filter((vertex) => colours[vertex] === lowest)) {
      paintAll(before);
      colours[chosen] = mix(lowest, 4);
      const shape = this.settle(component);
      if (shape < best.shape) best = { shape, colours: component.map((vertex) => colours[vertex]) };
      if (++this.guesses > mostGuesses) break;
    }
    paintAll(best.colours);
    return best.shape;
  }

  /** Mixes the neighbours into each colour until that tells no more vertices apart. Returns those still tied. */
  private refine(component: readonly number[]): number[] {
    const { colours, next } = this;
    if (component.length === 1 || (component.length === 2 && colours[component[0]] !== colours[component[1]]))
      return [];
    let kinds = 0;
    for (;;) {
      const counts = new Map<number, number>();
      for (const vertex of component) counts.set(colours[vertex], (counts.get(colours[vertex]) ?? 0) + 1);
      if (counts.size <= kinds || counts.size === component.length)
        return component.filter((vertex) => counts.get(colours[vertex]) !== 1);
      kinds = counts.size;
      for (const vertex of component) next[vertex] = this.withNeighbours(vertex);
      for (const vertex of component) colours[vertex] = next[vertex];
    }
  }

  private withNeighbours(vertex: number): number {
    const edges = this.edges[vertex];
    let sum = 0;
    for (let at = 0; at < edges.length; at += 2) sum = (sum + mix(mix(edges[at + 1], 2), this.colours[edges[at]])) | 0;
    return mix(mix(this.colours[vertex], 3), sum);
  }

  private componentsOf(vertices: readonly number[]): number[][] {
    const { isWaiting } = this;
    for (const vertex of vertices) isWaiting[vertex] = 1;
    const components: number[][] = [];
    for (const root of vertices) {
      if (!isWaiting[root]) continue;
      isWaiting[root] = 0;
      const component = [root];
      for (const vertex of component) {
        const edges = this.edges[vertex];
        for (let at = 0; at < edges.length; at += 2) {
          if (!isWaiting[edges[at]]) continue;
          isWaiting[edges[at]] = 0;
          component.push(edges[at]);
        }
      }
      components.push(component);
    }
    return components;
  }
}
