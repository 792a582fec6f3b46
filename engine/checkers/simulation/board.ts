// How threads share the runs. They take them by number, and the lowest that finds something counts, so the answer does
// not depend on who was quicker.
const [nextRun, firstFind, halt, steps, joined] = [0, 1, 2, 3, 4];
const none = 2 ** 31 - 1;

export class Board {
  readonly cells: Int32Array;

  static blank(isShared: boolean): Board {
    const board = new Board(new Int32Array(isShared ? new SharedArrayBuffer(20) : new ArrayBuffer(20)));
    board.cells[firstFind] = none;
    return board;
  }

  constructor(cells: Int32Array) {
    this.cells = cells;
  }

  get found(): number | undefined {
    const run = Atomics.load(this.cells, firstFind);
    return run === none ? undefined : run;
  }

  /** Of all threads, for the progress line alone: it wraps round in the end. */
  get steps(): number {
    return Atomics.load(this.cells, steps) >>> 0;
  }

  /** Whether another thread has begun to take runs. */
  get isJoined(): boolean {
    return Atomics.load(this.cells, joined) === 1;
  }

  join(): void {
    Atomics.store(this.cells, joined, 1);
  }

  /** The next run of so many, if any is still of use. */
  claim(runs: number): number | undefined {
    const run = Atomics.add(this.cells, nextRun, 1);
    return run < runs && this.wants(run) ? run : undefined;
  }

  wants(run: number): boolean {
    return run < Atomics.load(this.cells, firstFind) && Atomics.load(this.cells, halt) === 0;
  }

  countSteps(count: number): void {
    Atomics.add(this.cells, steps, count);
  }

  find(run: number): void {
    for (let known = none; run < known;) {
      const held = Atomics.compareExchange(this.cells, firstFind, known, run);
      if (held === known) return;
      known = held;
    }
  }

  halt(): void {
    Atomics.store(this.cells, halt, 1);
  }
}
