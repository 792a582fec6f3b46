// A searched or stored state graph, as the rest of Clew sees it. States are numbers, in breadth-first order. How they
// are packed stays behind this interface.
import { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { StateView } from '../../execution/runtime/state.ts';
import type { FailureKind, Step, StepError, TraceStep } from '../../execution/runtime/step.ts';
import type { Candidate } from '../../execution/steps/candidates.ts';
import type { Plan } from '../../execution/steps/plan.ts';
import type { Expression } from '../../language/model/ir.ts';
import type { Model } from '../../language/model/model.ts';
import type { Question } from './data/question.ts';
import type { Frontier, GraphRecord } from './data/record.ts';

/** With neither `target` nor `error`, it leads to a state that the search did not come to. */
export interface Edge {
  readonly step: TraceStep;
  readonly target?: number;
  readonly error?: StepError;
}

/** An edge that the runtime has not replayed. With neither `target` nor `failure`, the search did not come to its end. */
export interface Exit {
  readonly step: Step;
  readonly target?: number;
  readonly failure?: FailureKind;
  /** Has the runtime take the step. */
  replayed(): Edge;
  /** Without the effect, and without the runtime. */
  text(): string;
}

/** Called often by long loops. Where it gives a promise they wait for it, and it rejects to end them. */
export type Pace = (bytesWanted?: number) => Promise<void> | undefined;

/** The edges of state `s` are those from `firstEdge[s]` to `firstEdge[s + 1]`. A state not expanded has none. */
export interface EdgeTable {
  readonly firstEdge: Int32Array;
  readonly targets: Int32Array;
  readonly edgeLabels: Int32Array;
}

export interface EdgeLabelling {
  /** It is asked once for each step, not for each edge. */
  labelOf(step: Step): number;
  /** If given, an expanded state with no successor gets an edge to itself, with this label. */
  readonly stuck?: number;
}

/** Something that is true or not of a state: an OCL condition, or that some step of a sort is not refused. */
export type StateTest =
  | { readonly condition: Expression }
  | { readonly isEnabled: (step: Step) => boolean; readonly mayBe: (candidate: Candidate) => boolean };

/** Gives a number that is not negative, and depends only on what it reads. */
export type StateProbe = (state: StateView) => number;

export interface TruthTable {
  /** For each test: 1 in the states where it holds. */
  readonly truths: readonly Uint8Array[];
  /** A test that ends in a fault, or is undefined, is taken for false. */
  readonly faults: readonly string[];
  readonly isUndefined: boolean;
}

/** The allowed steps of one state after another, with no object made for each. `load` fills the other fields. */
export interface StepReader {
  readonly count: number;
  readonly labels: readonly number[];
  readonly targets: readonly number[];
  load(state: number): void;
}

export interface StateGraph {
  readonly model: Model;
  /** The state that the question gave. */
  readonly start: Snapshot;
  readonly plan: Plan;
  readonly question: Question;
  readonly frontier: Frontier;
  /** The start states are those below this number. */
  readonly starts: number;
  /** Whether the start states keep the constraints, and are among the allowed states. */
  readonly hasAllowedStarts: boolean;
  /** Whether some step could not be followed, in the search or since. */
  readonly hasUnfollowedSteps: boolean;
  /** The state that `traceTo` leads to. */
  stateAt(state: number): Snapshot;
  /** The state as it is stored, valid until the next call. Under symmetry that may be a renaming of `stateAt`. */
  viewOf(state: number): StateView;
  /** -1 for a start. */
  parentOf(state: number): number;
  depthOf(state: number): number;
  /** The start state that `traceTo` begins in. */
  startOf(state: number): number;
  /** A shortest trace. */
  traceTo(state: number): TraceStep[];
  /** Among the states in which no message has been sent and no creation made. */
  idOf(snapshot: Snapshot): number | undefined;
  /** The steps out of `stateAt`, or more quickly out of `viewOf`. Refusals are left out. */
  exitsOf(state: number, from?: 'reached' | 'stored'): Exit[];
  /** The steps that can follow `traceTo(state)`, each replayed. */
  edgesOf(state: number): Edge[];
  /** The states along a trace. It ends early at a step that fails or leaves the graph. */
  pathOf(steps: readonly TraceStep[], start?: number): number[];
  isDeadlock(state: number): boolean;
  isGoal(state: number): boolean;
  /** What values that were not guessed might enable in a state, where no guess does. */
  mayBeEnabledIn(state: number): string[];
  /** Whether a step of this sort was among those tried. */
  wasTried(isMeant: (candidate: Candidate) => boolean): boolean;
  /** Whether an expression can differ between states that symmetry has merged. */
  tellsApart(expression: Expression): boolean;
  /** What is odd about the question's texts and its start state. */
  startNotes(): string[];
  edgeTable(labelling: EdgeLabelling, pace: Pace): Promise<EdgeTable>;
  truthTable(tests: readonly StateTest[], pace: Pace): Promise<TruthTable>;
  stepReader(labelOf: (step: Step) => number): StepReader;
  /** Gives what each probe says of a state, valid until the next call. A probe is seldom run twice on the same reads. */
  probeReader(probes: readonly StateProbe[]): (state: number) => Int32Array;
  /** The graph as a store keeps it. */
  toRecord(): GraphRecord;
}
