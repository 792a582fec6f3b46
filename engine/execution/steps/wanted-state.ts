// Whether a state is the one that a question wants.
import type { ObjectRef } from '../../language/model/value.ts';
import { equalValues } from '../../language/values/compare.ts';
import { objectsIn } from '../runtime/references.ts';
import { renameObjects } from '../runtime/rename-objects.ts';
import type { Snapshot } from '../runtime/snapshot.ts';
import type { StateView } from '../runtime/state.ts';

/** `possible` are all objects that the state may have. */
export function equalsState(state: StateView, wanted: Snapshot, possible: Iterable<ObjectRef>): boolean {
  for (const object of wanted.objects()) {
    if (!state.exists(object)) return false;
    if (!object.class.fields.every((field) => equalValues(state.read(object, field), wanted.read(object, field))))
      return false;
  }
  return [...possible].every((object) => wanted.exists(object) || !state.exists(object));
}

/** Whether some objects of the state, whatever their names, have the values and links of the wanted ones. */
export function containsState(state: StateView, wanted: Snapshot): boolean {
  const objects = [...wanted.objects()];
  const twins = new Map<ObjectRef, ObjectRef>();
  const agrees = ([object, twin]: [ObjectRef, ObjectRef]): boolean =>
    object.class.fields.every((field) => {
      const value = wanted.read(object, field);
      if (!objectsIn(value).every((each) => twins.has(each))) return true;
      return equalValues(
        renameObjects(value, (each) => twins.get(each) ?? each),
        state.read(twin, field),
      );
    });
  const matchFrom = (place: number): boolean => {
    if (place === objects.length) return true;
    const object = objects[place];
    const taken = [...twins.values()];
    for (const twin of state.instances(object.class)) {
      if (twin.class !== object.class || taken.includes(twin)) continue;
      if ([...twins.set(object, twin)].every(agrees) && matchFrom(place + 1)) return true;
    }
    twins.delete(object);
    return false;
  };
  return matchFrom(0);
}
