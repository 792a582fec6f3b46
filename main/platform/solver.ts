// Asks the solver in a worker, which is ended when the time is up or the user stops it.
import { Worker } from 'node:worker_threads';
import {
  defaultTimeout,
  type FindOptions,
  type FindResult,
  type ProveOptions,
  type ProveResult,
  type SolveResult,
} from '../../engine/checkers/solver/data/question.ts';
import { resultBase, settingOf } from '../../engine/checkers/solver/problem/setting.ts';
import { Snapshot } from '../../engine/execution/runtime/snapshot.ts';
import { snapshotScript } from '../../engine/execution/script/write-snapshot.ts';
import type { Model } from '../../engine/language/model/model.ts';
import { InputError } from '../../engine/language/syntax/source.ts';
import { workerPath } from '../paths.ts';
import type { Job, Report } from './solver-job.ts';

export interface SolveHooks {
  readonly signal?: AbortSignal;
  /** Called several times a second. */
  readonly onProgress?: (seconds: number) => void;
}

const longestTimer = 2 ** 31 - 1;
const progressInterval = 250;

const sourceOf = ({ sources: [own, ...imports] }: Model): Job['model'] => ({ ...own, imports });

/** `known` is the answer if the worker is ended before it says anything. */
function ask<Result extends SolveResult>(job: Job, known: Result, { signal, onProgress }: SolveHooks): Promise<Result> {
  const began = performance.now();
  const seconds = (): number => (performance.now() - began) / 1000;
  const resourceLimits = { stackSizeMb: 64 };
  const worker = new Worker(workerPath(import.meta.dirname, 'solve'), { workerData: job, resourceLimits });
  return new Promise<Result>((resolve, reject) => {
    const end = (): void => {
      clearTimeout(timer);
      clearInterval(ticker);
      signal?.removeEventListener('abort', interrupt);
      void worker.terminate();
    };
    const finish = (stoppedBy: SolveResult['stoppedBy']): void => {
      end();
      resolve({ ...known, stoppedBy, seconds: seconds() });
    };
    const fail = (error: Error): void => {
      end();
      reject(error);
    };
    const interrupt = (): void => finish('interrupt');
    const timer = setTimeout(
      () => finish('time'),
      Math.min((job.options.timeout ?? defaultTimeout) * 1000, longestTimer),
    );
    const ticker = setInterval(() => onProgress?.(seconds()), progressInterval);
    signal?.addEventListener('abort', interrupt);
    if (signal?.aborted) interrupt();
    worker.on('error', (error: NodeJS.ErrnoException) =>
      error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? finish('memory') : fail(error),
    );
    worker.on('message', (report: Report<Result>) => {
      if (report.kind === 'refused') return fail(new InputError(report.diagnostics));
      if (report.kind === 'outOfMemory') return finish('memory');
      known = report.result;
      if (report.kind === 'final') finish(null);
    });
  });
}

/** A snapshot that has all that `start` has. Rejects with an `InputError` for what cannot be asked. */
export async function findSnapshot(start: Snapshot, options: FindOptions, hooks: SolveHooks = {}): Promise<FindResult> {
  const known: FindResult = {
    verdict: 'inconclusive',
    snapshots: [],
    exhausted: false,
    ...resultBase(settingOf(start, options)),
  };
  return ask({ kind: 'find', model: sourceOf(start.model), start: snapshotScript(start), options }, known, hooks);
}

/** Rejects with an `InputError` for what cannot be asked. */
export async function proveInScope(model: Model, options: ProveOptions, hooks: SolveHooks = {}): Promise<ProveResult> {
  const about = options.property === undefined && !options.independent ? 'steps' : 'states';
  const known: ProveResult = { verdict: 'inconclusive', ...resultBase(settingOf(new Snapshot(model), options), about) };
  return ask({ kind: 'prove', model: sourceOf(model), options }, known, hooks);
}
