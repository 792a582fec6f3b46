import type { Invariant, MachineState, Model } from '../../language/model/model.ts';
import type { ObjectRef, Value } from '../../language/model/value.ts';
import { faultOf } from '../../language/values/fault.ts';
import { printValue } from '../../language/values/print.ts';
import { metered } from './budget.ts';
import { cached } from './cached.ts';
import { passes } from './conditions.ts';
import type { Constraint } from './constraint.ts';
import { valueOf } from './evaluate.ts';
import { fieldsHolding, heldValues, placeOfValue, type HeldValue } from './held-values.ts';
import { someBinding, someWatchedBinding } from './iteration.ts';
import { fitsState, stateNames } from './machines.ts';
import type { StateView } from './state.ts';
import { structuralRules } from './structure.ts';

export type { Constraint };

function valuesConstraint(model: Model, invariant: Invariant): Constraint {
  const { qualifiedName: name, context, variables, expression, isExistential } = invariant;
  const fields = fieldsHolding(model, context);
  /** The first value with which an existential invariant holds, or any other does not. */
  const sought = (state: StateView): HeldValue | undefined => {
    const held = heldValues(state, fields, context);
    const values = held.map(({ value }) => value);
    const frame: Value[] = [];
    const isSought = (): boolean => passes(() => valueOf(expression, { state, frame }) === true) === isExistential;
    const isFound = metered(() => someBinding(variables, values, frame, isSought));
    return isFound ? held.find(({ value }) => value === frame[0]) : undefined;
  };
  return {
    name,
    ignoredAs: [name, invariant.name],
    origin: { kind: 'values', invariant, fields },
    holds: (state) => (sought(state) !== undefined) === isExistential,
    blames: (state) => sought(state)?.holder,
    describe(state) {
      const found = sought(state);
      return found
        ? `The invariant ${name} does not hold for ${printValue(found.value)} in ${placeOfValue(found)}.`
        : `The invariant ${name} holds for no value in the state.`;
    },
  };
}

export function invariantConstraint(model: Model, invariant: Invariant): Constraint {
  if (invariant.context.nature === 'dataType') return valuesConstraint(model, invariant);
  const { qualifiedName: name, variables, expression, isExistential } = invariant;
  const free = isExistential ? variables : variables.slice(1);
  const test = (state: StateView, object: ObjectRef | null): boolean => {
    const frame: Value[] = [object];
    const instances = free.length > 0 ? state.instances(invariant.context) : [];
    // An existential invariant looks for a binding that holds, any other for one that does not.
    const isSought = (): boolean => (valueOf(expression, { state, frame }) === true) === isExistential;
    return someWatchedBinding({ state, frame }, expression, free, instances, isSought) === isExistential;
  };
  return {
    name,
    ignoredAs: [name, invariant.name],
    origin: { kind: 'invariant', invariant },
    context: isExistential ? undefined : invariant.context,
    holds: (state, object) => passes(() => test(state, object)),
    describe: (_, object) =>
      object ? `The invariant ${name} does not hold for ${object.name}.` : `The invariant ${name} holds for no object.`,
  };
}

function stateConstraints(machineState: MachineState): Constraint[] {
  const { machine, invariant: expression } = machineState;
  if (!expression) return [];
  const ignoredAs = stateNames(machineState);
  const [name] = ignoredAs;
  return [
    {
      name,
      ignoredAs,
      origin: { kind: 'state', state: machineState, expression },
      context: machine.owner,
      holds: (state, object) =>
        object === null ||
        state.read(object, machine.field) !== machineState.name ||
        fitsState(state, object, machineState),
      describe: (_, object) => `The invariant of the state ${name} does not hold for ${printValue(object)}.`,
    },
  ];
}

const allConstraints = cached((model: Model): readonly Constraint[] => [
  ...model.invariants.map((invariant) => invariantConstraint(model, invariant)),
  ...model.fields.flatMap(({ holds }) =>
    holds.kind === 'machine' ? holds.machine.states.flatMap(stateConstraints) : [],
  ),
  ...structuralRules(model),
]);

/** Invariants, state invariants and structural rules, without those that `ignore` names. */
export const constraintsOf = (model: Model, ignore: readonly string[] = []): readonly Constraint[] =>
  allConstraints(model).filter(({ ignoredAs }) => !ignoredAs.some((name) => ignore.includes(name)));

export const isStructural = ({ origin }: Constraint): boolean => 'to' in origin;

export interface Violation {
  readonly constraint: Constraint;
  /** `null` for an existential invariant. */
  readonly object: ObjectRef | null;
  readonly message: string;
  /** Set where the constraint could not be evaluated; `message` then says why. */
  readonly isFault?: boolean;
}

export function violationsOf(constraint: Constraint, state: StateView): Violation[] {
  const found: Violation[] = [];
  for (const object of constraint.suspects?.(state) ??
    (constraint.context ? state.instances(constraint.context) : [null])) {
    try {
      if (!constraint.holds(state, object))
        found.push({
          constraint,
          object: object ?? constraint.blames?.(state) ?? null,
          message: constraint.describe(state, object),
        });
    } catch (error) {
      const message = `${constraint.name} cannot be checked${object ? ` for ${object.name}` : ''}. ${faultOf(error).message}`;
      // A limit that one object passes would cost as much time again for each of the others.
      return [...found, { constraint, object, message, isFault: true }];
    }
  }
  return found;
}

/** Every constraint that the state breaks, once for each object that breaks it. */
export const violations = (model: Model, state: StateView, ignore?: readonly string[]): Violation[] =>
  constraintsOf(model, ignore).flatMap((constraint) => violationsOf(constraint, state));
