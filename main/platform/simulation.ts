import { Worker } from 'node:worker_threads';
import type { SimulateElsewhere } from '../../engine/checkers/simulation/question.ts';
import { workerPath } from '../paths.ts';

export const simulateInWorker: SimulateElsewhere = (job, signal) =>
  new Promise((resolve, reject) => {
    if (signal.aborted) return;
    const worker = new Worker(workerPath(import.meta.dirname, 'simulation'), { workerData: job });
    worker.once('message', resolve).once('error', reject);
    worker.once('exit', (status) => signal.aborted || reject(new Error(`it exited with status ${status}`)));
    signal.addEventListener('abort', () => void worker.terminate());
  });
