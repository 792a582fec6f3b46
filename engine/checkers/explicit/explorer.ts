// Breadth-first exploration, level by level, within limits. It can be stopped at any round and taken up again.
import { snapshotScript } from '../../execution/script/write-snapshot.ts';
import { TooManyCandidates } from '../../execution/steps/candidates.ts';
import type { Question, StopReason } from './data/question.ts';
import type { Frontier, GraphRecord } from './data/record.ts';
import type { Watch } from './monitor.ts';
import { loadStates, StateGraph } from './packed-graph.ts';
import { Outgrown } from './packed/dictionary.ts';
import { hashWords, Visited } from './packed/visited.ts';
import { Sweeper } from './space/frontier-expander.ts';
import type { Space } from './space/space.ts';
import { errorOf, isValid, Standing } from './space/state-checker.ts';
import { Team, WorkerLost } from './threads/worker-pool.ts';

/** Workers take a tenth of a second to start, so they are started once this many states wait to be expanded. */
const waitingWorthWorkers = 4000;
/** A round has to outlast a few messages. */
const statesWorthARound = 1024;
const largestSweep = 64;
const mostSweepsInClaim = 64;
const roundMilliseconds = 40;
/** A stored search can list this many solutions later, however few were asked for. */
const fewestKept = 200;

export class Explorer {
  readonly space: Space;
  readonly visited: Visited;
  readonly sweeper: Sweeper;
  team?: Team;
  expanded = 0;
  /** The first state at each depth; while a level is expanded, the last is where the next one begins. */
  readonly levels: number[] = [0];
  /** False once a fault has left the counts ahead of `expanded`, so that they must not be stored. */
  isConsistent = true;

  private readonly question: Question;
  private readonly watch: Watch;
  private readonly keep: number;
  private readonly threads: number;
  /** As many states as took a round's time when last measured. */
  private statesInRound = statesWorthARound;

  constructor(space: Space, question: Question, watch: Watch, resume?: GraphRecord) {
    const { show = 20 } = question;
    this.space = space;
    this.question = question;
    this.watch = watch;
    this.keep = show === 'all' ? Infinity : Math.max(show, fewestKept);
    this.threads = watch.platform.startWorker ? (question.threads ?? watch.platform.cores) : 1;
    this.visited = resume ? loadStates(space, resume) : new Visited(space.width);
    this.sweeper = new Sweeper(space, this.visited, this.keep);
    if (resume) this.restore(resume);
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
  graph(): StateGraph {
    const { visited } = this;
    return new StateGraph(
      this.space,
      this.question,
      { frontier: this.frontier(), blockOf: (state) => visited.blockFrom(state) },
      visited,
    );
  }

  frontier(): Frontier {
    const { count } = this.visited;
    const { transitions, errors, found, findings } = this.sweeper.tally;
    return {
      states: count,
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
      seconds: this.watch.seconds(),
    };
  }

  /** Expands the states nearer than `depth`, until `solutions` are found or `enough` states expanded. Says what stopped it, unless it is done. */
  async explore(depth: number, solutions: number, enough = Infinity): Promise<StopReason | null> {
    try {
      while (!this.isDone) {
        if (this.sweeper.tally.found >= solutions || this.expanded >= enough) return 'solutions';
        if (this.depth >= depth) return 'depth';
        const stop = (this.watch.isDue() ? await this.watch.attend(this) : null) ?? this.makeRoom();
        if (stop) return stop;
        if (this.expanded === this.levels.at(-1)) this.levels.push(this.visited.count);
        const team = this.teamForNow();
        if (team) await this.sweepTogether(team, solutions);
        else if (!this.sweepAlone()) return 'states';
      }
      return null;
    } catch (error) {
      if (!(error instanceof RangeError || error instanceof TooManyCandidates || error instanceof WorkerLost))
        throw error;
      if (!(error instanceof WorkerLost)) this.watch.notes.push(error.message);
      return 'memory';
    }
  }

  /** The states not yet expanded in which every candidate is refused. With `all`, none unless each is one. */
  async deadEnds(all: boolean): Promise<number[]> {
    const { space, visited } = this;
    const found: number[] = [];
    for (let state = this.expanded; state < visited.count; state++) {
      if (this.watch.isDue() && (await this.watch.attend(this))) break;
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
    const { space, visited, sweeper } = this;
    const start = new Int32Array(space.width);
    visited.reserve(1);
    visited.add(0, start, 0, hashWords(start, 0, space.width), -1);
    visited.unlock(1);
    if (space.startStanding === Standing.goal) sweeper.find(0);
    if (isValid(space.startStanding)) return;
    sweeper.fail(0, undefined, errorOf(space.startStanding));
    this.expanded = 1;
  }

  private restore(record: GraphRecord): void {
    const { space } = this;
    const { states, expanded, levels, transitions, errors, found, findings, covered, unexplored } = record.frontier;
    this.expanded = expanded;
    this.levels.length = 0;
    for (const first of levels) this.levels.push(first);
    if (expanded > (levels.at(-1) ?? 0)) this.levels.push(states);
    this.sweeper.tally = { transitions, errors: { ...errors }, found, findings: [...findings] };
    for (const name of covered) space.covered.add(name);
    for (const note of unexplored) space.unexplored.add(note);
  }

  private makeRoom(): StopReason | null {
    const { visited } = this;
    visited.widen(this.space.width);
    if (visited.count < visited.comfortable) return null;
    // Room for a quarter more lets a round run on for a while.
    const wanted = visited.count + Math.min(1 << 18, 1 + (visited.count >> 2));
    if (!this.watch.canAfford(visited.bytesToReserve(wanted), visited.bytes)) return 'memory';
    this.watch.timed('grow', () => visited.reserve(wanted));
    return null;
  }

  private levelEnd(): number {
    return this.levels[this.levels.length - 1];
  }

  /** Small searches go a state at a time, so that they stop as soon as they can. */
  private sweepLength(): number {
    return Math.max(1, Math.min(largestSweep, this.expanded >> 6));
  }

  private teamForNow(): Team | undefined {
    const { space, visited, question } = this;
    const { fewestShared } = this.watch.platform;
    if (this.threads === 1) return undefined;
    if (
      (!this.team && visited.count - this.expanded < (fewestShared ?? waitingWorthWorkers)) ||
      this.statesLeftToTeam() <= visited.count
    )
      return undefined;
    this.team ??= new Team(this.watch.platform, this.threads - 1, {
      sources: space.plan.model.sources,
      startScript: snapshotScript(space.plan.start),
      question,
      symmetry: space.groups !== undefined,
      derivesArguments: space.plan.domains.derivesArguments,
      keep: this.keep,
    });
    return this.levelEnd() - this.expanded >= (fewestShared ?? statesWorthARound) && this.team.ready().length
      ? this.team
      : undefined;
  }

  /** The last steps to the limit on states are taken by one thread, which can stop exactly. */
  private statesLeftToTeam(sweepsInClaim = 1): number {
    const mostAddedAfterHalt = this.threads * sweepsInClaim * largestSweep * this.space.candidates.length;
    return (this.question.maxStates ?? Infinity) - mostAddedAfterHalt;
  }

  private sweepAlone(): boolean {
    const { maxStates = Infinity } = this.question;
    const from = this.expanded;
    let to = Math.min(this.levelEnd(), from + this.sweepLength());
    while (!this.sweepWithRoom(from, to, maxStates)) {
      if (to === from + 1) return false;
      to = from + ((to - from) >> 1);
    }
    this.expanded = to;
    return true;
  }

  private async sweepTogether(team: Team, solutions: number): Promise<void> {
    const { expanded, visited, threads } = this;
    const sweepsInClaim = this.statesLeftToTeam(mostSweepsInClaim) > visited.count ? mostSweepsInClaim : 1;
    const round = {
      end: Math.min(this.levelEnd(), expanded + this.statesInRound),
      threads,
      sweep: this.sweepLength(),
      sweepsInClaim,
      enoughStates: Math.min(visited.comfortable, this.statesLeftToTeam(sweepsInClaim)),
      enoughFound: solutions - this.sweeper.tally.found,
    };
    this.isConsistent = false;
    const began = performance.now();
    const { end, abandoned } = await team.run(expanded, round, this, began + 2 * roundMilliseconds);
    this.space.fit();
    for (const from of abandoned) this.sweepWithRoom(from, Math.min(end, from + round.sweep), Infinity);
    const fitting = Math.floor(((end - expanded) * roundMilliseconds) / (performance.now() - began));
    this.statesInRound = Math.max(statesWorthARound, Math.min(4 * this.statesInRound, fitting));
    this.expanded = end;
    this.isConsistent = true;
  }

  private sweepWithRoom(from: number, to: number, maxStates: number): boolean {
    const { space, visited, sweeper } = this;
    for (;;) {
      visited.widen(this.space.width);
      const { capacity } = visited;
      try {
        if (sweeper.sweep(from, to, Math.min(capacity, maxStates))) return true;
        if (maxStates <= capacity) return false;
        visited.reserve(capacity + 1);
      } catch (error) {
        if (!(error instanceof Outgrown)) throw error;
        space.grow(error);
      }
    }
  }
}
