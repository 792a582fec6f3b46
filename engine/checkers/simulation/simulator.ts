// Random runs. Each depends only on the seed and on its number.
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { Plan } from '../../execution/steps/plan.ts';
import { noStartError, type StartPicks, startPicks, startWith } from '../../execution/steps/start-states.ts';
import { type PlannedTarget, planTarget } from '../../execution/steps/target.ts';
import { type Place, Walker, type Way } from '../explicit/walker.ts';
import type { Board } from './board.ts';
import { simulationDefaults, type SimulationQuestion, type Tally } from './question.ts';

/** A whole number below `bound`. */
type Random = (bound: number) => number;

function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

function randomFor(seed: number, run: number): Random {
  const stream = scramble(scramble(seed + 1) + run);
  let drawn = 0;
  return (bound) => Math.floor((scramble(stream ^ scramble(++drawn)) / 2 ** 32) * bound);
}

/** First an operation and then a call of it, so that one with many arguments does not crowd out the others. */
function pickFrom(ways: readonly Way[], random: Random): Way {
  const sortOf = ({ step }: Way): object => (step.kind === 'call' ? step.operation : step.class);
  const sorts = [...new Set(ways.map(sortOf))];
  const sort = sorts[random(sorts.length)];
  const calls = ways.filter((way) => sortOf(way) === sort);
  return calls[random(calls.length)];
}

export interface Walk {
  readonly start: Snapshot;
  /** Each leads to a place. A failing call that ends the walk is not among them. */
  readonly ways: readonly Way[];
}

/** A walker keeps all values that it has met, so in an endless space it is replaced now and then. */
const mostValues = 200_000;
const stepsBetweenPauses = 32;

export const emptyTally = (): Tally => ({
  ...{ runs: 0, steps: 0, longest: 0, errors: { post: 0, inv: 0, runtime: 0 } },
  ...{ marks: new Set(), unexplored: new Set() },
});

export class Simulator {
  readonly target: PlannedTarget;
  walker: Walker;

  private readonly plan: Plan;
  private readonly question: SimulationQuestion;
  private readonly starts?: readonly StartPicks[];
  private readonly counts = emptyTally();

  /** Without `starts`, each run looks for a start of its own where they vary. */
  constructor(plan: Plan, question: SimulationQuestion, starts?: readonly StartPicks[]) {
    this.plan = plan;
    this.question = question;
    this.starts = starts;
    this.target = planTarget(plan, question.target);
    this.walker = new Walker(plan, this.target);
  }

  get tally(): Tally {
    for (const mark of this.walker.marks) this.counts.marks.add(mark);
    for (const note of this.walker.unexplored) this.counts.unexplored.add(note);
    return this.counts;
  }

  /** The failing call that is sought, or true where the place itself is. `ways` are those from it. */
  findingAt(place: Place, ways: readonly Way[]): Way | boolean {
    const { target, walker } = this;
    if (target.kind === 'error') return ways.find(({ failure }) => failure && target.errors.has(failure)) ?? false;
    return target.kind === 'deadlock' ? ways.length === 0 && walker.isDeadlock(place) : walker.isGoal(place);
  }

  /** Makes the runs that the board hands out. It yields often, so that the caller can let events through. */
  *work(board: Board): Generator<void> {
    const { runs = simulationDefaults.runs } = this.question;
    for (let run = board.claim(runs); run !== undefined; run = board.claim(runs)) {
      if (this.walker.valuesMet > mostValues) this.renewWalker();
      const before = this.counts.steps;
      const walking = this.walk(run, this.counts);
      let next = walking.next();
      for (; !next.done && board.wants(run); next = walking.next()) yield;
      if (next.done) this.counts.runs++;
      if (next.value) board.find(run);
      board.countSteps(this.counts.steps - before);
    }
  }

  /** Gives the walk if it finds what is sought. */
  *walk(run: number, tally = emptyTally()): Generator<undefined, Walk | undefined> {
    const { depth = simulationDefaults.depth, seed = simulationDefaults.seed } = this.question;
    const random = randomFor(seed, run);
    const start = yield* this.startOf(random);
    const { walker } = this;
    const taken: Way[] = [];
    for (let place = walker.placeOf(start); ; tally.steps++) {
      tally.longest = Math.max(tally.longest, taken.length);
      if (taken.length % stepsBetweenPauses === 0) yield;
      // A failing call is one more step.
      if (taken.length === depth && this.target.kind === 'error') return undefined;
      const ways = walker.waysFrom(place);
      for (const { failure } of ways) if (failure && failure !== 'pre') tally.errors[failure]++;
      if (this.findingAt(place, ways)) return { start, ways: taken };
      const open = ways.filter(({ words }) => words);
      if (open.length === 0 || taken.length === depth) return undefined;
      const way = pickFrom(open, random);
      taken.push(way);
      place = way.words as Place;
    }
  }

  private *startOf(random: Random): Generator<undefined, Snapshot> {
    const { plan, starts } = this;
    if (!plan.starts) return plan.start;
    if (starts) return startWith(plan, starts[random(starts.length)]);
    for (const picks of startPicks(plan, random)) {
      if (picks) return startWith(plan, picks);
      yield;
    }
    throw noStartError(plan);
  }

  private renewWalker(): void {
    Object.assign(this.counts, this.tally);
    this.walker = new Walker(this.plan, this.target);
  }
}
