// The machine as a search sees it under Node and in Electron's utility process.
import os from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { Platform, WorkerHandle, WorkerJob } from '../../engine/checkers/explicit/data/platform.ts';
import { workerPath } from '../paths.ts';
import { type HeapGauge, heapHasRoomFor, heapIsFull, newGauge } from './heap-gauges.ts';

const shareOfMemory = 0.6;
/** Electron refuses buffers beyond about 8 GB in one process. */
const electronBudget = 7 * 2 ** 30;

/** Of all searches that run in this process. */
const workerHeaps = new Set<HeapGauge>();

function memoryBudget(): number {
  const machine = Math.min(os.totalmem(), process.constrainedMemory() || Infinity);
  return Math.min(shareOfMemory * machine, process.versions.electron ? electronBudget : Infinity);
}

function startWorker<Sent, Received>(job: WorkerJob): WorkerHandle<Sent, Received> | undefined {
  if (!heapHasRoomFor(workerHeaps.size + 1)) return undefined;
  const { port1: here, port2: there } = new MessageChannel();
  const gauge = newGauge();
  const worker = new Worker(workerPath(import.meta.dirname, 'search'), {
    workerData: { job, port: there, gauge },
    transferList: [there],
  });
  workerHeaps.add(gauge);
  let failure: string | undefined;
  worker.on('error', (error: Error) => (failure = error.message));
  worker.on('exit', (status) => (failure ??= `it exited with status ${status}`));
  return {
    post: (message) => here.postMessage(message),
    poll: () => receiveMessageOnPort(here)?.message as Received | undefined,
    failure: () => failure,
    stop() {
      workerHeaps.delete(gauge);
      here.close();
      void worker.terminate();
    },
  };
}

export const nodePlatform = (): Platform => ({
  cores: os.availableParallelism(),
  memoryBudget: memoryBudget(),
  memoryUsed: () => process.memoryUsage.rss(),
  heapIsFull: () => heapIsFull(workerHeaps),
  pause: nextTurn,
  startWorker,
});
