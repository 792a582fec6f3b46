// Finds the objects that may be renamed among each other.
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
import type { Packing } from '../data/record.ts';
import { automorphismsOf, type Renaming } from './automorphisms.ts';
import { likenessOf, traitsOf } from './likeness.ts';

/** Sorts objects into groups, each in a fixed order. Objects that must keep their names are left out. */
export interface Groups {
  (objects: readonly ObjectRef[]): ObjectRef[][];
  /** All renamings that are worth trying, where they are few. */
  readonly renamings?: readonly Renaming[];
}

const conditionsOf = (target: PlannedTarget): Expression[] => (target.kind === 'goal' ? [target.condition] : []);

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

/** The fields that a step may write, or in which starts differ. A miss here would merge fewer states, never wrong ones. */
function changingFields({ model, creations, starts }: Plan, { statements, operations }: Reach): Set<Field | undefined> {
  const fields = new Set<Field | undefined>(starts?.fields);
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

/** What a question leaves of the symmetry of its objects. */
export interface Setting {
  readonly reach: Reach;
  readonly changing: ReadonlySet<Field | undefined>;
  readonly named: ReadonlySet<ObjectRef>;
  readonly created: ReadonlySet<Class>;
  /** Which object a creation makes depends on the names that are free, so one fixed name of that form fixes them all. */
  readonly pinned: ReadonlySet<Class>;
}

export function settingOf(plan: Plan, target: PlannedTarget): Setting {
  const reach = reachOf(plan, conditionsOf(target));
  const named = namedObjects(plan, target);
  const pinned = new Set(
    [...named].filter((object) => isGeneratedName(object.name, object.class)).map((object) => object.class),
  );
  return { reach, changing: changingFields(plan, reach), named, created: createdClasses(plan, reach), pinned };
}

/**
 * Renaming objects of one class is always sound, as all their fields move with them. Those that differ in what no step
 * can change are kept apart all the same, since states could merge across them only by accident, and finding out is costly.
 */
export function interchangeableObjects(plan: Plan, target: PlannedTarget, packing: Packing = 2): Groups {
  const { start } = plan;
  const { changing, named, created, pinned } = settingOf(plan, target);
  const kinds = packing === 1 ? traitsOf(start, changing) : likenessOf(start, changing, named);
  const keyOf = (object: ObjectRef): string =>
    JSON.stringify([object.class.name, created.has(object.class) ? '' : kinds.get(object)]);
  const byName = (a: ObjectRef, b: ObjectRef): number =>
    Number(start.exists(b)) - Number(start.exists(a)) || a.name.length - b.name.length || (a.name < b.name ? -1 : 1);

  const groupsOf: Groups = (objects) => {
    const groups = new Map<string, ObjectRef[]>();
    for (const object of objects.toSorted(byName)) {
      if (named.has(object) || (pinned.has(object.class) && created.has(object.class))) continue;
      const key = keyOf(object);
      if (!groups.get(key)?.push(object)) groups.set(key, [object]);
    }
    // A group that may grow counts from the first, or canonical forms would change as it does.
    return [...groups.values()].filter((group) => group.length > 1 || created.has(group[0].class));
  };
  if (packing === 1 || created.size > 0) return groupsOf;
  return Object.assign(groupsOf, { renamings: automorphismsOf(start, changing, groupsOf(start.objects())) });
}
