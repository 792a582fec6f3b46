// A small suite of tests that covers a model, with what it leaves out and why.
import { violations } from '../../execution/runtime/constraints.ts';
import { violationFailure } from '../../execution/runtime/failure.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { Model } from '../../language/model/model.ts';
import { ownMachines } from '../../language/model/walk.ts';
import { InputError, positionAt } from '../../language/syntax/source.ts';
import { anyErrors, caveatsAmong, strictNote } from '../common/caveats.ts';
import { Pacer } from '../common/pacer.ts';
import { search, type SearchHooks } from '../explicit/search.ts';
import { coverDefaults, type CoveredGoal, type CoveredMachine, type CoverQuestion, type CoverResult } from './data.ts';
import { codeOf, type Goal, Goals } from './goals.ts';
import { Suite } from './suite.ts';

/** The search has this share of the time, so that some is left to make tests of what it found. */
const searchShare = 0.5;

function machinesOf(model: Model, goals: Goals): CoveredMachine[] {
  return [...model.classes.values()].flatMap(ownMachines).map(({ owner, name, states, transitions }) => ({
    name: `${owner.name}::${name}`,
    states: states.map((state) => ({ name: state.name, kind: state.kind })),
    transitions: transitions.map((transition) => {
      const { source, target, guard, operation } = transition;
      const label = `${guard ? `[${codeOf(guard.range)}] ` : ''}${operation?.name ?? 'create'}`;
      const goal = goals.of(transition, 'transition').map((each) => goals.all.indexOf(each));
      return { source: source.name, target: target.name, label, goal: goal.at(0) };
    }),
  }));
}

export async function cover(
  model: Model,
  start: Snapshot,
  question: CoverQuestion,
  { signal, platform, onProgress }: SearchHooks = {},
): Promise<CoverResult> {
  const { seed, runs = coverDefaults.runs, length = coverDefaults.length, strict, ...searched } = question;
  const { maxStates = coverDefaults.maxStates, timeout = coverDefaults.timeout } = question;
  const pacer = new Pacer(timeout, { signal, platform });
  const limits = { maxStates, timeout: searchShare * timeout };
  const { graph, result } = await search(
    model,
    start,
    { ...searched, ...limits, solutions: 'all', show: 0 },
    { signal, platform, onProgress },
  );
  const broken = violations(model, start, [...graph.plan.ignore]);
  if (broken.length > 0)
    throw InputError.about('--from', `The start state is not valid. ${violationFailure(broken, start).message}`);
  const goals = new Goals(graph.plan);
  const suite = new Suite(graph, goals);
  const complete = (await suite.addDirectedTests(pacer)) && result.complete;
  if (seed !== undefined) await suite.addRandomTests(seed, runs, length, pacer);

  const isGuessed = result.caveats.includes('guessed');
  const isImpossible = (goal: Goal): boolean =>
    complete &&
    !isGuessed &&
    (goal.kind === 'refusal'
      ? !suite.mover.sampled.has(goal)
      : ![...goal.through].some((each) => suite.mover.untraced.has(each)));
  const listed = goals.all.map((goal): CoveredGoal => {
    const { kind, name, range } = goal;
    const place = {
      file: range.file.path,
      line: positionAt(range.file, range.start).line,
      start: range.start,
      end: range.end,
    };
    const at = suite.coveredAt.get(goal);
    return { kind, name, place, status: at ? 'covered' : isImpossible(goal) ? 'impossible' : 'uncovered', ...at };
  });
  const namesOf = (wanted: CoveredGoal['status']): string[] =>
    listed.flatMap(({ name, status }) => (status === wanted ? name : []));
  const [uncovered, impossible] = [namesOf('uncovered'), namesOf('impossible')];
  // A goal that is covered has its test, which no caveat can overturn.
  const caveats = caveatsAmong({
    guessed: uncovered.length > 0 && (isGuessed || complete),
    errors: impossible.length > 0 && anyErrors(result.errors),
    undefined: false,
  });
  const isOverruled = strict === true && caveats.length > 0;
  const isDone = uncovered.length === 0 && suite.tests.length > 0 && !pacer.stoppedBy;
  const { states, transitions, errors, domains, parameters, ignored, switchedOff, notes } = result;
  return {
    verdict: isDone && !isOverruled ? 'holds' : 'inconclusive',
    ...{
      caveats,
      covered: suite.coveredAt.size,
      uncovered,
      impossible,
      complete,
      stoppedBy: pacer.stoppedBy ?? result.stoppedBy,
    },
    ...{ states, transitions, errors, domains, parameters, ignored, switchedOff },
    notes: isDone && isOverruled ? [...notes, strictNote] : notes,
    ...{ goals: listed, machines: machinesOf(model, goals), tests: suite.tests, seconds: pacer.seconds },
  };
}
