import { RuntimeFault } from './fault.ts';

/** The last three count within one command, step or constraint. `docs/limits.md` states them all. */
export const limits = {
  collectionSize: 2_000_000,
  stringLength: 50_000_000,
  /** Operations, queries and derived values that are under way at once. */
  callDepth: 5_000,
  /** Rounds of `while` loops. */
  loopRounds: 1_000_000,
  /** Rounds of iterators and `for` loops, and calls. Work on long collections counts by their length. */
  evaluationSteps: 20_000_000,
} as const;

/** `1,000,000`. The locale functions would cost more to load than a small search takes. */
export const withCommas = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export function checkCollectionSize(size: number): void {
  if (size > limits.collectionSize) {
    throw new RuntimeFault(`A collection would pass the limit of ${withCommas(limits.collectionSize)} elements.`);
  }
}

export function checkStringLength(length: number): void {
  if (length > limits.stringLength) {
    throw new RuntimeFault(`A text would pass the limit of ${withCommas(limits.stringLength)} characters.`);
  }
}

/** The result of Integer arithmetic, unless it may have lost digits. Adding zero turns -0 into 0. */
export function checkedInteger(value: number): number {
  if (Number.isSafeInteger(value)) return value + 0;
  throw new RuntimeFault(`Integer overflow: the result is beyond ±${withCommas(Number.MAX_SAFE_INTEGER)}.`);
}
