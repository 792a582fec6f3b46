// Lists the renamings that leave all as it is in the start state that no step changes, where they are few.
import { objectsIn } from '../../../execution/runtime/references.ts';
import { renameObjects } from '../../../execution/runtime/rename-objects.ts';
import type { Snapshot } from '../../../execution/runtime/snapshot.ts';
import type { Field } from '../../../language/model/model.ts';
import type { ObjectRef, Value } from '../../../language/model/value.ts';
import { equalValues } from '../../../language/values/compare.ts';
import { hashText, hashValue } from '../packed/value-hash.ts';

/** An object that it lacks keeps its name. */
export type Renaming = ReadonlyMap<ObjectRef, ObjectRef>;

/** Stored graphs depend on these, as they decide which state stands for a class. */
const most = { renamings: 240, objects: 512, attempts: 100_000 };

/** Nothing where they are too many, or too hard to find. */
export function automorphismsOf(
  start: Snapshot,
  changing: ReadonlySet<Field | undefined>,
  groups: readonly (readonly ObjectRef[])[],
): Renaming[] | undefined {
  const groupOf = new Map(groups.flatMap((group, index) => group.map((object) => [object, index] as const)));
  if (groupOf.size > most.objects) return undefined;
  const constants = new Map(
    start.objects().map((object): [ObjectRef, Value] => {
      const fields = object.class.fields.filter((field) => !changing.has(field));
      return [object, { kind: 'Sequence', items: fields.map((field) => start.read(object, field)) }];
    }),
  );
  const constantsOf = (object: ObjectRef): Value => constants.get(object) ?? null;
  const order = neighboursFirst(new Set(groupOf.keys()), (object) => objectsIn(constantsOf(object)));
  const holders = [...constants.keys()].filter(
    (object) => groupOf.has(object) || objectsIn(constantsOf(object)).some((held) => groupOf.has(held)),
  );
  const renaming = new Map<ObjectRef, ObjectRef>();
  const taken = new Set<ObjectRef>();
  const found: Renaming[] = [];
  let attempts = 0;

  const rename = (object: ObjectRef): ObjectRef => renaming.get(object) ?? object;
  const hashAs = (object: ObjectRef, partner?: ObjectRef): number =>
    partner ? hashText(partner.name) : (groupOf.get(object) ?? hashText(object.name));
  /** With the objects not yet paired left blank. */
  const lookAlike = (object: ObjectRef, partner: ObjectRef): boolean =>
    hashValue(constantsOf(object), (each) => hashAs(each, renaming.get(each))) ===
    hashValue(constantsOf(partner), (each) => hashAs(each, taken.has(each) ? each : undefined));
  /** Says whether it is still within the limits. */
  const pairFrom = (place: number): boolean => {
    if (place === order.length) {
      const isKept = (object: ObjectRef): boolean =>
        equalValues(renameObjects(constantsOf(object), rename), constantsOf(rename(object)));
      if (holders.every(isKept)) found.push(new Map(renaming));
      return found.length <= most.renamings;
    }
    const object = order[place];
    for (const partner of groups[groupOf.get(object) ?? 0].filter((each) => !taken.has(each))) {
      renaming.set(object, partner);
      taken.add(partner);
      if (++attempts > most.attempts || (lookAlike(object, partner) && !pairFrom(place + 1))) return false;
      taken.delete(partner);
    }
    renaming.delete(object);
    return true;
  };
  return pairFrom(0) ? found : undefined;
}

/** An order in which a wrong choice for an object soon shows at one that it refers to. */
function neighboursFirst(
  objects: ReadonlySet<ObjectRef>,
  neighboursOf: (object: ObjectRef) => ObjectRef[],
): ObjectRef[] {
  const order = new Set<ObjectRef>();
  for (const root of objects) {
    const reached = new Set(order.has(root) ? [] : [root]);
    for (const object of reached) {
      order.add(object);
      for (const next of neighboursOf(object)) if (objects.has(next)) reached.add(next);
    }
  }
  return [...order];
}
