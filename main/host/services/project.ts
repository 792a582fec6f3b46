import { dirname } from 'node:path';
import { placedIn } from '../../platform/model-sources.ts';
import { revisionOf } from '../../store/document-rows.ts';
import { createProject, readProject, saveParts } from '../../store/documents.ts';
import { ProjectFile, readingProject } from '../../store/project-file.ts';
import { watchFile } from '../../store/watch.ts';
import { implement } from '../protocol/contract.ts';
import { project } from '../protocol/project.ts';

/** Kept open, as opening for writing checks the whole file. */
let edited: ProjectFile | undefined;

function stopEditing(): void {
  edited?.close();
  edited = undefined;
}

function editable(path: string): ProjectFile {
  if (edited?.path !== path || edited.isReplaced) stopEditing();
  return (edited ??= new ProjectFile(path, 'write'));
}

export default implement(project, {
  open({ path }) {
    stopEditing();
    const { data, ...rest } = readProject(path);
    return { ...rest, data: { ...data, model: placedIn(dirname(path), data.model) } };
  },
  create({ path, data, copyFrom }) {
    stopEditing();
    return { revision: createProject(path, data, copyFrom) };
  },
  save: ({ path, data, revision, overwrite }) => saveParts(editable(path), data, revision, overwrite),
  watch: ({ path }, { signal, progress }) =>
    watchFile(path, signal, () => progress({ revision: readingProject(path, revisionOf) })),
});
