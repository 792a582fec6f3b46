// Why a search does without symmetry: it could change the answer, or would merge nothing.
import { nameStemOf } from '../../../execution/runtime/objects.ts';
import { framesIn, isGeneratedName } from '../../../execution/steps/created.ts';
import type { Plan } from '../../../execution/steps/plan.ts';
import { reachOf } from '../../../execution/steps/reach.ts';
import type { PlannedTarget } from '../../../execution/steps/target.ts';
import type { Expression } from '../../../language/model/ir.ts';
import type { Class } from '../../../language/model/model.ts';
import { holdsObjects } from '../../../language/model/type-parts.ts';
import type { ObjectRef } from '../../../language/model/value.ts';
import { subexpressions } from '../../../language/model/walk.ts';
import { positionAt } from '../../../language/syntax/source.ts';
import { equalValues } from '../../../language/values/compare.ts';
import { holdsObjectsInOrder } from './folds.ts';
import { interchangeableObjects, type Setting, settingOf } from './groups.ts';
import { findOrderDependence } from './order-dependence.ts';

/** As a sentence; nothing where symmetry is sound and may merge states. */
export function objectionToSymmetry(plan: Plan, target: PlannedTarget): string | undefined {
  const setting = settingOf(plan, target);
  const unsound = whyUnsound(plan, setting);
  if (unsound || setting.created.size > 0 || interchangeableObjects(plan, target).renamings?.length !== 1)
    return unsound;
  return `Symmetry was not used, as it would merge nothing: ${whatTellsApart(plan, setting)}.`;
}

function whatTellsApart({ start }: Plan, { named, changing }: Setting): string {
  const alike = [...start.model.classes.values()]
    .map((each) => start.instances(each).filter((object) => object.class === each))
    .filter(({ length }) => length > 1);
  if (alike.length === 0) return 'no two objects are of one class';
  const pairs = alike
    .map((objects) => objects.filter((object) => !named.has(object)))
    .filter(({ length }) => length > 1);
  const differing = pairs.flatMap(([a, b]) =>
    a.class.fields
      .filter((field) => !changing.has(field) && !equalValues(start.read(a, field), start.read(b, field)))
      .map((field) => ({ a, b, field })),
  );
  const cause = differing.find(
    ({ field: { holds } }) => holds.kind === 'attribute' && !holdsObjects(holds.attribute.type),
  );
  if (cause) return `${cause.a.name} and ${cause.b.name} differ in ${cause.field.key}, which no step changes`;
  const names = alike
    .flat()
    .filter((object) => named.has(object))
    .slice(0, 5)
    .map(({ name }) => name);
  if (names.length > 0) return `the question or its domains name ${names.join(', ')}`;
  return `${pairs[0][0].name} and ${pairs[0][1].name} differ in links or references that no step changes`;
}

function whyUnsound(plan: Plan, { reach, created, pinned }: Setting): string | undefined {
  const dependence = findOrderDependence(reach, pinned);
  if (dependence) {
    const { file, start } = dependence.range;
    const { line, column } = positionAt(file, start);
    return `Symmetry was not used: ${dependence.what} may depend on the objects' names (${file.path}:${line}:${column}).`;
  }
  const contested = contestedName(plan, created);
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

/** Whether a condition could hold in a state and fail in a renaming of it within these groups. */
export function tellsApart(plan: Plan, condition: Expression, groups: readonly (readonly ObjectRef[])[]): boolean {
  const movable = new Set(groups.flat());
  const namesOne = subexpressions(condition).some((node) => node.kind === 'object' && movable.has(node.object));
  return movable.size > 0 && (namesOne || findOrderDependence(reachOf(plan, [condition]), new Set()) !== undefined);
}
