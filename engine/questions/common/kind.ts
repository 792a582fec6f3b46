// A kind of question, declared once. The command line, the workbench, sessions and the library know it only by this.
import type { z } from 'zod';
import type { Caveat, StopReason, Verdict } from '../../checkers/common/verdict.ts';
import type { Question, SearchResult } from '../../checkers/explicit/data/question.ts';
import type { SearchHooks } from '../../checkers/explicit/monitor.ts';
import type { StateGraph } from '../../checkers/explicit/state-graph.ts';
import type { SimulateElsewhere } from '../../checkers/simulation/question.ts';
import type { Interim, SolveOptions, SolveResult } from '../../checkers/solver/data/question.ts';
import type { Solver } from '../../checkers/solver/smt/session.ts';
import { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { StepError, TraceRow, TraceStep } from '../../execution/runtime/step.ts';
import type { Model } from '../../language/model/model.ts';
import type { OptionTable } from './options.ts';
import type { Bound, VerdictText } from './wording.ts';

export interface World {
  readonly model: Model;
  readonly start: Snapshot;
}

/** What a list says of an answer, of whatever kind. The counts are those of a search. */
export interface Outcome {
  readonly verdict: Verdict;
  readonly caveats?: readonly Caveat[];
  readonly complete: boolean;
  readonly stoppedBy?: StopReason | null;
  readonly states?: number;
  readonly transitions?: number;
  readonly found?: number;
  /** Whether each state stands for a class of states. */
  readonly symmetry?: boolean;
}

/** An answer in sentences. */
export interface Finding extends VerdictText {
  /** What was asked, where the headline does not say. */
  readonly subject: readonly Bound[];
  /** Something amiss that the question did not ask about. */
  readonly warnings: readonly string[];
  /** Sentences that qualify the verdict. */
  readonly notes: readonly string[];
  /** Counts and times, in a line. */
  readonly brief: string;
}

export interface AnswerTrace {
  readonly steps: readonly TraceStep[];
  /** A script, where the trace does not begin in the question's start state. */
  readonly start?: string;
  /** The number of steps before those that repeat for ever. If that is all of them, the last state stays. */
  readonly loopStart?: number;
  readonly rows?: readonly TraceRow[];
  readonly error?: StepError;
}

export interface VerdictCell {
  readonly verdict: Verdict;
  readonly text: string;
  /** The index of the answer's trace that shows it. */
  readonly trace?: number;
}

/** The parts of an answer that has many verdicts. `heads` begins with that of the rows' heads. */
export interface VerdictTable {
  readonly title: string;
  readonly heads: readonly string[];
  readonly rows: readonly { readonly head: string; readonly cells: readonly VerdictCell[] }[];
}

export interface Figure {
  readonly label: string;
  readonly value: string;
}

/** What there is to show of an answer besides its sentences. */
export interface Evidence {
  readonly figures: readonly Figure[];
  readonly traces: readonly AnswerTrace[];
  readonly table?: VerdictTable;
  /** The constraints that were switched off. */
  readonly ignore: readonly string[];
}

/** What a run asks of its caller, and of the machine. The engine starts no thread and no program by itself. */
export interface RunContext extends SearchHooks {
  /** Has the `solve` of the kind that is named run in a thread of its own. `known` stands if that says nothing. */
  solve?<Result extends SolveResult>(job: SolverJob, known: Result): Promise<Result>;
  /** The lines of a file that an option names, in batches. They end early if the run is stopped. */
  readonly readLines?: (path: string) => AsyncIterable<readonly string[]>;
  readonly simulateElsewhere?: SimulateElsewhere;
  searchWithMaude?(world: World, question: Question): Promise<SearchResult>;
}

export interface SolverJob extends World {
  readonly kind: string;
  readonly options: SolveOptions;
}

/** The default export of a kind's `run.ts`. A mistake in the question is thrown as an `InputError`. */
export interface Runner<Options, Result> {
  run(world: World, options: Options, context: RunContext): Promise<{ result: Result; graph?: StateGraph }>;
  solve?(world: World, options: Options, solver: Solver, interim: Interim<Result>): Result;
}

export interface QuestionKind<Options extends object = object, Result = unknown> {
  /** Of its command, and in projects. */
  readonly name: string;
  /** In the menu of new questions. */
  readonly label: string;
  /** False where the workbench need not ask for a snapshot to start from. */
  readonly hasStart: boolean;
  readonly options: OptionTable<Options>;
  /** The options of a new question in the workbench. */
  readonly blank: Options;
  /** Where a saved question has other defaults than the command line: what it asks, and the reverse. */
  asked?(saved: Options): Options;
  saved?(asked: Options): Options;
  /** Throws an `InputError` for a form that is not filled in. */
  requireFilledIn?(saved: Options): void;
  /** The schema of its answer. It is handed the library, which takes longer to load than a small search. */
  resultShape(zod: typeof z): z.ZodType<Result>;
  /** The checker is loaded when it is first needed, and never in the window. */
  load(): Promise<{ default: Runner<Options, Result> }>;
  /** Where its JSON has words of its own for the verdicts. */
  readonly verdicts?: Readonly<Record<string, Verdict>>;
  outcomeOf(result: Result): Outcome;
  describe(options: Options, result: Result): Finding;
  evidenceOf(options: Options, result: Result): Evidence;
  /** Set for a kind that explores states. Its sessions keep their graph, and can be resumed and compared. */
  readonly exploration?: {
    /** The answer of a run that left only its graph, from what a search would say of that. */
    interrupted(options: Options, search: SearchResult): Result;
    /** Where the answer itself says how far the states were searched. */
    searchIn?(result: Result): SearchResult;
    /** Whether more states could not change the answer, though they were not all seen. */
    isSettled?(outcome: Outcome): boolean;
  };
}

export const questionKind = <Options extends object, Result>(
  kind: QuestionKind<Options, Result>,
): QuestionKind<Options, Result> => kind;

/** Each is handed only its own options and results, so those who hold several need not know their types. */
export const ofAnyKind = <Options extends object, Result>(kind: QuestionKind<Options, Result>): QuestionKind =>
  kind as unknown as QuestionKind;
