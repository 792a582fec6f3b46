// Edits of a snapshot. Unlike steps, they may leave constraints broken: a state is built up piece by piece.
import { performStatement } from '../../execution/runtime/perform.ts';
import { renameObjects } from '../../execution/runtime/rename-objects.ts';
import { Snapshot } from '../../execution/runtime/snapshot.ts';
import { readStatement } from '../../execution/script/parse-step.ts';
import { snapshotScript } from '../../execution/script/write-snapshot.ts';
import { objectRef, type ObjectRef } from '../../language/model/value.ts';
import { InputError } from '../../language/syntax/source.ts';

/** The script of the state that a statement leads to. Throws `InputError` if it cannot be run. */
export function scriptAfter(state: Snapshot, text: string): string {
  const copy = state.clone();
  const { statement } = readStatement(copy.model, copy, text);
  const outcome = performStatement(copy.model, copy, statement, { invariants: false });
  if (!outcome.ok) throw InputError.about('statement', outcome.failure.message);
  return snapshotScript(copy);
}

/** The script of the same state with one object under another name. */
export function scriptWithRenamed(state: Snapshot, oldName: string, name: string): string {
  if (state.find(name)) throw InputError.about('object name', `There is already an object named ${name}.`);
  const renamed = (object: ObjectRef): ObjectRef => (object.name === oldName ? objectRef(object.class, name) : object);
  const copy = new Snapshot(state.model);
  for (const object of state.objects()) {
    copy.add(renamed(object));
    for (const field of object.class.fields) {
      copy.write(renamed(object), field, renameObjects(state.read(object, field), renamed));
    }
  }
  return snapshotScript(copy);
}
