// The options that all questions share, checked against a model.
import { classNamed, optionText, splitAssignment } from '../../../execution/domains/option-text.ts';
import { type Constraint, constraintsOf } from '../../../execution/runtime/constraints.ts';
import type { Snapshot } from '../../../execution/runtime/snapshot.ts';
import { type Plan, planSteps } from '../../../execution/steps/plan.ts';
import type { Class, Model } from '../../../language/model/model.ts';
import { switchedOffInText } from '../../../language/model/switched-off.ts';
import { InputError, textOf } from '../../../language/syntax/source.ts';
import type { SolveOptions, SolveResult } from '../data/question.ts';

export interface Bounds {
  readonly min: number;
  readonly max: number;
}

export interface Setting {
  readonly model: Model;
  /** What every state has. */
  readonly start: Snapshot;
  readonly options: SolveOptions;
  readonly plan: Plan;
  readonly ignore: readonly string[];
  readonly constraints: readonly Constraint[];
  /** These count the instances of subclasses too. */
  readonly given: ReadonlyMap<Class, Bounds>;
  /** The most direct instances of each class that can have any. */
  readonly capacities: ReadonlyMap<Class, number>;
  /** The most items in a collection that the scope does not bound. */
  readonly maxItems: number;
  /** The places that may be undefined though the options do not say so. */
  readonly undefinedIn: readonly string[];
}

const defaults = { objects: 3, items: 4 };
const mostObjects = 500;

function givenBounds(start: Snapshot, scopes: readonly string[]): Map<Class, Bounds> {
  const given = new Map<Class, Bounds>();
  for (const scope of scopes) {
    const [name, counts] = splitAssignment(optionText('--scope', scope), 'Person=2..4');
    const bounded = classNamed(start.model, textOf(name).trim(), name);
    if (bounded.nature !== 'class') throw InputError.at(name, `${bounded.name} has no objects, so it takes no scope.`);
    if (given.has(bounded)) throw InputError.at(name, `${bounded.name} has a scope already.`);
    const match = /^\s*(\d+)\s*(?:\.\.\s*(\d+)\s*)?$/.exec(textOf(counts));
    if (!match) throw InputError.at(counts, 'Expected a number of objects, or a range such as 2..4.');
    const [min, max] = [Number(match[1]), Number(match.at(2) ?? match[1])];
    if (min > max) throw InputError.at(counts, 'The first number must not be above the second.');
    if (max > mostObjects) throw InputError.at(counts, `A scope can have at most ${mostObjects} objects of a class.`);
    const present = start.instances(bounded).length;
    if (present > max)
      throw InputError.at(counts, `The snapshot to complete already has ${present} of ${bounded.name}.`);
    given.set(bounded, { min, max });
  }
  return given;
}

export const directInstances = (start: Snapshot, ofClass: Class) =>
  start.instances(ofClass).filter((object) => object.class === ofClass);

const limitsOn = ({ ancestors }: Class, given: Setting['given']): number[] =>
  [...ancestors].flatMap((each) => given.get(each)?.max ?? []);

/** `operations` are checked like those of a search. */
export function settingOf(start: Snapshot, options: SolveOptions & { operations?: readonly string[] }): Setting {
  const { model } = start;
  const given = givenBounds(start, options.scopes ?? []);
  const plan = planSteps(model, start, { ignore: options.ignore, operations: options.operations });
  const capacityOf = (ofClass: Class): number => {
    const limits = limitsOn(ofClass, given);
    if (limits.length > 0) return Math.min(...limits);
    return Math.max(
      directInstances(start, ofClass).length + defaults.objects,
      ...[...given.values()].map(({ max }) => max),
    );
  };
  const concrete = [...model.classes.values()].filter(({ nature, isAbstract }) => nature === 'class' && !isAbstract);
  const ignore = [...plan.ignore];
  return {
    ...{ model, start, options, plan, ignore, given },
    constraints: constraintsOf(model, ignore),
    capacities: new Map(concrete.map((each) => [each, capacityOf(each)])),
    maxItems: options.maxItems ?? defaults.items,
    undefinedIn: [],
  };
}

const manyObjects = 36;

/** For a large model: the part of its scope with one further object of each class that the user gave no scope. */
export function narrowed(setting: Setting): Setting | undefined {
  const { capacities, given, start } = setting;
  const isChosen = (ofClass: Class): boolean => limitsOn(ofClass, given).length === 0;
  const chosen = [...capacities].filter(([ofClass]) => isChosen(ofClass));
  if (chosen.reduce((total, [, capacity]) => total + capacity, 0) < manyObjects) return undefined;
  const fewer = chosen.map(([ofClass]) => [ofClass, directInstances(start, ofClass).length + 1] as const);
  return { ...setting, capacities: new Map([...capacities, ...fewer]) };
}

/** With up to so many direct instances of each class, whatever the user's scope. */
export const withCapacity = (setting: Setting, most: number): Setting => ({
  ...setting,
  given: new Map(),
  capacities: new Map([...setting.capacities.keys()].map((ofClass) => [ofClass, most])),
});

/** What every answer starts from. */
export function resultBase(
  { given, capacities, ignore, start }: Setting,
  about: 'steps' | 'states' = 'states',
): SolveResult {
  const chosen = [...capacities].filter(([ofClass]) => limitsOn(ofClass, given).length === 0);
  return {
    scope: [
      ...[...given].map(([{ name }, bounds]) => ({ class: name, ...bounds, chosen: false })),
      ...chosen.map(([each, max]) => ({
        class: each.name,
        min: directInstances(start, each).length,
        max,
        chosen: true,
      })),
    ],
    ignored: ignore,
    switchedOff: switchedOffInText(start.model, about),
    notes: [],
    stoppedBy: null,
    seconds: 0,
  };
}
