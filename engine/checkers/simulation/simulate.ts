// Looks for what a search would, by random runs. It can only find: where it does not, nothing is shown.
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import { loadSnapshot } from '../../execution/script/load-snapshot.ts';
import { snapshotScript } from '../../execution/script/write-snapshot.ts';
import { coverageOf } from '../../execution/steps/coverage.ts';
import { type Plan, planSteps } from '../../execution/steps/plan.ts';
import { sourcesOf } from '../../execution/steps/sources.ts';
import { noStartError, type StartPicks, startPicks } from '../../execution/steps/start-states.ts';
import { seeksRefusals } from '../../execution/steps/target.ts';
import type { Model } from '../../language/model/model.ts';
import { switchedOffInText } from '../../language/model/switched-off.ts';
import { anyErrors, caveatsAmong, undefinedGoalMark } from '../common/caveats.ts';
import type { StopReason } from '../common/verdict.ts';
import { expectationOf, type Solution } from '../explicit/data/question.ts';
import { Monitor, type SearchHooks } from '../explicit/monitor.ts';
import { search } from '../explicit/search.ts';
import { runStartIn } from '../explicit/starts.ts';
import type { Place } from '../explicit/walker.ts';
import { Board } from './board.ts';
import { Crew } from './crew.ts';
import {
  type SimulateElsewhere,
  simulationDefaults,
  type SimulationJob,
  type SimulationQuestion,
  type SimulationResult,
  type Tally,
} from './question.ts';
import { Shrinker } from './shrink.ts';
import { Simulator, type Walk } from './simulator.ts';

export interface SimulationHooks extends Pick<SearchHooks, 'signal' | 'onProgress' | 'platform'> {
  readonly simulateElsewhere?: SimulateElsewhere;
}

const mostListedStarts = 10_000;
const mostTurnsForStarts = 100_000;

/** Nothing where they are too many to list, or too hard to find. */
function fewStarts(plan: Plan): StartPicks[] | undefined {
  const starts: StartPicks[] = [];
  let turns = 0;
  for (const picks of startPicks(plan))
    if ((picks && starts.push(picks) > mostListedStarts) || ++turns > mostTurnsForStarts) return undefined;
  if (starts.length === 0) throw noStartError(plan);
  return starts;
}

/** Does the work within the limits, and says what stopped it. */
async function paced(work: Iterator<void>, monitor: Monitor, onPause?: () => void): Promise<StopReason | null> {
  while (!work.next().done) {
    if (!monitor.isDue()) continue;
    onPause?.();
    const stop = await monitor.pause(0);
    if (stop) return stop;
  }
  return null;
}

function walkOf(simulator: Simulator, run: number): Walk {
  const walking = simulator.walk(run);
  let next = walking.next();
  while (!next.done) next = walking.next();
  if (!next.value) throw new Error('A run did not find again what it had found.');
  return next.value;
}

/** With each step replayed by the runtime. */
function solutionOf(plan: Plan, simulator: Simulator, { start, ways }: Walk): Solution {
  const { walker } = simulator;
  const places = [walker.placeOf(start), ...ways.map(({ words }) => words as Place)];
  const last = places[ways.length];
  const finding = simulator.findingAt(last, walker.waysFrom(last));
  const trace = [...ways, ...(typeof finding === 'boolean' ? [] : [finding])].map((way, at) =>
    walker.replayed(places[at], way),
  );
  const error = trace.at(-1)?.error;
  return {
    steps: trace.map(({ step }) => step.text),
    ...(trace.some(({ step }) => step.effect !== undefined) && {
      effects: trace.map(({ step }) => step.effect ?? null),
    }),
    snapshot: snapshotScript(walker.stateAt(last)),
    ...(error && { error }),
    ...(plan.starts && runStartIn(plan, start)),
  };
}

/** What another thread does with its job. */
export function serveSimulation(model: Model, { startScript, question, starts, board: cells }: SimulationJob): Tally {
  const start = loadSnapshot(model, { path: 'start', text: startScript });
  const simulator = new Simulator(planSteps(model, start, question), question, starts);
  const board = new Board(cells);
  board.join();
  for (const work = simulator.work(board); !work.next().done;);
  return simulator.tally;
}

/** A mistake in the question is thrown as an `InputError`. */
export async function simulate(
  start: Snapshot,
  question: SimulationQuestion,
  hooks: SimulationHooks = {},
): Promise<SimulationResult> {
  const { model } = start;
  const { seed = simulationDefaults.seed } = question;
  const { signal, platform, onProgress } = hooks;
  const monitor = new Monitor(question, { signal, platform });
  const plan = planSteps(model, start, question);
  const starts = plan.starts && fewStarts(plan);
  const simulator = new Simulator(plan, question, starts);
  if (!plan.starts && !simulator.walker.isValid(simulator.walker.placeOf(start))) {
    const { statistics, ...result } = (await search(model, start, question, { signal, platform })).result;
    return { ...result, verdict: result.found > 0 ? result.verdict : 'inconclusive', complete: false, seed, runs: 0 };
  }

  const threads = hooks.simulateElsewhere ? (question.threads ?? monitor.platform.cores) : 1;
  const board = Board.blank(threads > 1);
  const job = { sources: model.sources, startScript: snapshotScript(start), question, starts, board: board.cells };
  const crew = new Crew(board, job, threads - 1, hooks.simulateElsewhere);
  let stoppedBy: StopReason | null;
  try {
    stoppedBy = await paced(simulator.work(board), monitor, () => {
      const seconds = monitor.seconds();
      crew.startAfter(seconds);
      onProgress?.({
        states: board.steps,
        transitions: board.steps,
        found: 0,
        depth: simulator.tally.longest,
        seconds,
      });
    });
    stoppedBy = await crew.finish(monitor, stoppedBy);
  } finally {
    crew.dismiss();
  }
  const { runs, steps, longest, errors, marks, unexplored } = crew.addTo(simulator.tally);

  const walk = board.found === undefined ? undefined : walkOf(simulator, board.found);
  const shrinker = walk && new Shrinker(simulator, walk);
  if (shrinker) await paced(shrinker.work(), monitor);
  const solutions = shrinker ? [solutionOf(plan, simulator, { start: walk.start, ways: shrinker.ways })] : [];

  const sources = sourcesOf(plan, marks, seeksRefusals(simulator.target));
  const expected = expectationOf(question);
  const cutShort = shrinker?.isDone === false ? ['The shrinking was cut short, so some steps may not be needed.'] : [];
  return {
    verdict: walk ? (expected === 'found' ? 'holds' : 'fails') : 'inconclusive',
    caveats: caveatsAmong({
      guessed: sources.isGuessed,
      errors: anyErrors(errors) && simulator.target.kind !== 'error',
      undefined: marks.has(undefinedGoalMark),
    }),
    ...{ expected, complete: false, stoppedBy: walk ? 'solutions' : stoppedBy, seed },
    runs: board.found === undefined ? runs : Math.min(runs, board.found + 1),
    ...(starts && { starts: starts.length }),
    ...{ states: steps + runs, transitions: steps, errors, found: solutions.length, depth: longest },
    seconds: monitor.seconds(),
    solutions,
    ...(walk && { shrunkFrom: walk.ways.length + Number(solutions[0].error !== undefined) }),
    ...{ domains: sources.domains, parameters: sources.parameters, ignored: [...plan.ignore] },
    switchedOff: switchedOffInText(model),
    symmetry: false,
    notes: [...new Set(plan.scope.warnings), ...sources.warnings, ...unexplored, ...crew.failures, ...cutShort],
    coverage: coverageOf(plan, [...marks]),
  };
}
