// A change from one abstract state to another.
import { renameObjects } from '../../execution/runtime/rename-objects.ts';
import type { Snapshot } from '../../execution/runtime/snapshot.ts';
import { statementsBetween } from '../../execution/runtime/state-text.ts';
import type { Field } from '../../language/model/model.ts';
import type { ObjectRef } from '../../language/model/value.ts';
import { equalValues } from '../../language/values/compare.ts';

export interface Change {
  readonly before: Snapshot;
  readonly after: Snapshot;
}

const objectsOf = ({ before, after }: Change): ObjectRef[] => [...new Set([...before.objects(), ...after.objects()])];

export const changedCells = (change: Change): { object: ObjectRef; field: Field }[] =>
  objectsOf(change).flatMap((object) =>
    object.class.fields
      .filter((field) => !equalValues(change.before.read(object, field), change.after.read(object, field)))
      .map((field) => ({ object, field })),
  );

/** As statements; a state machine's move is in words, as SOIL has none for it. */
export const changesBetween = (change: Change): string[] => [
  ...statementsBetween(change.before, change.after, objectsOf(change)),
  ...changedCells(change).flatMap(({ object, field }) => {
    const state = change.after.read(object, field);
    return field.holds.kind === 'machine' && typeof state === 'string' ? `${object.name} is in ${state}` : [];
  }),
];

/** Whether a state is the change's result. The two models may name new objects differently. */
export function isSameChange({ before, after }: Change, state: Snapshot): boolean {
  const objects = state.objects();
  if (objects.length !== after.objects().length) return false;
  const [made, wanted] = [state, after].map((each) => each.objects().filter((object) => !before.exists(object)));
  const names = new Map<ObjectRef, ObjectRef>();
  const rename = (object: ObjectRef): ObjectRef => names.get(object) ?? object;
  const isSame = (object: ObjectRef): boolean =>
    after.exists(rename(object)) &&
    object.class.fields.every((field) =>
      equalValues(renameObjects(state.read(object, field), rename), after.read(rename(object), field)),
    );
  const canName = (place: number, free: readonly ObjectRef[]): boolean =>
    place === made.length
      ? objects.every(isSame)
      : free.some((name, index) => {
          names.set(made[place], name);
          return name.class === made[place].class && canName(place + 1, free.toSpliced(index, 1));
        });
  return made.length === wanted.length && canName(0, wanted);
}
