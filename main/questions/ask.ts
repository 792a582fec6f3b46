// Runs a question of any kind on this machine, and keeps its answer as a session.
import path from 'node:path';
import type { Readable } from 'node:stream';
import type { Progress } from '../../engine/checkers/common/verdict.ts';
import type { GraphRecord } from '../../engine/checkers/explicit/data/record.ts';
import { type Answer, runQuestion } from '../../engine/questions/common/answer.ts';
import type { QuestionKind, RunContext, World } from '../../engine/questions/common/kind.ts';
import { mapOptions, type NamedState } from '../../engine/questions/common/options.ts';
import { linesOf } from '../platform/file-lines.ts';
import { nodePlatform } from '../platform/platform.ts';
import type { AskedQuestion } from '../store/new-session.ts';
import type { Recording } from '../store/recording.ts';
import type { SessionOrigin } from '../store/session.ts';

export interface SessionPlace {
  readonly projectPath: string;
  readonly name: string;
  readonly origin?: SessionOrigin;
}

export interface AskHooks {
  /** Ends the work early, with an inconclusive answer. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** Work that has no counts to give says how long it has taken, and perhaps what it is at. */
  readonly onSeconds?: (seconds: number, stage?: string) => void;
  /** What the path `-` stands for. */
  readonly input?: () => Readable;
  /** Where to keep the answer. */
  readonly session?: SessionPlace;
}

function contextFor({ signal, onProgress, onSeconds, input }: AskHooks): RunContext {
  return {
    signal,
    onProgress,
    platform: nodePlatform(),
    readLines: (file) => linesOf(file, { signal, input }),
    solve: async (job, known) =>
      (await import('../platform/solver.ts')).solveInWorker(job, known, { signal, onProgress: onSeconds }),
    simulateElsewhere: async (job, end) => (await import('../platform/simulation.ts')).simulateInWorker(job, end),
    searchWithMaude: async ({ model, start }, question) =>
      (await import('../platform/maude-search.ts')).searchWithMaude(model, start, question, signal, onProgress),
  };
}

/** What could not be saved is refused now, before the work is done. */
export async function recordingFor<Options extends object, Result>(
  kind: QuestionKind<Options, Result>,
  { model, start }: World,
  options: Options,
  place: SessionPlace | undefined,
): Promise<Recording | undefined> {
  if (!place) return undefined;
  const { beginSession } = await import('../store/recording.ts');
  const savedWith: AskedQuestion['savedWith'] = (adopt) =>
    mapOptions(kind.options, kind.saved?.(options) ?? options, (value, { type }) => {
      if (type.kind === 'files') return (value as string[]).map((file) => (file === '-' ? file : path.resolve(file)));
      const state = value as NamedState;
      return type.kind === 'state' ? { ...state, label: adopt(state.script, state.label ?? 'goal') } : value;
    });
  return beginSession(
    place.projectPath,
    place.name,
    { kind: kind.name, model, start, options, savedWith },
    place.origin,
  );
}

/** The recording is finished with the answer, and closed whatever happens. */
export async function recorded<Given extends Answer<object>>(
  recording: Recording | undefined,
  work: () => Promise<Given>,
): Promise<Given> {
  try {
    const answer = await work();
    const { options, result, graph, ...outcome } = answer;
    recording?.finish(outcome, result);
    return answer;
  } finally {
    recording?.close();
  }
}

export async function askQuestion<Options extends object, Result>(
  kind: QuestionKind<Options, Result>,
  world: World,
  options: Options,
  hooks: AskHooks = {},
): Promise<Answer<Options, Result>> {
  const recording = await recordingFor(kind, world, options, hooks.session);
  const context = { ...contextFor(hooks), onCheckpoint: recording?.onCheckpoint };
  return recorded(recording, () => runQuestion(kind, world, options, context));
}

export interface Resumption extends World {
  readonly kind: QuestionKind;
  readonly options: object;
  readonly resume: GraphRecord;
  readonly recording: Recording;
}

export function resumeQuestion(
  { kind, options, resume, recording, ...world }: Resumption,
  hooks: AskHooks = {},
): Promise<Answer> {
  const context = { ...contextFor(hooks), resume, onCheckpoint: recording.onCheckpoint };
  return recorded(recording, () => runQuestion(kind, world, options, context));
}
