// Questions about all states within a scope, and their answers. All of it is plain data.
import type { StepError, TraceStep } from '../../../execution/runtime/step.ts';
import type { SwitchedOff } from '../../../language/model/switched-off.ts';
import type { Verdict } from '../../common/verdict.ts';

export interface SolveOptions {
  /** `Person=2..4`, or `Person=3` for exactly three. Instances of subclasses count. */
  readonly scopes?: readonly string[];
  /** Lets attributes be undefined. */
  readonly allowUndefined?: boolean;
  /** The most items in an attribute that the scope does not bound, such as a Set of Integers. */
  readonly maxItems?: number;
  readonly ignore?: readonly string[];
  /** In seconds; `defaultTimeout` unless given. */
  readonly timeout?: number;
}

export const defaultTimeout = 120;

export interface FindOptions extends SolveOptions {
  readonly goal?: string;
  /** How many different snapshots to find; one unless given. */
  readonly solutions?: number;
  /** States that are not wanted. `label` is the name under which the user knows one. */
  readonly unlike?: readonly { readonly script: string; readonly label?: string }[];
}

/** Without `property` and `independent`, the question is whether the operations keep the invariants. */
export interface ProveOptions extends SolveOptions {
  readonly property?: string;
  readonly independent?: boolean;
  /** `Class::name`; all unless given. */
  readonly operations?: readonly string[];
  /** For any number of objects. The scope is then only where counterexamples are sought. */
  readonly unbounded?: boolean;
  /** Looks for lemmas that hold in the start state and make the invariants inductive. */
  readonly strengthen?: boolean;
}

export interface ClassScope {
  readonly class: string;
  readonly min: number;
  readonly max: number;
  /** Whether Clew chose it, as the user gave none. It then counts direct instances only. */
  readonly chosen: boolean;
}

export interface SolveResult {
  readonly scope: readonly ClassScope[];
  readonly ignored: readonly string[];
  readonly switchedOff: SwitchedOff;
  /** Sentences that qualify the verdict. */
  readonly notes: readonly string[];
  readonly stoppedBy: 'time' | 'interrupt' | 'memory' | null;
  readonly seconds: number;
  /** Only while the work goes on: how far it has come. */
  readonly stage?: string;
}

/** How a clash names the goal. */
export const goalName = '--goal';

export interface FindResult extends SolveResult {
  readonly verdict: 'found' | 'none' | 'inconclusive';
  /** The first of `snapshots`. */
  readonly snapshot?: string;
  /** Scripts. */
  readonly snapshots: readonly string[];
  /** Whether it was shown that there are no others. */
  readonly exhausted: boolean;
  /** With `none`: constraints that cannot hold together, of which none can be spared. */
  readonly clash?: readonly string[];
}

/** A state, and the call that fails in it. */
export interface Counterexample {
  /** A script. */
  readonly snapshot: string;
  readonly call?: string;
  readonly error?: StepError;
}

export interface ProofCell extends Partial<Counterexample> {
  readonly verdict: Verdict;
  /** Why it is inconclusive. */
  readonly reason?: string;
  /** Whether it holds for any number of objects. */
  readonly unbounded?: boolean;
  /** Of one that is undecided for any number of objects: whether it holds in the scope. */
  readonly holdsInScope?: boolean;
}

export interface ProofColumn {
  /** `runtime`: the call comes to its end, and so do the calls that it makes. */
  readonly kind: 'runtime' | 'post' | 'inv';
  /** Of an invariant or an association. */
  readonly name: string;
}

export interface ProofRow {
  /** `Class::name`. */
  readonly operation: string;
  /** One for each column. */
  readonly cells: readonly ProofCell[];
}

export interface ProofTable {
  readonly columns: readonly ProofColumn[];
  readonly rows: readonly ProofRow[];
}

export interface Independence {
  readonly name: string;
  readonly verdict: 'independent' | 'implied' | 'inconclusive';
  /** Of an independent one: a script for a state that breaks it alone. */
  readonly snapshot?: string;
  /** Of an implied one: constraints that imply it, of which none can be spared. */
  readonly impliedBy?: readonly string[];
}

/** Its own counterexample is the first of the table's. */
export interface ProveResult extends SolveResult, Partial<Counterexample> {
  readonly verdict: Verdict;
  readonly table?: ProofTable;
  /** With `independent`. The verdict is then whether all are independent. */
  readonly invariants?: readonly Independence[];
  /** Whether the verdict is about any number of objects. */
  readonly unbounded?: boolean;
  /** With `table`: whether the start state keeps the constraints. Absent where none was given. */
  readonly base?: 'holds' | 'fails';
  /** Attributes and their parts that may be undefined, as the start state or a call leaves them so. */
  readonly undefinedIn?: readonly string[];
  /** With `strengthen`: invariants to add to the model, each with its context. The table includes them. */
  readonly lemmas?: readonly string[];
  /** With `strengthen`: steps that lead from `snapshot`, the start state, to `error`. */
  readonly trace?: readonly TraceStep[];
}

/** Hears the answer as it would stand if the work ended now. */
export type Interim<Result> = (result: Result) => void;

export const findVerdicts = { found: 'holds', none: 'fails', inconclusive: 'inconclusive' } as const;

export const weakest = (verdicts: readonly Verdict[]): Verdict =>
  verdicts.includes('fails') ? 'fails' : verdicts.includes('inconclusive') ? 'inconclusive' : 'holds';
