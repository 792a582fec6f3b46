// Opening a project's document, and saving edits to it beside other processes.
import { isReadOnly, isSameFile, isVacant, requireFolderOf } from './disk.ts';
import type { DocumentData, OpenedProject, Revision, SaveOutcome } from './document-data.ts';
import { hashOf, readDocument, revisionOf, sealParts, writeDocument } from './document-rows.ts';
import { type ProjectFile, readingProject, withProject } from './project-file.ts';

export function readProject(path: string): OpenedProject {
  return readingProject(path, (database) => ({
    data: readDocument(database),
    revision: revisionOf(database),
    readOnly: isReadOnly(path),
  }));
}

/**
 * Writes the given parts, unless another process has changed one of them since `base`. In the other parts the revision
 * that it gives back is still `base`, as the caller has not seen their changes.
 */
export function saveParts(project: ProjectFile, data: Partial<DocumentData>, base: Revision, overwrite = false) {
  return project.write((database): SaveOutcome => {
    const stored = revisionOf(database);
    const wanted = [...sealParts(data)].map(([part, row]) => [part, hashOf(row)] as const);
    // A part that is already as wanted is no conflict: the answer to an earlier save may have been lost.
    const conflicts = wanted.filter(([part, hash]) => stored[part] !== base[part] && stored[part] !== hash);
    if (conflicts.length > 0 && !overwrite) return { saved: false, conflicts: conflicts.map(([part]) => part) };
    writeDocument(database, data);
    return { saved: true, revision: { ...base, ...Object.fromEntries(wanted) } };
  });
}

function copyProject(from: string, to: string): void {
  requireFolderOf(to);
  if (!isVacant(to)) withProject(to, 'create', () => undefined);
  withProject(from, 'read', (project) => project.copyTo(to));
}

/**
 * Makes a project, or replaces the document of one; a file that is no sound project is refused. The sessions are those
 * of `copyFrom` if given, and otherwise those that were there.
 */
export function createProject(path: string, data: DocumentData, copyFrom?: string): Revision {
  if (copyFrom !== undefined && !isVacant(copyFrom) && !isSameFile(copyFrom, path)) copyProject(copyFrom, path);
  return withProject(path, 'create', (project) =>
    project.write((database) => {
      writeDocument(database, data);
      return revisionOf(database);
    }),
  );
}
