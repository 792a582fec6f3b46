// The machine as a search sees it under Node and in Electron's utility process.
import os from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { getHeapStatistics } from 'node:v8';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { Platform, WorkerHandle, WorkerJob } from '../../engine/checkers/explicit/data/platform.ts';
import { workerPath } from '../paths.ts';

const shareOfMemory = 0.6;
/** Electron refuses buffers beyond about 8 GB in one process. */
const electronBudget = 7 * 2 ** 30;
/** A growing Map or array needs as much again for a moment. */
const shareOfHeap = 0.6;

function memoryBudget(): number {
  const machine = Math.min(os.totalmem(), process.constrainedMemory() || Infinity);
  return Math.min(shareOfMemory * machine, process.versions.electron ? electronBudget : Infinity);
}

function heapIsFull(): boolean {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  return used > shareOfHeap * limit;
}

function startWorker<Sent, Received>(job: WorkerJob): WorkerHandle<Sent, Received> {
  const { port1: here, port2: there } = new MessageChannel();
  const worker = new Worker(workerPath(import.meta.dirname, 'search'), {
    workerData: { job, port: there },
    transferList: [there],
  });
  let failure: string | undefined;
  worker.on('error', (error: Error) => (failure = error.message));
  worker.on('exit', (status) => (failure ??= `it exited with status ${status}`));
  return {
    post: (message) => here.postMessage(message),
    poll: () => receiveMessageOnPort(here)?.message as Received | undefined,
    failure: () => failure,
    stop() {
      here.close();
      void worker.terminate();
    },
  };
}

export const nodePlatform = (): Platform => ({
  cores: os.availableParallelism(),
  memoryBudget: memoryBudget(),
  memoryUsed: () => process.memoryUsage.rss(),
  heapIsFull,
  pause: nextTurn,
  startWorker,
});
