// Encodes and solves one question. All of that blocks, so it has a thread of its own.
import { parentPort, workerData } from 'node:worker_threads';
import { loadSnapshot } from '../../engine/script/load-snapshot.ts';
import { find } from '../../engine/solve/find.ts';
import { prove } from '../../engine/solve/prove.ts';
import type { FindResult, ProveResult } from '../../engine/solve/question.ts';
import { InputError } from '../../engine/syntax/source.ts';
import { modelOf } from '../host/models.ts';
import type { Job, Report } from './job.ts';
import { loadZ3 } from './z3.ts';

const report = (message: Report): void => parentPort?.postMessage(message);

async function answer(job: Job): Promise<void> {
  const solver = await loadZ3();
  const interim = (result: FindResult | ProveResult): void => report({ kind: 'interim', result });
  try {
    const model = modelOf(job.model);
    const result =
      job.kind === 'find'
        ? find(loadSnapshot(model, { path: '--from', text: job.start }), job.options, solver, interim)
        : prove(model, job.options, solver, interim);
    report({ kind: 'final', result });
  } catch (error) {
    if (error instanceof InputError) report({ kind: 'refused', diagnostics: error.diagnostics });
    else if (error instanceof Error && /\bOOM\b|out of memory/.test(error.message)) report({ kind: 'outOfMemory' });
    else throw error;
  }
}

void answer(workerData as Job);
