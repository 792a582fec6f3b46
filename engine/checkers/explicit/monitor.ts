// Holds a search to its limits of time and memory. Now and then it reports progress, saves a checkpoint and lets the
// caller's events through.
import { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { Limits, Progress, StopReason } from '../common/verdict.ts';
import { plainPlatform, type Platform } from './data/platform.ts';
import type { Checkpoint, GraphRecord, StateBlock } from './data/record.ts';
import type { Explorer } from './explorer.ts';

export interface SearchHooks {
  /** Ends the search as interrupted, with its results so far. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** Called at the start, about once a second, and at the end. */
  readonly onCheckpoint?: (checkpoint: Checkpoint) => void;
  /** A stored search of the same model, start state and question, to go on from. */
  readonly resume?: GraphRecord;
  readonly platform?: Platform;
  /** Start states in place of the question's own. Those that are not valid or not allowed are left out. */
  readonly starts?: Iterable<Snapshot> & { readonly cutShort?: string };
}

const attendMilliseconds = 25;
const progressMilliseconds = 100;
const checkpointMilliseconds = 1000;

export class Monitor {
  readonly platform: Platform;
  /** Seconds, by phase. */
  readonly phases = new Map<string, number>();
  readonly notes: string[] = [];

  readonly hooks: SearchHooks;
  private readonly began = performance.now();
  private readonly deadline: number;
  private readonly memoryLimit: number;
  private nextAttendance = 0;
  private nextProgress = this.began + progressMilliseconds;
  private nextCheckpoint = 0;
  private savedStates: number;
  private savedEntries: number;
  private replaces = false;

  constructor({ timeout = Infinity, maxMemory }: Limits, hooks: SearchHooks) {
    this.hooks = hooks;
    this.platform = hooks.platform ?? plainPlatform;
    this.deadline = this.began + 1000 * timeout;
    this.memoryLimit = maxMemory === undefined ? this.platform.memoryBudget : maxMemory * 2 ** 20;
    this.savedStates = hooks.resume?.frontier.states ?? 0;
    this.savedEntries = hooks.resume?.entries.length ?? 0;
  }

  /** Those of a resumed search's earlier runs included. */
  seconds(): number {
    return (this.hooks.resume?.frontier.seconds ?? 0) + this.secondsOfThisRun();
  }

  /** The next checkpoint takes the place of all earlier ones. */
  beginAnew(): void {
    this.savedStates = this.savedEntries = 0;
    this.replaces = true;
  }

  secondsOfThisRun(): number {
    return (performance.now() - this.began) / 1000;
  }

  timed<T>(phase: string, work: () => T): T {
    const began = performance.now();
    const result = work();
    this.phases.set(phase, (this.phases.get(phase) ?? 0) + (performance.now() - began) / 1000);
    return result;
  }

  canAfford(bytes: number, heldByStates: number): boolean {
    return (
      Math.max(this.platform.memoryUsed(), heldByStates) + bytes <= this.memoryLimit && !this.platform.heapIsFull()
    );
  }

  isDue(): boolean {
    return performance.now() >= this.nextAttendance;
  }

  /** Says why the work must stop, if it must. */
  async attend(explorer: Explorer): Promise<StopReason | null> {
    const { visited, expander, levels } = explorer;
    const now = performance.now();
    if (now >= this.nextCheckpoint) this.checkpoint(explorer);
    if (now >= this.nextProgress) {
      const { transitions, found } = expander.tally;
      this.hooks.onProgress?.({
        states: visited.count,
        transitions,
        found,
        depth: levels.length - 1,
        seconds: this.seconds(),
      });
      this.nextProgress = now + progressMilliseconds;
    }
    return this.pause(visited.bytes);
  }

  /** Lets events through, and says why the work must stop, if it must. */
  async pause(heldByStates: number): Promise<StopReason | null> {
    await this.platform.pause();
    this.nextAttendance = performance.now() + attendMilliseconds;
    if (this.hooks.signal?.aborted) return 'interrupt';
    if (performance.now() >= this.deadline) return 'time';
    return this.canAfford(0, heldByStates) ? null : 'memory';
  }

  checkpoint(explorer: Explorer): void {
    const { onCheckpoint } = this.hooks;
    const { visited, space } = explorer;
    if (onCheckpoint && explorer.isConsistent) {
      const blocks: StateBlock[] = [];
      for (let first = this.savedStates; first < visited.count; first += blocks[blocks.length - 1].parents.length) {
        blocks.push(visited.blockFrom(first));
      }
      const entries = space.dictionary.entriesFrom(this.savedEntries);
      this.timed('save', () =>
        onCheckpoint({ replaces: this.replaces, entries, blocks, frontier: explorer.frontier() }),
      );
      this.replaces = false;
      this.savedStates = visited.count;
      this.savedEntries += entries.length;
    }
    this.nextCheckpoint = performance.now() + checkpointMilliseconds;
  }
}
