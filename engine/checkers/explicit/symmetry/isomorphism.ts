// Whether one state is a renaming of another, decided exactly. Canonical forms nearly always say so far sooner.
import { renameObjects } from '../../../execution/runtime/rename-objects.ts';
import type { Snapshot } from '../../../execution/runtime/snapshot.ts';
import type { ObjectRef } from '../../../language/model/value.ts';
import { equalValues } from '../../../language/values/compare.ts';
import { hashText, hashValue, mix } from '../packed/value-hash.ts';
import type { Renaming } from './automorphisms.ts';

function hashState(state: Snapshot, hashObject: (object: ObjectRef) => number): number {
  let sum = 0;
  for (const object of state.objects()) {
    const values = object.class.fields.map((field) => state.read(object, field));
    sum =
      (sum + values.reduce<number>((hash, value) => mix(hash, hashValue(value, hashObject)), hashObject(object))) | 0;
  }
  return sum;
}

function isRenamed(from: Snapshot, to: Snapshot, renaming: Renaming): boolean {
  const rename = (object: ObjectRef): ObjectRef => renaming.get(object) ?? object;
  const isKept = (object: ObjectRef): boolean =>
    to.exists(rename(object)) &&
    object.class.fields.every((field) =>
      equalValues(renameObjects(from.read(object, field), rename), to.read(rename(object), field)),
    );
  const objects = [...from.objects()];
  return objects.length === [...to.objects()].length && objects.every(isKept);
}

/** Pairs the objects one by one, as long as the two states look alike with those not yet paired left blank. */
export function areIsomorphic(from: Snapshot, to: Snapshot, groups: readonly (readonly ObjectRef[])[]): boolean {
  const groupOf = new Map(groups.flatMap((group, index) => group.map((object) => [object, index] as const)));
  const movable = [...groupOf].filter(([object]) => from.exists(object));
  const renaming = new Map<ObjectRef, ObjectRef>();
  const taken = new Set<ObjectRef>();
  const hashAs = (object: ObjectRef, partner?: ObjectRef): number =>
    partner ? hashText(partner.name) : (groupOf.get(object) ?? hashText(object.name));
  const lookAlike = (): boolean =>
    hashState(from, (object) => hashAs(object, renaming.get(object))) ===
    hashState(to, (object) => hashAs(object, taken.has(object) ? object : undefined));
  const pairFrom = (place: number): boolean => {
    if (!lookAlike()) return false;
    if (place === movable.length) return isRenamed(from, to, renaming);
    const [object, group] = movable[place];
    for (const partner of groups[group].filter((each) => to.exists(each) && !taken.has(each))) {
      renaming.set(object, partner);
      taken.add(partner);
      if (pairFrom(place + 1)) return true;
      taken.delete(partner);
    }
    renaming.delete(object);
    return false;
  };
  return pairFrom(0);
}
