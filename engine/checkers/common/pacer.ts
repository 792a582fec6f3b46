export interface PaceHooks {
  readonly signal?: AbortSignal;
  readonly platform?: { pause(): Promise<void>; heapIsFull(): boolean };
}

const pauseMilliseconds = 25;

/** Lets a long loop be stopped, by the user, by a limit of time, or before the memory runs out. */
export class Pacer {
  stoppedBy: 'time' | 'interrupt' | 'memory' | null = null;
  readonly #began = performance.now();
  readonly #timeout: number;
  readonly #hooks: PaceHooks;
  #due = 0;

  /** `timeout` is in seconds. */
  constructor(timeout: number | undefined, hooks: PaceHooks) {
    this.#timeout = timeout ?? Infinity;
    this.#hooks = hooks;
  }

  get seconds(): number {
    return (performance.now() - this.#began) / 1000;
  }

  /** Whether it is time to call `goesOn`. */
  get isDue(): boolean {
    return this.stoppedBy !== null || performance.now() >= this.#due;
  }

  /** Lets the caller's events through. */
  async goesOn(): Promise<boolean> {
    const { signal, platform } = this.#hooks;
    await (platform?.pause() ?? new Promise((resolve) => setTimeout(resolve)));
    this.#due = performance.now() + pauseMilliseconds;
    this.stoppedBy ??= signal?.aborted ? 'interrupt' : this.seconds > this.#timeout ? 'time' : null;
    if (platform?.heapIsFull()) this.stoppedBy ??= 'memory';
    return this.stoppedBy === null;
  }
}
