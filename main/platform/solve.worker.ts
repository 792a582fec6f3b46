// Encodes and solves one question. All of that blocks, so it has a thread of its own.
import { parentPort, workerData } from 'node:worker_threads';
import type { Solver } from '../../engine/checkers/solver/smt/session.ts';
import { loadSnapshot } from '../../engine/execution/script/load-snapshot.ts';
import type { Model } from '../../engine/language/model/model.ts';
import { InputError } from '../../engine/language/syntax/source.ts';
import { requireKind } from '../../engine/questions/kinds.ts';
import { portable } from './model-sources.ts';
import type { DiffJob, Job, Report } from './solver-job.ts';
import { loadStoredModel } from './stored-model.ts';
import { loadZ3 } from './z3.ts';

const report = (message: Report): void => parentPort?.postMessage(message);

const interim = (result: unknown): void => report({ kind: 'interim', result });

const modelOf = ([own, ...imports]: Job['sources']): Model => loadStoredModel(portable({ ...own, imports })).model;

async function solve(job: Job | DiffJob, solver: Solver): Promise<unknown> {
  const model = modelOf(job.sources);
  if ('otherSources' in job) {
    const { diffModels } = await import('../../engine/checkers/diff/diff.ts');
    return diffModels(model, modelOf(job.otherSources), job.options, solver, interim);
  }
  const start = loadSnapshot(model, { path: '--from', text: job.start });
  const { default: runner } = await requireKind(job.kind).load();
  return runner.solve?.({ model, start }, job.options, solver, interim);
}

/** WebAssembly reserves all the addresses that it could ever use before it starts. */
function unlessOutOfRoom(error: unknown): undefined {
  if (!(error instanceof RangeError)) throw error;
}

async function answer(job: Job | DiffJob): Promise<void> {
  const solver = await loadZ3().catch(unlessOutOfRoom);
  if (!solver) return report({ kind: 'noAddressSpace' });
  try {
    const result = await solve(job, solver);
    report({ kind: 'final', result });
  } catch (error) {
    if (error instanceof InputError) report({ kind: 'refused', diagnostics: error.diagnostics });
    else if (error instanceof Error && /\bOOM\b|out of memory/.test(error.message)) report({ kind: 'outOfMemory' });
    else throw error;
  }
}

void answer(workerData as Job | DiffJob);
