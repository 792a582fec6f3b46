// What a model B means beside a model A. All of it is plain data.
import type { Side } from '../compare/comparison.ts';
import type { SolveResult } from '../solver/data/question.ts';

export interface Difference {
  /** The model that allows the state or the call. Absent where both take the call, with other effects. */
  readonly only?: Side;
  /** A script for that model, or else for A. */
  readonly snapshot: string;
  /** The script for the other model, where that has other names or attributes. */
  readonly otherSnapshot?: string;
  readonly call?: string;
  /** The constraint, or else the element, that makes the difference. */
  readonly blame: string;
  readonly message: string;
}

export interface ElementChanges {
  /** `attribute Person::age`. */
  readonly added: readonly string[];
  readonly removed: readonly string[];
  readonly renamed: readonly { readonly from: string; readonly to: string }[];
}

export type DiffVerdict = 'same' | 'weaker' | 'stronger' | 'different' | 'inconclusive';

export interface DiffResult extends SolveResult, ElementChanges {
  readonly verdict: DiffVerdict;
  readonly differences: readonly Difference[];
}

/** What is open could make a `weaker` model a `different` one, so only the latter stands without it. */
export function verdictOf(differences: readonly Difference[], isSettled: boolean): DiffVerdict {
  const sides = new Set(differences.map(({ only }) => only));
  if (sides.has(undefined) || sides.size > 1) return 'different';
  if (!isSettled) return 'inconclusive';
  return sides.has('B') ? 'weaker' : sides.has('A') ? 'stronger' : 'same';
}
