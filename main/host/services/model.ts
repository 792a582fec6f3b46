import type { EditAction } from '../../../engine/tools/edit/action.ts';
import { applyAction } from '../../../engine/tools/edit/apply.ts';
import { copy } from '../../../engine/tools/edit/clipboard.ts';
import { outlineOf } from '../../../engine/tools/edit/describe.ts';
import { declarationErrors, errorsIn, openSubject, type Subject } from '../../../engine/tools/edit/subject.ts';
import type { ModelSource } from '../../platform/model-sources.ts';
import { importReaderOf } from '../model/imports.ts';
import { afterDelete, afterRename, brokenBy } from '../model/users.ts';
import { loadedModelOf } from '../models.ts';
import { implement } from '../protocol/contract.ts';
import { model } from '../protocol/model.ts';

const subjectOf = (source: ModelSource): Subject => openSubject(source, importReaderOf(source));

/** The edits that can make a script or a query wrong without taking away a name that it uses. */
const retyping = new Set<EditAction['kind']>([
  'setSignature',
  'setAbstract',
  'setParent',
  'setValue',
  'addEnd',
  'setEnd',
  'setAssociationClass',
  'reverseAssociation',
]);

export default implement(model, {
  outline({ model: source }) {
    const loaded = loadedModelOf(source);
    const errors = declarationErrors({ file: source, syntax: loaded.syntax, errors: errorsIn(loaded) });
    return errors.length === 0 ? outlineOf(loaded.partial) : null;
  },

  edit({ model: source, action, ...users }) {
    const before = subjectOf(source);
    const { after, newNames, renamed, ...outcome } = applyAction(before, action);
    const result = { text: after.file.text, outline: outlineOf(after.model), ...outcome };
    if (action.kind === 'delete') return { ...result, ...afterDelete(users, before.model, after.model) };
    const followed = afterRename(users, before.model, (renamed ?? after).model, newNames);
    const consequences = retyping.has(action.kind)
      ? brokenBy({ ...users, ...followed }, (renamed ?? before).model, after.model)
      : [];
    return { ...result, users: followed, consequences };
  },

  copy: ({ model: source, targets }) => copy(subjectOf(source), targets),
});
