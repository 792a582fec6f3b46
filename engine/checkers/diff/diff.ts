// What a model B means beside a model A, within a scope. Each difference is found by the solver and confirmed by the runtime.
import { Snapshot } from '../../execution/runtime/snapshot.ts';
import type { Model } from '../../language/model/model.ts';
import { meaningOf } from '../compare/text.ts';
import type { Interim, SolveOptions } from '../solver/data/question.ts';
import { refusalText } from '../solver/problem/conditions.ts';
import { vacuityNotes } from '../solver/problem/implication.ts';
import { resultBase, type Setting, settingOf } from '../solver/problem/setting.ts';
import { Unsupported } from '../solver/smt/ledger.ts';
import type { Solver } from '../solver/smt/session.ts';
import { callDifferences, callsInQuestion, qualified } from './calls.ts';
import { elementChanges, uncomparedChanges, UntouchedCode } from './changes.ts';
import { type Finding, Joint, type Outlook } from './joint.ts';
import { Pairing } from './pairing.ts';
import { type Difference, type DiffResult, verdictOf } from './result.ts';
import { constraintsInQuestion, stateDifferences } from './states.ts';
import { valueDifferences, valuesInQuestion } from './values.ts';

/** The options name A's classes, and the constraints of either model. */
function settingsFor({ own, other, classes }: Pairing, options: SolveOptions): [Setting, Setting] {
  const knownTo = (model: Model) => (name: string) =>
    model.associations.has(name) || model.invariants.some((each) => [each.name, each.qualifiedName].includes(name));
  const { ignore = [] } = options;
  const a = settingOf(new Snapshot(own), {
    ...options,
    ignore: ignore.filter((name) => knownTo(own)(name) || !knownTo(other)(name)),
  });
  const scopes = [...a.given].flatMap(([each, { min, max }]) => {
    const twin = classes.get(each);
    return twin ? `${twin.name}=${min}..${max}` : [];
  });
  return [a, settingOf(new Snapshot(other), { ...options, scopes, ignore: ignore.filter(knownTo(other)) })];
}

interface Task {
  readonly outlook: Outlook;
  readonly subject: string;
  readonly run: (joint: Joint) => Iterable<Finding>;
}

/** States first, as calls are compared only in those that both models allow. */
function tasksOf(outlooks: readonly [Outlook, Outlook], hasOtherElements: boolean): Task[] {
  const [a] = outlooks;
  return [
    ...outlooks
      .filter((outlook) => hasOtherElements || constraintsInQuestion(outlook).length > 0)
      .map((outlook) => ({ outlook, subject: 'The states', run: stateDifferences })),
    ...valuesInQuestion(a).map((each): Task => ({
      ...{ outlook: a, subject: qualified(each.attribute) },
      run: (joint) => valueDifferences(joint, each),
    })),
    ...outlooks.flatMap((outlook) =>
      callsInQuestion(outlook).map((each): Task => ({
        ...{ outlook, subject: qualified(each.operation) },
        run: (joint) => callDifferences(joint, each),
      })),
    ),
  ];
}

const isSameText = (a: Model, b: Model): boolean => {
  const [own, other] = [a, b].map(({ sources }) =>
    sources.map((file) => meaningOf({ file, start: 0, end: file.text.length })).join(),
  );
  return own === other;
};

/** The answer before any work. Throws an `InputError` for options that do not fit. */
export function openDiff(a: Model, b: Model, options: SolveOptions): DiffResult {
  const [forth, back] = [new Pairing(a, b), new Pairing(b, a)];
  const [setting] = settingsFor(forth, options);
  return { verdict: 'inconclusive', differences: [], ...elementChanges(forth, back), ...resultBase(setting) };
}

export function diffModels(
  a: Model,
  b: Model,
  options: SolveOptions,
  solver: Solver,
  interim?: Interim<DiffResult>,
): DiffResult {
  const base = openDiff(a, b, options);
  if (isSameText(a, b)) return { ...base, verdict: 'same' };
  const [forth, back] = [new Pairing(a, b), new Pairing(b, a)];
  const [settingA, settingB] = settingsFor(forth, options);
  const open = new Set(uncomparedChanges(forth));
  const both = { untouched: new UntouchedCode(forth, back), hasFalseFriends: open.size > 0 };
  const outlooks = [
    { side: 'A', pairing: forth, setting: settingA, otherSetting: settingB, ...both },
    { side: 'B', pairing: back, setting: settingB, otherSetting: settingA, ...both },
  ] as const;
  const differences: Difference[] = [];
  const vacuous: string[] = [];
  const result = (isDone: boolean): DiffResult => ({
    ...{ ...base, differences: [...differences], notes: [...open] },
    verdict: verdictOf(differences, isDone && open.size === 0),
  });

  const hasOtherElements =
    base.added.length + base.removed.length > 0 ||
    [...forth.classes].some(([own, twin]) => own.isAbstract !== twin.isAbstract);
  for (const { outlook, subject, run } of tasksOf(outlooks, hasOtherElements)) {
    try {
      const joint = new Joint(outlook, solver);
      for (const finding of run(joint)) {
        if ('open' in finding) open.add(finding.open);
        else differences.push(finding.difference);
        interim?.(result(false));
      }
      // In a scope with no valid state, any two models are the same.
      if (differences.length === 0) vacuous.push(...vacuityNotes(joint.problem));
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      open.add(`${subject}: ${refusalText(error)}`);
    }
  }
  if (differences.length === 0) for (const note of vacuous) open.add(note);
  return result(true);
}
