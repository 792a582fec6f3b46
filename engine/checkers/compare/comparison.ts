// What a comparison of two sessions says. It is plain data: the JSON of `clew compare`.
import type { StepError } from '../../execution/runtime/step.ts';
import type { Verdict } from '../common/verdict.ts';
import type { RunStart } from '../explicit/data/question.ts';

export type Side = 'A' | 'B';

export const otherSide = (side: Side): Side => (side === 'A' ? 'B' : 'A');

export type ConstraintKind = 'invariant' | 'precondition' | 'postcondition' | 'multiplicity';

/** `before` is its text in A, and `after` in B. */
export interface ConstraintChange {
  /** `Class::invariant`, `Class::operation::condition` or `Association::role`. */
  readonly name: string;
  readonly kind: ConstraintKind;
  readonly before?: string;
  readonly after?: string;
}

/** From A to B. */
export interface ConstraintChanges {
  readonly added: readonly string[];
  readonly removed: readonly string[];
  readonly changed: readonly string[];
  readonly details: readonly ConstraintChange[];
}

export interface DiffLine {
  /** The line's number in A, and in B. One is absent where the line was added or removed. */
  readonly a?: number;
  readonly b?: number;
  readonly text: string;
}

export interface TextChange {
  readonly file: string;
  /** Runs of changed lines, each with a few lines around it. */
  readonly hunks: readonly (readonly DiffLine[])[];
}

/** A trace from a start state of one side. */
export interface SideTrace extends RunStart {
  readonly only: Side;
  readonly steps: readonly string[];
  /** As in a solution. */
  readonly effects?: readonly (string | null)[];
}

export interface StateOverlap {
  readonly both: number;
  readonly onlyA: number;
  readonly onlyB: number;
  /** Whether both sides hold all their reachable states. If not, "only" means "not reached so far by the other". */
  readonly exact: boolean;
  /** Whether each side by itself does. */
  readonly whole: Readonly<Record<Side, boolean>>;
  /** Classes and properties that only one model has. States that differ in these alone count as one. */
  readonly leftOut: readonly string[];
  /** The nearest few states of one side alone. */
  readonly examples: readonly SideTrace[];
}

export interface Witness extends SideTrace {
  /**
   * What the other side does with the last step: it does not take it (`refused`), fails in it (`error`), or takes it to
   * another state (`effect`). With `mended` the step fails on this side, and the other refuses it. These two are given
   * only where no other witness was found.
   */
  readonly reason: 'refused' | 'error' | 'effect' | 'mended';
  readonly error?: StepError;
  /** False where a shorter one may lie in what was not looked at. */
  readonly shortest: boolean;
}

/** One of the many verdicts of an answer. It is absent on a side that has no such part. */
export interface PartChange {
  readonly name: string;
  readonly a?: Verdict;
  readonly b?: Verdict;
}

/** An option in which the two questions differ. It is absent on a side that does not give it. */
export interface QuestionChange {
  readonly label: string;
  readonly a?: string;
  readonly b?: string;
}

export interface Comparison {
  /** About behaviour: a change of text that changes no behaviour leaves two sessions the `same`. */
  readonly verdict: 'same' | 'different' | 'inconclusive';
  readonly summary: string;
  /** Null unless both sessions explored states, and those were matched. */
  readonly states: StateOverlap | null;
  readonly constraints: ConstraintChanges;
  readonly text: readonly TextChange[];
  readonly witness: Witness | null;
  readonly parts: readonly PartChange[];
  readonly question: readonly QuestionChange[];
  /** Sentences for the user that qualify the rest. */
  readonly notes: readonly string[];
}
