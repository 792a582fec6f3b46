// The other threads of a simulation.
import type { StopReason } from '../common/verdict.ts';
import type { Monitor } from '../explicit/monitor.ts';
import type { Board } from './board.ts';
import type { SimulateElsewhere, SimulationJob, Tally } from './question.ts';

/** A thread takes about as long to start. */
const secondsWorthThreads = 0.15;
const waitMilliseconds = 5;

export class Crew {
  /** Sentences on threads that ended before their work did. */
  readonly failures: string[] = [];

  private readonly board: Board;
  private readonly begin: () => Promise<Tally> | undefined;
  private readonly dismissal = new AbortController();
  private readonly tallies: Tally[] = [];
  private unstarted: number;
  private busy = 0;

  constructor(board: Board, job: SimulationJob, size: number, elsewhere: SimulateElsewhere | undefined) {
    this.board = board;
    this.begin = () => elsewhere?.(job, this.dismissal.signal);
    this.unstarted = size;
  }

  /** Starts the threads, once the work has taken long enough. */
  startAfter(seconds: number): void {
    for (; seconds >= secondsWorthThreads && this.unstarted > 0; this.unstarted--) {
      this.busy++;
      void this.begin()
        ?.then((tally) => this.tallies.push(tally))
        .catch((error: Error) => this.failures.push(`A worker thread ended: ${error.message}`))
        .finally(() => this.busy--);
    }
  }

  /** Waits for the runs that are under way, and says what cut them short. */
  async finish(monitor: Monitor, stoppedBy: StopReason | null): Promise<StopReason | null> {
    let stop = stoppedBy;
    // A thread that joins from now on finds no run left to take.
    for (; this.busy > 0 && this.board.isJoined; stop ??= await monitor.pause(0)) {
      if (stop) this.board.halt();
      await new Promise((resolve) => setTimeout(resolve, waitMilliseconds));
    }
    return stop;
  }

  dismiss(): void {
    this.board.halt();
    this.dismissal.abort();
  }

  addTo(sum: Tally): Tally {
    for (const { runs, steps, longest, errors, marks, unexplored } of this.tallies) {
      sum.runs += runs;
      sum.steps += steps;
      sum.longest = Math.max(sum.longest, longest);
      for (const kind of ['post', 'inv', 'runtime'] as const) sum.errors[kind] += errors[kind];
      for (const mark of marks) sum.marks.add(mark);
      for (const note of unexplored) sum.unexplored.add(note);
    }
    return sum;
  }
}
