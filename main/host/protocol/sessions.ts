// The sessions of a project.
import { z } from 'zod';
import type { Comparison } from '../../../engine/checkers/compare/comparison.ts';
import type {
  Caveat,
  Progress,
  Question,
  SearchResult,
  StepError,
  Verdict,
} from '../../../engine/checkers/explicit/data/question.ts';
import type { TraceStep } from '../../../engine/execution/runtime/step.ts';
import type { Figure } from '../../../engine/questions/common/comparison-wording.ts';
import type { Bound } from '../../../engine/questions/common/wording.ts';
import type { TraceRow } from '../../../engine/tools/view/shown.ts';
import { documentParts } from '../../store/document-data.ts';
import { question } from '../../store/schemas.ts';
import type { Session, SessionSummary } from '../../store/session.ts';
import { method } from './contract.ts';

export interface ProjectSpace {
  readonly bytes: number;
  /** The part of `bytes` that holds nothing. */
  readonly freeBytes: number;
}

export interface SessionList extends ProjectSpace {
  readonly sessions: readonly SessionSummary[];
  readonly readOnly: boolean;
}

export interface SessionTrace {
  readonly steps: readonly TraceStep[];
  /** A script, where the trace does not begin in the session's start state. */
  readonly start?: string;
  /** The number of steps before those that repeat for ever. If that is all of them, the last state stays. */
  readonly loopStart?: number;
  readonly rows?: readonly TraceRow[];
  readonly error?: StepError;
}

export interface StoredSearch {
  readonly question: Question;
  readonly result: SearchResult;
}

export interface VerdictCell {
  readonly verdict: Verdict;
  readonly text: string;
  /** The index of the session's trace that shows it. */
  readonly trace?: number;
}

/** The parts of an answer that has many verdicts. `heads` begins with that of the rows' heads. */
export interface VerdictTable {
  readonly title: string;
  readonly heads: readonly string[];
  readonly rows: readonly { readonly head: string; readonly cells: readonly VerdictCell[] }[];
}

export interface SessionDetail extends Session {
  /** Set for a search, whose `result` is then left out. */
  readonly search?: StoredSearch;
  /** What follows the summary: how much was searched, and what qualifies the verdict. */
  readonly sentences: readonly string[];
  /** The question, and the figures of its answer, in words. */
  readonly asked: readonly Bound[];
  readonly figures: readonly Figure[];
  readonly traces: readonly SessionTrace[];
  readonly table?: VerdictTable;
  /** The constraints that were switched off. */
  readonly ignore: readonly string[];
}

/** A saved question, asked again. */
export interface Rerun {
  readonly name: string;
  readonly kind: string;
  /** `error` where the question no longer fits the model. */
  readonly verdict: Verdict | 'error';
  readonly caveats?: readonly Caveat[];
  readonly summary: string;
  /** Its latest session before this run. */
  readonly previous: { readonly session: string; readonly verdict: Verdict } | null;
  /** False also where this run is inconclusive, and was stopped or had other limits than `previous`. */
  readonly changed: boolean;
  /** The session that keeps this run. */
  readonly session?: string;
}

export interface RerunProgress {
  readonly done: readonly Rerun[];
  /** The question that is being asked. */
  readonly current: string;
}

const path = z.string();
const named = z.object({ path, name: z.string() });

export const sessions = {
  /** Runs until it is cancelled. Reports at once, and whenever the list may have changed. */
  watch: method(z.object({ path })).returns<void, SessionList>(),
  read: method(named).returns<SessionDetail>(),
  rename: method(named.extend({ to: z.string() })).returns(),
  note: method(named.extend({ note: z.string() })).returns(),
  remove: method(named).returns(),
  /** Gives the number of bytes freed. */
  reclaim: method(z.object({ path })).returns<number>(),
  /** Of `limits`, only the limits and the numbers of solutions and threads count. Cancelling keeps what was found. */
  resume: method(named.extend({ limits: question })).returns<Verdict, Progress>(),
  /** `timeout` is in seconds. */
  compare: method(
    z.object({ path, a: z.string(), b: z.string(), timeout: z.number().optional() }),
  ).returns<Comparison>(),
  /** Keeps each run as a session, unless the project is read-only. */
  rerun: method(
    z.object({ path, document: documentParts.pick({ model: true, snapshots: true, questions: true, ignored: true }) }),
  ).returns<readonly Rerun[], RerunProgress>(),
  /** Gives a page of HTML. */
  report: method(named).returns<string>(),
};
