// Finds a question's start states by making one choice after another, and turns back as soon as a condition is lost.
import type { Expression } from '../../language/model/ir.ts';
import type { Field } from '../../language/model/model.ts';
import { type Collection, isCollection, type ObjectRef, type Value } from '../../language/model/value.ts';
import { InputError } from '../../language/syntax/source.ts';
import { including } from '../../language/values/collection.ts';
import { faultOf } from '../../language/values/fault.ts';
import { valueAsOcl } from '../../language/values/print.ts';
import { holds } from '../runtime/conditions.ts';
import { constraintsOf, violationsOf } from '../runtime/constraints.ts';
import type { Snapshot } from '../runtime/snapshot.ts';
import type { StateView } from '../runtime/state.ts';
import { earlyTruth, ifKnown, notKnownYet } from './early-truth.ts';
import type { Plan } from './plan.ts';
import type { StartChoice } from './start-plan.ts';

/** For each choice of the plan, the place of its value. */
export type StartPicks = readonly number[];

type Check = (state: StateView) => boolean | undefined;

const noLinks: Collection = { kind: 'Set', items: [] };

const choicesOf = ({ starts }: Plan): readonly StartChoice[] => starts?.choices ?? [];

/** The question's state without the links that vary. */
function blankOf(plan: Plan): Snapshot {
  const state = plan.start.clone();
  for (const object of state.objects())
    for (const field of object.class.fields)
      if (plan.starts?.fields.has(field)) state.write(object, field, field.empty);
  return state;
}

/** Says whether no other object has too many links by it. */
function choose(state: Snapshot, { object, field, values, opposite }: StartChoice, pick: number): boolean {
  const value = values[pick];
  state.write(object, field, value);
  if (!opposite || !isCollection(value)) return true;
  return (value.items as readonly ObjectRef[]).every((other) => {
    const held = state.read(other, opposite.field);
    const links = including(isCollection(held) && held.items.length > 0 ? held : noLinks, object);
    state.write(other, opposite.field, links);
    return links.items.length <= opposite.most;
  });
}

export function startWith(plan: Plan, picks: StartPicks): Snapshot {
  const state = blankOf(plan);
  choicesOf(plan).forEach((choice, place) => choose(state, choice, picks[place]));
  return state;
}

const conditionsOf = ({ starts, within }: Plan): Expression[] => [starts?.condition ?? [], within ?? []].flat();

function checksOf(plan: Plan): Check[] {
  const constraints = constraintsOf(plan.model, [...plan.ignore]).flatMap((constraint) =>
    (constraint.context ? plan.start.instances(constraint.context) : [null]).map((object): Check => {
      const { origin } = constraint;
      return object && origin.kind === 'invariant' && origin.invariant.variables.length === 1
        ? (state) => earlyTruth(origin.invariant.expression, state, [object])
        : (state) => ifKnown(() => constraint.holds(state, object));
    }),
  );
  return [
    ...conditionsOf(plan).map((condition) => (state: StateView) => earlyTruth(condition, state, [])),
    ...constraints,
  ];
}

/** An early word may hide a fault, so the whole state is checked once more. */
function isStart(plan: Plan, state: Snapshot): boolean {
  const isMet = (condition: Expression): boolean => {
    try {
      return holds(condition, { state, frame: [] });
    } catch (error) {
      throw InputError.at(condition.range, `This cannot be evaluated in some start states. ${faultOf(error).message}`);
    }
  };
  const constraints = constraintsOf(plan.model, [...plan.ignore]);
  return constraints.every((each) => violationsOf(each, state).length === 0) && conditionsOf(plan).every(isMet);
}

/** `made()` says how many of the choices have been made. */
function partialView(state: Snapshot, choices: readonly StartChoice[], made: () => number): StateView {
  const ownPlace = new Map<Field, Map<ObjectRef, number>>();
  const lastPlace = new Map<Field, number>();
  choices.forEach(({ object, field, opposite }, place) => {
    ownPlace.set(field, (ownPlace.get(field) ?? new Map<ObjectRef, number>()).set(object, place));
    if (opposite) lastPlace.set(opposite.field, place);
  });
  return {
    exists: (object) => state.exists(object),
    instances: (ofClass) => state.instances(ofClass),
    find: (name) => state.find(name),
    read(object, field): Value {
      if ((ownPlace.get(field)?.get(object) ?? lastPlace.get(field) ?? -1) >= made()) throw notKnownYet;
      return state.read(object, field);
    },
  };
}

/**
 * The valid and allowed start states. Between them it gives `undefined` at each dead end, so that the caller can stop.
 * `firstPick` says where among so many values to begin.
 */
export function* startPicks(
  plan: Plan,
  firstPick: (values: number) => number = () => 0,
): Generator<StartPicks | undefined> {
  const choices = choicesOf(plan);
  const state = blankOf(plan);
  const picks: number[] = [];
  const view = partialView(state, choices, () => picks.length);
  const trail: { open: readonly Check[]; mark: number; first: number; tried: number }[] = [];
  const stillOpen = (checks: readonly Check[]): Check[] | undefined => {
    const open: Check[] = [];
    for (const check of checks) {
      const truth = check(view);
      if (truth === false) return undefined;
      if (truth === undefined) open.push(check);
    }
    return open;
  };
  let open = stillOpen(checksOf(plan));
  do {
    if (!open) yield undefined;
    else if (picks.length === choices.length) yield isStart(plan, state) ? [...picks] : undefined;
    else trail.push({ open, mark: state.mark(), first: firstPick(choices[picks.length].values.length), tried: 0 });
    while (trail.length > 0 && trail[trail.length - 1].tried === choices[trail.length - 1].values.length) trail.pop();
    const top = trail.at(-1);
    if (!top) return;
    const choice = choices[trail.length - 1];
    const pick = (top.first + top.tried++) % choice.values.length;
    state.rollback(top.mark);
    picks.splice(trail.length - 1, Infinity, pick);
    open = choose(state, choice, pick) ? stillOpen(top.open) : undefined;
  } while (trail.length > 0);
}

export function* startStates(plan: Plan): Generator<Snapshot> {
  for (const picks of startPicks(plan)) if (picks) yield startWith(plan, picks);
}

export const noStartError = ({ starts }: Plan): InputError =>
  InputError.about(
    starts?.condition ? '--start' : '--vary',
    'There is no start state: none that keeps the invariants and multiplicities is allowed by the question.',
  );

/** What a start state has where the starts vary: `n1.id = 2`. */
export function variedIn(plan: Plan, state: StateView): string[] {
  return choicesOf(plan).map(({ object, field }) => {
    const { holds: held } = field;
    const value = state.read(object, field);
    if (held.kind !== 'links')
      return `${object.name}.${held.kind === 'attribute' ? held.attribute.name : field.key} = ${valueAsOcl(value)}`;
    const to = held.end.association.ends[1 - held.end.index];
    const links = isCollection(value) ? value : noLinks;
    const isOne = to.multiplicity.every(({ upper }) => upper <= 1) && links.items.length <= 1;
    return `${object.name}.${to.name} = ${valueAsOcl(isOne ? (links.items.at(0) ?? null) : links)}`;
  });
}
