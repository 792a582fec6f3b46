// Breadth-first exploration, level by level, within limits. It can be stopped at any round and taken up again.
import { snapshotScript } from '../../execution/script/write-snapshot.ts';
import { TooManyCandidates } from '../../execution/steps/candidates.ts';
import type { Plan } from '../../execution/steps/plan.ts';
import { planTarget } from '../../execution/steps/target.ts';
import { InputError } from '../../language/syntax/source.ts';
import type { StopReason } from '../common/verdict.ts';
import type { Question } from './data/question.ts';
import { type Frontier, type GraphRecord, packingOf } from './data/record.ts';
import type { Monitor } from './monitor.ts';
import { loadStates, PackedGraph } from './packed-graph.ts';
import { Outgrown } from './packed/dictionary.ts';
import { Visited } from './packed/visited.ts';
import { FrontierExpander } from './space/frontier-expander.ts';
import { Space } from './space/space.ts';
import { addStart, packedStarts } from './space/starts.ts';
import { errorOf, isValid, Status } from './space/state-checker.ts';
import { WorkerLost, WorkerPool } from './threads/worker-pool.ts';

/** Workers take a tenth of a second to start, so they are started once this many states wait to be expanded. */
const waitingWorthWorkers = 4000;
/** A round has to outlast a few messages. */
const statesWorthARound = 1024;
const largestBatch = 64;
const mostBatchesInClaim = 64;
const roundMilliseconds = 40;
/** A stored search can list this many solutions later, however few were asked for. */
const fewestKept = 200;

export class Explorer {
  readonly space: Space;
  readonly visited: Visited;
  readonly expander: FrontierExpander;
  pool?: WorkerPool;
  expanded = 0;
  /** Their number, where they are not just the question's own state. */
  private starts?: number;
  /** The first state at each depth; while a level is expanded, the last is where the next one begins. */
  readonly levels: number[] = [0];
  /** False once a fault has left the counts ahead of `expanded`, so that they must not be stored. */
  isConsistent = true;

  private readonly question: Question;
  private readonly monitor: Monitor;
  private readonly keep: number;
  private readonly threads: number;
  /** As many states as took a round's time when last measured. */
  private statesInRound = statesWorthARound;

  /** For a checker that looks at all states, one by one. */
  static of(plan: Plan, question: Question, monitor: Monitor): Explorer {
    const { resume, starts } = monitor.hooks;
    const hasOtherStarts = starts !== undefined || resume?.frontier.starts !== undefined;
    return new Explorer(
      new Space(plan, planTarget(plan), { entries: resume?.entries, packing: packingOf(resume), hasOtherStarts }),
      question,
      monitor,
      resume,
    );
  }

  constructor(space: Space, question: Question, monitor: Monitor, resume?: GraphRecord) {
    const { show = 20 } = question;
    this.space = space;
    this.question = question;
    this.monitor = monitor;
    this.keep = show === 'all' ? Infinity : Math.max(show, fewestKept);
    this.threads = monitor.platform.startWorker ? (question.threads ?? monitor.platform.cores) : 1;
    this.visited = resume ? loadStates(space, resume) : new Visited(space.width);
    this.expander = new FrontierExpander(space, this.visited, this.keep);
    if (resume) this.restore(resume);
    else if (monitor.hooks.starts) this.beginIn(monitor.hooks.starts);
    else this.begin();
  }

  get isDone(): boolean {
    return this.expanded === this.visited.count;
  }

  /** The depth of the next state to expand. */
  get depth(): number {
    const last = this.levels.length - 1;
    return this.expanded >= this.levels[last] ? last : last - 1;
  }

  /** As far as it has come. */
  graph(): PackedGraph {
    const { visited } = this;
    return new PackedGraph(
      this.space,
      this.question,
      { frontier: this.frontier(), blockOf: (state) => visited.blockFrom(state) },
      visited,
    );
  }

  frontier(): Frontier {
    const { count } = this.visited;
    const { transitions, errors, found, findings } = this.expander.tally;
    return {
      states: count,
      starts: this.starts,
      expanded: this.expanded,
      levels: this.levels.filter((first) => first < count),
      transitions,
      errors: { ...errors },
      found,
      findings: [...findings],
      unexplored: [...this.space.unexplored],
      covered: [...this.space.covered],
      symmetry: this.space.groups !== undefined,
      derivesArguments: this.space.plan.domains.derivesArguments,
      packing: this.space.packing === 1 ? undefined : this.space.packing,
      seconds: this.monitor.seconds(),
    };
  }

  /** Expands the states nearer than `depth`, until `solutions` are found or `enough` states expanded. Says what stopped it, unless it is done. */
  async explore(depth: number, solutions: number, enough = Infinity): Promise<StopReason | null> {
    try {
      while (!this.isDone) {
        if (this.expander.tally.found >= solutions || this.expanded >= enough) return 'solutions';
        if (this.depth >= depth) return 'depth';
        const stop = (this.monitor.isDue() ? await this.monitor.attend(this) : null) ?? this.makeRoom();
        if (stop) return stop;
        if (this.expanded === this.levels.at(-1)) this.levels.push(this.visited.count);
        const pool = this.poolForNow();
        if (pool) await this.expandTogether(pool, solutions);
        else if (!this.expandAlone()) return 'states';
      }
      return null;
    } catch (error) {
      if (!(error instanceof RangeError || error instanceof TooManyCandidates || error instanceof WorkerLost))
        throw error;
      if (!(error instanceof WorkerLost)) this.monitor.notes.push(error.message);
      return 'memory';
    }
  }

  /** The states not yet expanded in which every candidate is refused. With `all`, none unless each is one. */
  async deadEnds(all: boolean): Promise<number[]> {
    const { space, visited } = this;
    const found: number[] = [];
    for (let state = this.expanded; state < visited.count; state++) {
      if (this.monitor.isDue() && (await this.monitor.attend(this))) break;
      const moves = space.withRoom(() => {
        visited.widen(this.space.width);
        space.batch.clear();
        return space.expand(visited.wordsOf(state), visited.offsetOf(state), state);
      });
      if (!moves) found.push(state);
      else if (all) return [];
    }
    return found;
  }

  private begin(): void {
    const { space, visited, expander } = this;
    addStart(visited, new Int32Array(space.width));
    if (space.startStatus === Status.goal) expander.find(0);
    if (isValid(space.startStatus)) return;
    expander.fail(0, undefined, errorOf(space.startStatus));
    this.expanded = 1;
  }

  private beginIn(starts: NonNullable<Monitor['hooks']['starts']>): void {
    const { space, visited, expander } = this;
    for (const words of packedStarts(space, starts)) {
      if (addStart(visited, words) && space.checker.statusOf(words, 0) === Status.goal)
        expander.find(visited.count - 1);
    }
    if (starts.cutShort) space.unexplored.add(starts.cutShort);
    else if (visited.count === 0) throw InputError.about('--from', 'None of the start states is valid and allowed.');
    this.starts = visited.count;
  }

  /** Ends its threads. */
  stop(): void {
    this.pool?.stop();
  }

  private restore(record: GraphRecord): void {
    const { space } = this;
    this.starts = record.frontier.starts;
    const { states, expanded, levels, transitions, errors, found, findings, covered, unexplored } = record.frontier;
    this.expanded = expanded;
    this.levels.length = 0;
    for (const first of levels) this.levels.push(first);
    if (expanded > (levels.at(-1) ?? 0)) this.levels.push(states);
    this.expander.tally = { transitions, errors: { ...errors }, found, findings: [...findings] };
    for (const name of covered) space.covered.add(name);
    for (const note of unexplored) space.unexplored.add(note);
  }

  private makeRoom(): StopReason | null {
    const { visited } = this;
    visited.widen(this.space.width);
    if (visited.count < visited.comfortable) return null;
    // Room for a quarter more lets a round run on for a while.
    const wanted = visited.count + Math.min(1 << 18, 1 + (visited.count >> 2));
    if (!this.monitor.canAfford(visited.bytesToReserve(wanted), visited.bytes)) return 'memory';
    this.monitor.timed('grow', () => visited.reserve(wanted));
    return null;
  }

  private levelEnd(): number {
    return this.levels[this.levels.length - 1];
  }

  /** Small searches go a state at a time, so that they stop as soon as they can. */
  private batchLength(): number {
    return Math.max(1, Math.min(largestBatch, this.expanded >> 6));
  }

  private poolForNow(): WorkerPool | undefined {
    const { space, visited, question } = this;
    const { fewestShared } = this.monitor.platform;
    if (this.threads === 1) return undefined;
    if (
      (!this.pool && visited.count - this.expanded < (fewestShared ?? waitingWorthWorkers)) ||
      this.statesLeftToPool() <= visited.count
    )
      return undefined;
    this.pool ??= new WorkerPool(this.monitor.platform, this.threads - 1, {
      sources: space.plan.model.sources,
      startScript: snapshotScript(space.plan.start),
      question,
      hasOtherStarts: this.starts !== undefined,
      symmetry: space.groups !== undefined,
      derivesArguments: space.plan.domains.derivesArguments,
      packing: space.packing,
      keep: this.keep,
    });
    return this.levelEnd() - this.expanded >= (fewestShared ?? statesWorthARound) && this.pool.ready().length
      ? this.pool
      : undefined;
  }

  /** The last steps to the limit on states are taken by one thread, which can stop exactly. */
  private statesLeftToPool(batchesInClaim = 1): number {
    const mostAddedAfterHalt = this.threads * batchesInClaim * largestBatch * this.space.candidates.length;
    return (this.question.maxStates ?? Infinity) - mostAddedAfterHalt;
  }

  private expandAlone(): boolean {
    const { maxStates = Infinity } = this.question;
    const from = this.expanded;
    let to = Math.min(this.levelEnd(), from + this.batchLength());
    while (!this.expandWithRoom(from, to, maxStates)) {
      if (to === from + 1) return false;
      to = from + ((to - from) >> 1);
    }
    this.expanded = to;
    return true;
  }

  private async expandTogether(pool: WorkerPool, solutions: number): Promise<void> {
    const { expanded, visited, threads } = this;
    const batchesInClaim = this.statesLeftToPool(mostBatchesInClaim) > visited.count ? mostBatchesInClaim : 1;
    const round = {
      end: Math.min(this.levelEnd(), expanded + this.statesInRound),
      threads,
      batch: this.batchLength(),
      batchesInClaim,
      enoughStates: Math.min(visited.comfortable, this.statesLeftToPool(batchesInClaim)),
      enoughFound: solutions - this.expander.tally.found,
    };
    this.isConsistent = false;
    const began = performance.now();
    const { end, abandoned } = await pool.run(expanded, round, this, began + 2 * roundMilliseconds);
    this.space.fit();
    for (const from of abandoned) this.expandWithRoom(from, Math.min(end, from + round.batch), Infinity);
    const fitting = Math.floor(((end - expanded) * roundMilliseconds) / (performance.now() - began));
    this.statesInRound = Math.max(statesWorthARound, Math.min(4 * this.statesInRound, fitting));
    this.expanded = end;
    this.isConsistent = true;
  }

  private expandWithRoom(from: number, to: number, maxStates: number): boolean {
    const { space, visited, expander } = this;
    for (;;) {
      visited.widen(this.space.width);
      const { capacity } = visited;
      try {
        if (expander.expandAll(from, to, Math.min(capacity, maxStates))) return true;
        if (maxStates <= capacity) return false;
        visited.reserve(capacity + 1);
      } catch (error) {
        if (!(error instanceof Outgrown)) throw error;
        space.grow(error);
      }
    }
  }
}
