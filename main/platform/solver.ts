// Asks the solver in a worker, which is ended when the time is up or the user stops it.
import { Worker } from 'node:worker_threads';
import { defaultTimeout, type SolveResult } from '../../engine/checkers/solver/data/question.ts';
import { snapshotScript } from '../../engine/execution/script/write-snapshot.ts';
import { InputError } from '../../engine/language/syntax/source.ts';
import type { SolverJob } from '../../engine/questions/common/kind.ts';
import { workerPath } from '../paths.ts';
import type { DiffJob, Job, Report } from './solver-job.ts';

export interface SolveHooks {
  readonly signal?: AbortSignal;
  /** Called several times a second. */
  readonly onProgress?: (seconds: number, stage?: string) => void;
}

const longestTimer = 2 ** 31 - 1;
const progressInterval = 250;
const needsAddressSpace =
  'The solver could not start: it needs more address space than this process may have. ' +
  'Raise the limit, as with `ulimit -v 8000000`: little of that is ever used.';

/** `known` is the answer if the worker is ended before it says anything. */
export function solveInWorker<Result extends SolveResult>(
  { kind, model, start, options }: SolverJob,
  known: Result,
  hooks: SolveHooks,
): Promise<Result> {
  return inWorker({ kind, sources: model.sources, start: snapshotScript(start), options }, known, hooks);
}

export function inWorker<Result extends SolveResult>(
  job: Job | DiffJob,
  known: Result,
  { signal, onProgress }: SolveHooks,
): Promise<Result> {
  let stage: string | undefined;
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
    const ticker = setInterval(() => onProgress?.(seconds(), stage), progressInterval);
    signal?.addEventListener('abort', interrupt);
    if (signal?.aborted) interrupt();
    worker.on('error', (error: NodeJS.ErrnoException) =>
      error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? finish('memory') : fail(error),
    );
    worker.on('message', (report: Report<Result>) => {
      if (report.kind === 'refused') return fail(new InputError(report.diagnostics));
      if (report.kind === 'outOfMemory') return finish('memory');
      if (report.kind === 'noAddressSpace') {
        known = { ...known, notes: [...known.notes, needsAddressSpace] };
        return finish('memory');
      }
      ({ stage } = report.result);
      known = { ...report.result, stage: undefined };
      if (report.kind === 'final') finish(null);
    });
  });
}
