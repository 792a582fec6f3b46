import type { StateGraph } from '../../checkers/explicit/state-graph.ts';
import { counted } from '../../language/values/counts.ts';
import { type EdgeBundles, errorNodeId, type PictureNode } from './picture.ts';

/** The failing steps out of one node, which are drawn as leading to one node of their own. */
export class Failures {
  readonly #graph: StateGraph;
  readonly #from: string;
  /** For each label, the first state in which such a step fails. Only those are asked why. */
  readonly #statesByLabel = new Map<string, number>();
  #count = 0;

  constructor(graph: StateGraph, from: string) {
    this.#graph = graph;
    this.#from = from;
  }

  add(state: number, label: string): void {
    this.#count++;
    if (!this.#statesByLabel.has(label)) this.#statesByLabel.set(label, state);
  }

  /** Adds the edge, and gives the node; neither if no step failed. */
  draw(bundles: EdgeBundles): PictureNode[] {
    const failures = [...new Set(this.#statesByLabel.values())].flatMap((state) =>
      this.#graph.edgesOf(state).flatMap(({ step, error }) => (error ? { state, step, error } : [])),
    );
    if (failures.length === 0) return [];
    const id = errorNodeId(this.#from);
    for (const label of this.#statesByLabel.keys()) bundles.add(this.#from, id, label);
    const reasons = new Set(
      failures.flatMap(({ error }) =>
        error.failed.length > 0 ? error.failed.map((name) => `${error.kind} ${name}`) : error.message,
      ),
    );
    const [{ state, step: failing }] = failures;
    const title = counted(this.#count, 'step fails', 'steps fail');
    return [{ id, title, lines: [...reasons], marks: ['error'], state, failing, hidden: 0, isUnexplored: false }];
  }
}
