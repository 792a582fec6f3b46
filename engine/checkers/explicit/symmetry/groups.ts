// Finds the objects that may be renamed among each other.
import { nameStemOf } from '../../../execution/runtime/objects.ts';
import { objectsIn } from '../../../execution/runtime/references.ts';
import { classesCreatedBy, framesIn, isGeneratedName } from '../../../execution/steps/created.ts';
import type { Plan } from '../../../execution/steps/plan.ts';
import { type Reach, reachOf } from '../../../execution/steps/reach.ts';
import type { PlannedTarget } from '../../../execution/steps/target.ts';
import type { Expression } from '../../../language/model/ir.ts';
import type { Class, Field } from '../../../language/model/model.ts';
import { holdsObjects } from '../../../language/model/type-parts.ts';
import type { ObjectRef, Value } from '../../../language/model/value.ts';
import { subexpressions } from '../../../language/model/walk.ts';
import { positionAt } from '../../../language/syntax/source.ts';
import { valueAsOcl } from '../../../language/values/print.ts';
import { findOrderDependence, holdsObjectsInOrder } from './order-dependence.ts';
import { referencesIn } from './references.ts';

/** Sorts objects into groups, each in a fixed order. Objects that must keep their names are left out. */
export type Groups = (objects: readonly ObjectRef[]) => ObjectRef[][];

const conditionsOf = (target: PlannedTarget): Expression[] => (target.kind === 'goal' ? [target.condition] : []);

/** Why symmetry could change the answer, as a sentence; nothing where it is sound. */
export function objectionToSymmetry(plan: Plan, target: PlannedTarget): string | undefined {
  const reach = reachOf(plan, conditionsOf(target));
  const dependence = findOrderDependence(reach);
  if (dependence) {
    const { file, start } = dependence.range;
    const { line, column } = positionAt(file, start);
    return `Symmetry was not used: ${dependence.what} may depend on the objects' names (${file.path}:${line}:${column}).`;
  }
  const contested = contestedName(plan, createdClasses(plan, reach));
  if (contested) return `Symmetry was not used: objects of two classes can be named ${contested}.`;
  const frames = framesIn(plan.model, reach.operations);
  const endsFilled = [
    ...plan.creations.flatMap(({ ends }) => ends.filter(({ count }) => count > 1).map(({ to }) => to)),
    ...frames.flatMap(({ associations }) => [...associations].flatMap(({ ends }) => ends)),
  ];
  const ordered =
    endsFilled.find(({ isOrdered }) => isOrdered) ??
    frames.flatMap(({ attributes }) => [...attributes]).find(({ type }) => holdsObjectsInOrder(type));
  return (
    ordered && `Symmetry was not used: the order of the objects added to '${ordered.name}' may depend on their names.`
  );
}

/** A name that a new object can get only while an object of another class does not have it. */
function contestedName({ start }: Plan, created: ReadonlySet<Class>): string | undefined {
  const holders = [...start.objects(), ...[...created].map((each) => ({ class: each, name: `${nameStemOf(each)}1` }))];
  return holders.find((holder) =>
    [...created].some((each) => each !== holder.class && isGeneratedName(holder.name, each)),
  )?.name;
}

function namedObjects(plan: Plan, target: PlannedTarget): Set<ObjectRef> {
  const conditions = [plan.within, plan.step, ...plan.domains.expressions(), ...conditionsOf(target)].flatMap((root) =>
    root ? subexpressions(root) : [],
  );
  const values: Value[] = [
    ...conditions.map((node) => (node.kind === 'object' ? node.object : null)),
    ...plan.messages.flatMap(({ step }) => [step.self, ...step.args]),
    ...plan.domains.listedValues(),
    ...(target.kind === 'goalState' && !target.anyNames ? target.state.objects() : []),
  ];
  return new Set(values.flatMap(objectsIn));
}

const createdClasses = ({ model, creations }: Plan, { operations }: Reach): Set<Class> =>
  new Set([
    ...creations.map((creation) => creation.class),
    ...creations.flatMap(({ ends }) => ends.flatMap(({ to }) => to.association.associationClass ?? [])),
    ...classesCreatedBy(model, [...operations]),
  ]);

/** The fields that a step may write. A miss here would merge fewer states, never wrong ones. */
function changingFields({ model, creations }: Plan, { statements, operations }: Reach): Set<Field | undefined> {
  const fields = new Set<Field | undefined>();
  for (const node of statements) {
    if (node.kind === 'setAttribute') fields.add(node.attribute.field);
    if (node.kind === 'insert' || node.kind === 'delete')
      for (const { field } of node.association.ends) fields.add(field);
  }
  for (const { attributes, associations } of framesIn(model, operations)) {
    for (const { field } of [...attributes, ...[...associations].flatMap(({ ends }) => ends)]) fields.add(field);
  }
  const objectsComeAndGo =
    creations.length > 0 || statements.some(({ kind }) => kind === 'create' || kind === 'destroy');
  for (const field of model.fields) {
    const { holds } = field;
    const mayRefer = holds.kind !== 'attribute' || holdsObjects(holds.attribute.type);
    if (holds.kind === 'machine' || (objectsComeAndGo && mayRefer)) fields.add(field);
  }
  return fields;
}

/**
 * Renaming objects of one class is always sound. Those that differ in what no step can change are kept apart all the
 * same, since states could merge across them only by accident, and finding out is costly.
 */
export function interchangeableObjects(plan: Plan, target: PlannedTarget): Groups {
  const { start } = plan;
  const reach = reachOf(plan, conditionsOf(target));
  const changing = changingFields(plan, reach);
  const named = namedObjects(plan, target);
  const created = createdClasses(plan, reach);
  // Which object a creation makes depends on the names that are free, so one fixed name of that form fixes them all.
  const pinned = new Set(
    [...named].filter((object) => isGeneratedName(object.name, object.class)).map((object) => object.class),
  );

  const traits = new Map<ObjectRef, string[]>();
  const addTrait = (object: ObjectRef, trait: string): void =>
    void traits.set(object, [...(traits.get(object) ?? []), trait]);
  for (const object of start.objects()) {
    for (const field of object.class.fields.filter((each) => !changing.has(each))) {
      const value = start.read(object, field);
      addTrait(object, `${field.key}=${valueAsOcl(value)}`);
      for (const reference of referencesIn(value))
        addTrait(reference.object, `${object.name}.${field.key}@${reference.place}`);
    }
  }
  const keyOf = (object: ObjectRef): string =>
    JSON.stringify([object.class.name, ...(created.has(object.class) ? [] : (traits.get(object) ?? []).toSorted())]);
  const byName = (a: ObjectRef, b: ObjectRef): number =>
    Number(start.exists(b)) - Number(start.exists(a)) || a.name.length - b.name.length || (a.name < b.name ? -1 : 1);

  return (objects) => {
    const groups = new Map<string, ObjectRef[]>();
    for (const object of objects.toSorted(byName)) {
      if (named.has(object) || (pinned.has(object.class) && created.has(object.class))) continue;
      const key = keyOf(object);
      groups.set(key, [...(groups.get(key) ?? []), object]);
    }
    // A group that may grow counts from the first, or canonical forms would change as it does.
    return [...groups.values()].filter((group) => group.length > 1 || created.has(group[0].class));
  };
}

export const hasInterchangeableObjects = (plan: Plan, target: PlannedTarget): boolean =>
  createdClasses(plan, reachOf(plan, conditionsOf(target))).size > 0 ||
  interchangeableObjects(plan, target)([...plan.start.objects()]).length > 0;

/** Whether a condition could hold in a state and fail in a renaming of it within these groups. */
export function tellsApart(plan: Plan, condition: Expression, groups: readonly (readonly ObjectRef[])[]): boolean {
  const movable = new Set(groups.flat());
  const namesOne = subexpressions(condition).some((node) => node.kind === 'object' && movable.has(node.object));
  return movable.size > 0 && (namesOne || findOrderDependence(reachOf(plan, [condition])) !== undefined);
}
