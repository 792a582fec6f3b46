import { applyAction } from '../../../engine/edit/apply.ts';
import { copy } from '../../../engine/edit/clipboard.ts';
import { outlineOf } from '../../../engine/edit/describe.ts';
import { declarationErrors, errorsIn, openSubject, type Subject } from '../../../engine/edit/subject.ts';
import { implement } from '../contract.ts';
import { importReaderOf } from '../model/imports.ts';
import { afterDelete, afterRename } from '../model/users.ts';
import { loadedModelOf } from '../models.ts';
import { model } from '../protocol/model.ts';
import type { ModelSource } from '../protocol/schemas.ts';

const subjectOf = (source: ModelSource): Subject => openSubject(source, importReaderOf(source));

export default implement(model, {
  outline({ model: source }) {
    const loaded = loadedModelOf(source);
    const errors = declarationErrors({ file: source, syntax: loaded.syntax, errors: errorsIn(loaded) });
    return errors.length === 0 ? outlineOf(loaded.partial) : null;
  },

  edit({ model: source, action, ...users }) {
    const before = subjectOf(source);
    const { after, newNames, ...outcome } = applyAction(before, action);
    const effects =
      action.kind === 'delete'
        ? afterDelete(users, before.model, after.model)
        : { users: afterRename(users, before.model, newNames), consequences: [] };
    return { text: after.file.text, outline: outlineOf(after.model), ...outcome, ...effects };
  },

  copy: ({ model: source, targets }) => copy(subjectOf(source), targets),
});
