import type { FailureKind } from '../../../execution/runtime/step.ts';
import { withRoomFor } from '../../common/growth.ts';

export interface FailedStep {
  readonly source: number;
  readonly candidate: number;
  readonly kind: FailureKind;
}

/** The steps out of some states, with their successors packed side by side. It is reused, so filling it allocates nothing. */
export class Batch {
  readonly width: number;
  count = 0;
  words: Int32Array;
  /** For each successor: the state that it comes from, and the candidate that leads to it. */
  sources: Int32Array = new Int32Array(0);
  candidates: Int32Array = new Int32Array(0);
  /** Once they are looked up: the hash of each and its number or -1, and the places of those that have no number. */
  hashes: Int32Array = new Int32Array(0);
  found: Int32Array = new Int32Array(0);
  missing: Int32Array = new Int32Array(0);
  /** Steps that change nothing, where they are only counted. */
  loops = 0;
  readonly failures: FailedStep[] = [];

  constructor(width: number) {
    this.width = width;
    this.words = new Int32Array(0);
  }

  clear(): void {
    this.count = this.loops = 0;
    this.failures.length = 0;
  }

  areSame(a: number, b: number): boolean {
    const { words, width } = this;
    for (let word = 0; word < width; word++) if (words[a * width + word] !== words[b * width + word]) return false;
    return true;
  }

  reserve(more: number): void {
    const count = this.count + more;
    if (count <= this.sources.length) return;
    this.sources = withRoomFor(this.sources, count);
    this.candidates = withRoomFor(this.candidates, count);
    this.hashes = new Int32Array(this.sources.length);
    this.found = new Int32Array(this.sources.length);
    this.missing = new Int32Array(this.sources.length);
    this.words = withRoomFor(this.words, this.sources.length * this.width);
  }
}
