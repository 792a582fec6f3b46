/** Long work in the host that the user can watch and stop. */
export class Job<Progress> {
  progress = $state.raw<Progress>();
  #controller = $state.raw<AbortController>();
  readonly isRunning = $derived(this.#controller !== undefined);

  async run<Result>(
    work: (options: { signal: AbortSignal; onProgress(progress: Progress): void }) => Promise<Result>,
  ): Promise<Result> {
    this.#controller = new AbortController();
    this.progress = undefined;
    try {
      return await work({ signal: this.#controller.signal, onProgress: (progress) => (this.progress = progress) });
    } finally {
      this.#controller = undefined;
    }
  }

  stop(): void {
    this.#controller?.abort();
  }
}
