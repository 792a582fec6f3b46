// The sessions of a project.
import { z } from 'zod';
import type { Progress, Verdict } from '../../../engine/checkers/common/verdict.ts';
import type { Comparison } from '../../../engine/checkers/compare/comparison.ts';
import type { SessionDetail } from '../../sessions/detail.ts';
import type { Rerun, RerunProgress } from '../../sessions/rerun.ts';
import { documentParts } from '../../store/document-data.ts';
import type { SessionSummary } from '../../store/session.ts';
import type { ProjectSpace } from '../../store/sessions.ts';
import { method } from './contract.ts';

export interface SessionList extends ProjectSpace {
  readonly sessions: readonly SessionSummary[];
  readonly readOnly: boolean;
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
  resume: method(named.extend({ limits: z.record(z.string(), z.unknown()) })).returns<Verdict, Progress>(),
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
