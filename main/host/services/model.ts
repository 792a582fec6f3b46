import { applyAction } from '../../../engine/tools/edit/apply.ts';
import { copy } from '../../../engine/tools/edit/clipboard.ts';
import { outlineOf } from '../../../engine/tools/edit/describe.ts';
import { declarationErrors, errorsIn, openSubject, type Subject } from '../../../engine/tools/edit/subject.ts';
import type { ModelSource } from '../../platform/model-sources.ts';
import { importReaderOf } from '../model/imports.ts';
import { afterDelete, afterRename } from '../model/users.ts';
import { loadedModelOf } from '../models.ts';
import { implement } from '../protocol/contract.ts';
import { model } from '../protocol/model.ts';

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
