// The main thread's side of a threaded search.
import type { Platform, WorkerHandle, WorkerJob } from '../data/platform.ts';
import type { SharedVisited, Visited } from '../packed/visited.ts';
import { addTally, type FrontierExpander } from '../space/frontier-expander.ts';
import type { Space } from '../space/space.ts';
import { awaitChange, Control, type Order, type Report, type Round, work } from './round.ts';

interface Member {
  readonly handle: WorkerHandle<Order, Report>;
  isReady: boolean;
  /** How much of the dictionary and of the visited set it has been sent. */
  objects: number;
  entries: number;
  visited?: SharedVisited;
  effort: { runs: number; lookups: number };
}

/** A worker died in the middle of a round, so what it had claimed is lost. */
export class WorkerLost extends Error {
  override readonly name = 'WorkerLost';
}

export class WorkerPool {
  private readonly control = new Int32Array(new SharedArrayBuffer(4 * Control.length));
  private readonly members: Member[] = [];
  private readonly platform: Platform;
  private readonly keep: number;

  constructor(platform: Platform, workers: number, job: Omit<WorkerJob, 'control'>) {
    this.platform = platform;
    this.keep = job.keep;
    for (let count = 0; count < workers; count++) {
      const handle = platform.startWorker?.<Order, Report>({ ...job, control: this.control });
      if (handle)
        this.members.push({ handle, isReady: false, objects: 0, entries: 0, effort: { runs: 0, lookups: 0 } });
    }
  }

  /** The workers that have started. The search never waits for one, and does without any that fails to. */
  ready(): Member[] {
    for (const member of this.members) member.isReady ||= member.handle.poll()?.kind === 'ready';
    return this.members.filter(({ isReady }) => isReady);
  }

  /** How many threads took part, and what the workers did. */
  effort(): { threads: number; runs: number; lookups: number } {
    const helpers = this.members.filter(({ visited }) => visited);
    const sum = (key: 'runs' | 'lookups'): number => helpers.reduce((total, { effort }) => total + effort[key], 0);
    return { threads: 1 + helpers.length, runs: sum('runs'), lookups: sum('lookups') };
  }

  failures(): string[] {
    return this.members.flatMap(({ handle }) => handle.failure() ?? []);
  }

  /** Gives the end of what was claimed, and the batches within it that are still to be done. */
  async run(
    from: number,
    round: Round,
    { space, visited, expander }: { space: Space; visited: Visited; expander: FrontierExpander },
    deadline: number,
  ): Promise<{ end: number; abandoned: number[] }> {
    const { control } = this;
    const members = this.ready();
    Atomics.store(control, Control.next, from);
    Atomics.store(control, Control.halt, 0);
    for (const member of members) member.handle.post(orderFor(member, round, space, visited));
    Atomics.add(control, Control.orders, 1);
    Atomics.notify(control, Control.orders);
    const abandoned = work(round, control, expander, visited, deadline);
    for (const member of members) {
      const report = await this.reportOf(member);
      addTally(expander.tally, report.tally, this.keep);
      abandoned.push(...report.abandoned);
      for (const name of report.covered) space.covered.add(name);
      for (const note of report.unexplored) space.unexplored.add(note);
      member.effort = report;
    }
    return { end: Math.min(round.end, Atomics.load(control, Control.next)), abandoned };
  }

  stop(): void {
    for (const { handle } of this.members) handle.stop();
  }

  private async reportOf({ handle }: Member): Promise<Report & { kind: 'done' }> {
    for (;;) {
      const finished = Atomics.load(this.control, Control.finished);
      const report = handle.poll();
      if (report?.kind === 'done') return report;
      const failure = handle.failure();
      if (failure !== undefined) throw new WorkerLost(failure);
      awaitChange(this.control, Control.finished, finished, 20);
      // A worker's death is an event, so it is seen only after a pause.
      if (Atomics.load(this.control, Control.finished) === finished) await this.platform.pause();
    }
  }
}

function orderFor(member: Member, round: Round, { dictionary }: Space, visited: Visited): Order {
  const added = member.objects < dictionary.objects.size ? [...dictionary.objects.keys()].slice(member.objects) : [];
  const order: Order = {
    round,
    objects: added.map((object) => [object.class.name, object.name]),
    entries: dictionary.entriesFrom(member.entries),
    visited: visited.share(member.visited),
  };
  member.objects = dictionary.objects.size;
  member.entries = dictionary.entryCount;
  member.visited = order.visited ?? member.visited;
  return order;
}
