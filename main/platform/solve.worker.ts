// Encodes and solves one question. All of that blocks, so it has a thread of its own.
import { parentPort, workerData } from 'node:worker_threads';
import { loadSnapshot } from '../../engine/execution/script/load-snapshot.ts';
import { InputError } from '../../engine/language/syntax/source.ts';
import { requireKind } from '../../engine/questions/kinds.ts';
import { portable } from './model-sources.ts';
import type { Job, Report } from './solver-job.ts';
import { loadStoredModel } from './stored-model.ts';
import { loadZ3 } from './z3.ts';

const report = (message: Report): void => parentPort?.postMessage(message);

/** WebAssembly reserves all the addresses that it could ever use before it starts. */
function unlessOutOfRoom(error: unknown): undefined {
  if (!(error instanceof RangeError)) throw error;
}

async function answer(job: Job): Promise<void> {
  const solver = await loadZ3().catch(unlessOutOfRoom);
  if (!solver) return report({ kind: 'noAddressSpace' });
  const interim = (result: unknown): void => report({ kind: 'interim', result });
  try {
    const [own, ...imports] = job.sources;
    const { model } = loadStoredModel(portable({ ...own, imports }));
    const start = loadSnapshot(model, { path: '--from', text: job.start });
    const { default: runner } = await requireKind(job.kind).load();
    const result = runner.solve?.({ model, start }, job.options, solver, interim);
    report({ kind: 'final', result });
  } catch (error) {
    if (error instanceof InputError) report({ kind: 'refused', diagnostics: error.diagnostics });
    else if (error instanceof Error && /\bOOM\b|out of memory/.test(error.message)) report({ kind: 'outOfMemory' });
    else throw error;
  }
}

void answer(workerData as Job);
