// Encodes and solves one question. All of that blocks, so it has a thread of its own.
import { parentPort, workerData } from 'node:worker_threads';
import type { FindResult, ProveResult } from '../../engine/checkers/solver/data/question.ts';
import { find } from '../../engine/checkers/solver/find.ts';
import { prove } from '../../engine/checkers/solver/prove.ts';
import { loadSnapshot } from '../../engine/execution/script/load-snapshot.ts';
import { InputError } from '../../engine/language/syntax/source.ts';
import { modelOf } from '../host/models.ts';
import type { Job, Report } from './solver-job.ts';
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
