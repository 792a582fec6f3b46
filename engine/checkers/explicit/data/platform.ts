// What a search asks of the machine that it runs on. The engine starts no thread and reads no gauge by itself.
import type { SourceFile } from '../../../language/syntax/source.ts';
import type { Question } from './question.ts';
import type { Packing } from './record.ts';

/** One end of a line between two threads. Messages are cloned, and shared buffers stay shared. */
export interface Channel<Sent, Received> {
  post(message: Sent): void;
  /** The next message, without waiting. */
  poll(): Received | undefined;
}

/** All that a worker needs to build its own copy of the search. */
export interface WorkerJob {
  /** The model's own file, then its imports. */
  readonly sources: readonly SourceFile[];
  readonly startScript: string;
  readonly question: Question;
  readonly hasOtherStarts: boolean;
  readonly symmetry: boolean;
  readonly derivesArguments: boolean;
  readonly packing: Packing;
  readonly keep: number;
  /** Shared by all threads of the search. */
  readonly control: Int32Array;
}

export interface WorkerHandle<Sent, Received> extends Channel<Sent, Received> {
  /** Why the worker ended, if it did so unasked. */
  failure(): string | undefined;
  stop(): void;
}

export interface Platform {
  readonly cores: number;
  /** How many states must wait before threads share them, where the usual numbers do not suit. */
  readonly fewestShared?: number;
  /** Bytes that a search may use unless told otherwise. */
  readonly memoryBudget: number;
  /** Bytes that the process holds. */
  memoryUsed(): number;
  /** Whether the JavaScript heap, which holds the distinct values, is close to its limit. */
  heapIsFull(): boolean;
  /** Lets waiting events be handled. */
  pause(): Promise<void>;
  /** Starts a thread that calls `serveRounds` with the job, if there is room for one. */
  startWorker?<Sent, Received>(job: WorkerJob): WorkerHandle<Sent, Received> | undefined;
}

/** One thread, and no gauges: the limit on memory counts the states alone. */
export const plainPlatform: Platform = {
  cores: 1,
  memoryBudget: 2 ** 31,
  memoryUsed: () => 0,
  heapIsFull: () => false,
  pause: () => new Promise((resolve) => setTimeout(resolve)),
};
