// Asking every saved question again.
import { loadSnapshot } from '../../engine/execution/script/load-snapshot.ts';
import type { Model } from '../../engine/language/model/model.ts';
import { InputError } from '../../engine/language/syntax/source.ts';
import type { Rerun, RerunProgress } from '../host/protocol/sessions.ts';
import { runnerFor } from '../questions/runners.ts';
import type { DocumentData, SavedQuestion } from '../store/document-data.ts';
import type { SessionSummary } from '../store/session.ts';
import { freeSessionName, listSessions, readSession } from '../store/sessions.ts';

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

type Answer = Pick<Rerun, 'verdict' | 'caveats' | 'summary' | 'session'>;

async function ask(request: RerunRequest, saved: SavedQuestion): Promise<Answer> {
  const { path, model, ignored, save, signal } = request;
  const { kind, name: question, snapshot, options } = saved;
  const snapshots = new Map(request.snapshots.map(({ name, script }) => [name, script]));
  const text = snapshot === undefined ? '' : snapshots.get(snapshot);
  if (text === undefined) throw InputError.about(path, `There is no snapshot named '${snapshot}'.`);
  const start = loadSnapshot(model, { path: snapshot ?? 'start state', text });
  const session = save
    ? { projectPath: path, name: freeSessionName(path, question), origin: { question, snapshot } }
    : undefined;
  const { verdict, caveats, summary } = await runnerFor(kind).run(
    { model, start, snapshots, ignored, options },
    { signal, session },
  );
  return { verdict, caveats, summary, session: session?.name };
}

/** A question that no longer fits the model is an answer too, and the others are still asked. */
function asAnswer(error: unknown): Answer {
  if (!(error instanceof InputError)) throw error;
  const { file, line, column, message, lineText } = error.diagnostics[0];
  return { verdict: 'error', summary: lineText ? `${file}:${line}:${column}: ${message}` : message };
}

function previousOf(sessions: readonly SessionSummary[], { name, kind }: SavedQuestion): Rerun['previous'] {
  const last = sessions.findLast((each) => each.origin.question === name && each.kind === kind && !each.running);
  return last ? { session: last.name, verdict: last.verdict } : null;
}

const limitsOf = (options: unknown): string => JSON.stringify(options, ['depth', 'maxStates', 'timeout', 'maxMemory']);

/** To end early is no news where the run was stopped, or the earlier one had other limits, as a resumed session has. */
function hasChanged(
  { path, signal }: RerunRequest,
  saved: SavedQuestion,
  { verdict }: Answer,
  previous: Rerun['previous'],
) {
  if (previous === null || previous.verdict === verdict) return false;
  if (verdict !== 'inconclusive') return true;
  return !signal?.aborted && limitsOf(readSession(path, previous.session).options) === limitsOf(saved.options);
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
