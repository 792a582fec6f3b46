// How full the JavaScript heaps of a process's threads are.
import { getHeapStatistics } from 'node:v8';

/** A growing Map or array needs as much again for a moment. */
const shareOfHeap = 0.6;
const megabyte = 2 ** 20;

/** One worker's heap in megabytes, in memory that it shares with the main thread. */
export type HeapGauge = Int32Array;

export const newGauge = (): HeapGauge => new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));

export function updateGauge(gauge: HeapGauge): void {
  Atomics.store(gauge, 0, getHeapStatistics().used_heap_size / megabyte);
}

/** Under Node each thread has the limit to itself. In Electron all share it, and the process dies when it is reached. */
export function heapIsFull(workers: Iterable<HeapGauge>): boolean {
  const { used_heap_size: own, heap_size_limit: limit } = getHeapStatistics();
  const others = process.versions.electron ? [...workers].reduce((sum, gauge) => sum + Atomics.load(gauge, 0), 0) : 0;
  return own + others * megabyte > shareOfHeap * limit;
}

/** A worker gets its copy of all values at once, before its gauge can tell, so each is taken to need this thread's heap. */
export function heapHasRoomFor(workers: number): boolean {
  const { used_heap_size: own, heap_size_limit: limit } = getHeapStatistics();
  return !process.versions.electron || own * (1 + workers) <= shareOfHeap * limit;
}
