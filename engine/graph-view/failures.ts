import type { TraceStep } from '../runtime/step.ts';
import type { StepError } from '../search/question.ts';
import { type EdgeBundles, errorNodeId, type PictureNode } from './picture.ts';

/** The failing steps out of one node, which are drawn as leading to one node of their own. */
export class Failures {
  readonly #from: string;
  readonly #reasons = new Set<string>();
  readonly #labels = new Set<string>();
  #first?: { readonly state: number; readonly failing: TraceStep };
  #count = 0;

  constructor(from: string) {
    this.#from = from;
  }

  add(state: number, step: TraceStep, { failed, message }: StepError, label = step.text): void {
    this.#first ??= { state, failing: step };
    this.#count++;
    this.#labels.add(label);
    for (const reason of failed.length > 0 ? failed : [message]) this.#reasons.add(reason);
  }

  /** Adds the edge, and gives the node; neither if no step failed. */
  draw(bundles: EdgeBundles): PictureNode[] {
    if (!this.#first) return [];
    const id = errorNodeId(this.#from);
    for (const label of this.#labels) bundles.add(this.#from, id, label);
    const title = this.#count === 1 ? '1 step' : `${this.#count} steps`;
    return [{ id, title, lines: [...this.#reasons], marks: ['error'], ...this.#first, hidden: 0, isUnexplored: false }];
  }
}
