// Making and destroying objects. It follows `runtime/objects.ts`.
import { startStateOf } from '../../../../execution/runtime/machines.ts';
import { mayHold } from '../../../../execution/runtime/references.ts';
import type { Association, Class, Model } from '../../../../language/model/model.ts';
import { same } from '../../smt/arithmetic.ts';
import { assume, perProblem, Unsupported } from '../../smt/ledger.ts';
import { all, and, type Formula, type Node, not, or, some } from '../../smt/terms.ts';
import { filtered, someItem } from '../logic/families.ts';
import { forEach, unknownOf, withVariables } from '../logic/scope.ts';
import { isOfClass, objectSort } from '../logic/sorts.ts';
import { atom, nothing, number, onlyIf, type Val } from '../logic/value.ts';
import { stateNumber } from './any-state.ts';
import { where } from './doubts.ts';
import { valueOf } from './expressions.ts';
import { addLink, dropLinks } from './links.ts';
import { gathered } from './operations.ts';
import { holder, objectsOf, OpenState } from './state.ts';

export type Doomed = (object: Node) => Formula;

const created = perProblem((): Node[] => []);

function refuseInLoop({ accesses }: OpenState, what: string): void {
  if (accesses) throw new Unsupported(`a loop that ${what} objects`);
}

/** `ends` are for a link object. */
export function createObject(state: OpenState, ofClass: Class, guard: Formula, ends: readonly Node[] = []): Node {
  refuseInLoop(state, 'makes');
  if (ofClass.isAbstract || ofClass.nature !== 'class') throw new Unsupported(`making an object of ${ofClass.name}`);
  const object = unknownOf(objectSort, []);
  const isNew = and(
    not(new OpenState(state.origin).exists(object)),
    all(created().map((each) => not(same(each, object)))),
  );
  assume(and(isNew, isOfClass(object, [ofClass])));
  created().push(object);
  state.existence = or(state.existence, and(guard, same(holder(), object)));
  if (ofClass.association) addLink(state, ofClass.association, [...ends, object], guard);
  for (const machine of ofClass.stateMachines)
    state.write(object, machine.field, number(stateNumber(machine, startStateOf(machine))), true);
  const attributes = [...ofClass.attributes.values()];
  for (const { field } of attributes) if (field) state.write(object, field, nothing, true);
  for (const { field, init } of attributes) {
    if (!field || !init) continue;
    const value = where(guard, () => valueOf(init, { state, frame: [atom(object)] }));
    state.write(object, field, value, true);
  }
  return object;
}

const isObject = (value: Val): value is Val & { term: Node } => value.kind === 'atom' && value.term.sort === objectSort;

const hasObjects = (value: Val): boolean =>
  isObject(value) ||
  (value.kind === 'parts' && value.parts.some(hasObjects)) ||
  (value.kind === 'items' && value.families.some((each) => hasObjects(each.value)));

/** A collection loses the objects that are gone; anywhere else they become undefined. */
export function withoutObjects(value: Val, isDoomed: Doomed): Val {
  if (isObject(value)) return onlyIf(not(isDoomed(value.term)), value);
  if (value.kind === 'parts') return { ...value, parts: value.parts.map((part) => withoutObjects(part, isDoomed)) };
  if (value.kind !== 'items' || !hasObjects(value)) return value;
  const kept = filtered(
    value.families,
    (item) => !isObject(item.value) || not(and(item.value.defined, isDoomed(item.value.term))),
  );
  if (kept.every((item) => isObject(item.value) || !hasObjects(item.value))) return { ...value, families: kept };
  const cleaned = forEach(kept, (item) => ({ ...item, value: withoutObjects(item.value, isDoomed) }));
  return gathered(value.collection, cleaned, true, value.defined);
}

const linksAny = ({ ends }: Association, classes: readonly Class[]): boolean =>
  ends.some((end) => classes.some(({ ancestors }) => ancestors.has(end.class)));

/** Destroys the instances of the class that are named. Gives all that went, with their link objects. */
export function destroyObjects(model: Model, state: OpenState, ofClass: Class, isNamed: Doomed): Doomed {
  refuseInLoop(state, 'destroys');
  const associations = [...new Set(model.associations.values())];
  if (
    associations.some(({ ends }) => ends.some(({ qualifiers }) => qualifiers.some(({ type }) => type.kind === 'class')))
  )
    throw new Unsupported('destroying objects where objects qualify links');
  const named = ofClass.descendants;
  const carried = associations.filter((each) => each.associationClass && linksAny(each, named));
  const linkClasses = carried.flatMap(({ associationClass }) => associationClass?.descendants ?? []);
  if (associations.some((each) => each.associationClass && linksAny(each, linkClasses)))
    throw new Unsupported('destroying link objects that have link objects');
  const links = carried.flatMap((each) => state.linksOf(each));
  const isDoomed: Doomed = (object) =>
    or(
      isNamed(object),
      someItem(links, (link) => {
        const objects = objectsOf(link);
        return and(same(objects[objects.length - 1], object), some(objects.slice(0, -1).map(isNamed)));
      }),
    );
  const classes = [...named, ...linkClasses];
  for (const each of associations) {
    const isConcerned = linksAny(each, classes) || classes.some(({ association }) => association === each);
    if (isConcerned && !each.isDerived) dropLinks(state, each, (objects) => some(objects.map(isDoomed)));
  }
  for (const field of model.fields) {
    const { holds } = field;
    if (holds.kind === 'attribute' && classes.some((each) => mayHold(holds.attribute.type, each)))
      state.cells.set(
        field,
        withVariables([holder()], () => withoutObjects(state.cell(field), isDoomed)),
      );
  }
  state.existence = and(state.existence, not(isDoomed(holder())));
  state.mayLack = true;
  return isDoomed;
}
