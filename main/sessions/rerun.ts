// Asking every saved question again.
import type { Caveat, Verdict } from '../../engine/checkers/common/verdict.ts';
import type { Model } from '../../engine/language/model/model.ts';
import { InputError } from '../../engine/language/syntax/source.ts';
import { differingRows } from '../../engine/questions/common/options.ts';
import { limitOptions } from '../../engine/questions/common/shared-options.ts';
import { latestAnswer, originOf } from '../../engine/questions/common/identity.ts';
import { askSaved } from '../questions/saved.ts';
import type { DocumentData, SavedQuestion } from '../store/document-data.ts';
import type { SessionSummary } from '../store/session.ts';
import { freeSessionName, listSessions, readSession, sessionIdOf } from '../store/sessions.ts';

export interface RerunRequest extends Pick<DocumentData, 'snapshots' | 'questions' | 'ignored'> {
  /** The project, whose sessions give the earlier verdicts. */
  readonly path: string;
  readonly model: Model;
  /** Keeps each run as a session. */
  readonly save: boolean;
  /** Ends the question that is being asked as inconclusive, and leaves the others out. */
  readonly signal?: AbortSignal;
  onProgress?(progress: RerunProgress): void;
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
  readonly previous: { readonly session: string; readonly sessionId: number; readonly verdict: Verdict } | null;
  /** False also where this run is inconclusive, and was stopped or had other limits than `previous`. */
  readonly changed: boolean;
  /** The session that keeps this run. */
  readonly session?: string;
  readonly sessionId?: number;
}

export interface RerunProgress {
  readonly done: readonly Rerun[];
  /** The question that is being asked. */
  readonly current: string;
}

type Reply = Pick<Rerun, 'verdict' | 'caveats' | 'summary' | 'session' | 'sessionId'>;

async function ask(request: RerunRequest, saved: SavedQuestion): Promise<Reply> {
  const { path, save, signal } = request;
  const session = save
    ? { projectPath: path, name: freeSessionName(path, saved.name), origin: originOf(saved) }
    : undefined;
  const { verdict, caveats, summary } = await askSaved(saved, request, { signal, session });
  return { verdict, caveats, summary, session: session?.name, sessionId: session && sessionIdOf(path, session.name) };
}

/** A question that no longer fits the model is an answer too, and the others are still asked. */
function asAnswer(error: unknown): Reply {
  if (!(error instanceof InputError)) throw error;
  const { file, line, column, message, lineText } = error.diagnostics[0];
  return { verdict: 'error', summary: lineText ? `${file}:${line}:${column}: ${message}` : message };
}

function previousOf(sessions: readonly SessionSummary[], saved: SavedQuestion): Rerun['previous'] {
  const last = latestAnswer(sessions, saved);
  return last ? { session: last.name, sessionId: last.id, verdict: last.verdict } : null;
}

/** To end early is no news where the run was stopped, or the earlier one had other limits, as a resumed session has. */
function hasChanged(
  { path, signal }: RerunRequest,
  saved: SavedQuestion,
  { verdict }: Reply,
  previous: Rerun['previous'],
) {
  if (previous === null || previous.verdict === verdict) return false;
  if (verdict !== 'inconclusive') return true;
  return (
    !signal?.aborted &&
    differingRows(limitOptions, readSession(path, previous.session).options, Object(saved.options)).length === 0
  );
}

export async function rerunAll(request: RerunRequest): Promise<Rerun[]> {
  const sessions = listSessions(request.path);
  const done: Rerun[] = [];
  for (const saved of request.questions) {
    if (request.signal?.aborted) break;
    const { name, kind } = saved;
    request.onProgress?.({ done, current: name });
    const answer = await ask(request, saved).catch(asAnswer);
    const previous = previousOf(sessions, saved);
    done.push({ name, kind, ...answer, previous, changed: hasChanged(request, saved, answer, previous) });
  }
  return done;
}
