// All states at once.
import { cached } from '../../../../execution/runtime/cached.ts';
import { startStateOf } from '../../../../execution/runtime/machines.ts';
import type { Association, AssociationEnd, Field, StateMachine } from '../../../../language/model/model.ts';
import type { Type } from '../../../../language/model/types.ts';
import type { Setting } from '../../problem/setting.ts';
import { attributePlace, mayBeUndefined } from '../../problem/undefined-places.ts';
import { same } from '../../smt/arithmetic.ts';
import { variable } from '../../smt/binders.ts';
import { assume, Unsupported } from '../../smt/ledger.ts';
import { all, and, type Formula, implies, type Node, not, some } from '../../smt/terms.ts';
import { everyItem, somePair } from '../logic/families.ts';
import { unknownOf } from '../logic/scope.ts';
import { anyValue, declareClasses, objectSort } from '../logic/sorts.ts';
import { type Family, number, type Val } from '../logic/value.ts';
import { holder, linkValue, objectsOf, OpenState } from './state.ts';

export const stateNumber = ({ states }: StateMachine, name: string | null): bigint =>
  BigInt(states.findIndex((each) => each.name === name));

/** Whether the objects within the value exist, and are of the classes that its type says. */
export function fitsType(state: OpenState, value: Val, type: Type): Formula {
  let fits: Formula = true;
  if (value.kind === 'atom' && type.kind === 'class') fits = state.isInstance(value.term, type);
  if (value.kind === 'items' && type.kind === 'collection')
    fits = everyItem(value.families, (item) => fitsType(state, item.value, type.element));
  if (value.kind === 'parts') {
    const parts = type.kind === 'tuple' ? type.parts : type.kind === 'class' ? [...type.attributes.values()] : [];
    fits = all(parts.map((part, index) => fitsType(state, value.parts[index], part.type)));
  }
  return implies(value.defined, fits);
}

function anyCell(setting: Setting, state: OpenState, { holds, owner }: Field): Val {
  const inputs = [holder()];
  if (holds.kind === 'machine') {
    const { machine } = holds;
    const current = unknownOf('Int', inputs);
    const possible = machine.states.filter(({ kind, name }) => kind !== 'initial' || name === startStateOf(machine));
    const numbers = [startStateOf(machine), ...possible.map(({ name }) => name)].map((name) =>
      stateNumber(machine, name),
    );
    assume(some(numbers.map((each) => same(current, each))));
    return number(current);
  }
  if (holds.kind !== 'attribute') throw new Error('Links are not kept in cells.');
  const { attribute } = holds;
  const place = attributePlace(attribute);
  const value = anyValue(attribute.type, { inputs, place, mayBeUndefined: (each) => mayBeUndefined(setting, each) });
  assume(implies(state.isInstance(holder(), owner), fitsType(state, value, attribute.type)));
  return value;
}

/** Whether its links are just those that are stored in it, and are told apart by their objects. */
export function isSimple({ isDerived, ends, associationClass }: Association): boolean {
  const isRelated = ({ qualifiers, redefines, redefinedBy }: AssociationEnd): boolean =>
    qualifiers.length + redefines.length + redefinedBy.length > 0;
  const relatives = associationClass ? [...associationClass.ancestors, ...associationClass.descendants] : [];
  return (
    !isDerived && !ends.some(isRelated) && relatives.every((each) => each === associationClass || !each.association)
  );
}

/** An end that has at most one object is a function of the other, which spares the solver a quantifier. */
function linkShape({ ignore }: Setting, state: OpenState, association: Association): Family {
  const { ends, associationClass, name } = association;
  if (associationClass) {
    const link = variable(objectSort);
    const value = linkValue([...ends.map(() => unknownOf(objectSort, [link])), link]);
    return { variables: [link], guard: state.isInstance(link, associationClass), value };
  }
  const isChecked = ends.length === 2 && !ignore.includes(name);
  const one = ends.find(({ multiplicity }) => isChecked && multiplicity.every(({ upper }) => upper <= 1));
  const variables = ends.filter((end) => end !== one).map(() => variable(objectSort));
  if (!one) return { variables, guard: unknownOf('Bool', variables), value: linkValue(variables) };
  const isRequired = one.multiplicity.every(({ lower }) => lower === 1);
  const guard = isRequired ? state.isInstance(variables[0], ends[1 - one.index].class) : unknownOf('Bool', variables);
  return { variables, guard, value: linkValue(variables.toSpliced(one.index, 0, unknownOf(objectSort, variables))) };
}

function anyLinks(setting: Setting, state: OpenState, association: Association): Family[] {
  const { ends, associationClass, name } = association;
  if (!isSimple(association)) throw new Unsupported(`${name}, which is derived, qualified or redefined`);
  const shape = linkShape(setting, state, association);
  const links = [
    { ...shape, rank: ends.some(({ isOrdered }) => isOrdered) ? unknownOf('Int', shape.variables) : undefined },
  ];
  const connects = (objects: readonly Node[]): Formula =>
    all(ends.map((end) => state.isInstance(objects[end.index], end.class)));
  assume(everyItem(links, (link) => connects(objectsOf(link))));
  const meetAt = (a: Family, b: Family, { index }: AssociationEnd): Formula =>
    same(objectsOf(a)[index], objectsOf(b)[index]);
  if (associationClass) assume(not(somePair(links, (a, b) => all(ends.map((end) => meetAt(a, b, end))))));
  for (const end of ends.length === 2 ? ends : []) {
    if (ends[1 - end.index].isOrdered)
      assume(not(somePair(links, (a, b) => and(meetAt(a, b, end), same(a.rank ?? 0n, b.rank ?? 0n)))));
  }
  return links;
}

/** It takes for granted those multiplicities that are at most one, unless they are switched off. */
export function anyState(setting: Setting): OpenState {
  declareClasses(setting.model);
  const state: OpenState = new OpenState({
    existence: unknownOf('Bool', [holder()]),
    cell: cached((field: Field) => anyCell(setting, state, field)),
    links: cached((association: Association) => anyLinks(setting, state, association)),
  });
  return state.copy();
}
