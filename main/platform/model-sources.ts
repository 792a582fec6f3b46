// A model's files as a project keeps them: by their paths from the model's folder, so that the project can move.
import path from 'node:path';
import type { Model } from '../../engine/language/model/model.ts';
import type { SourceFile } from '../../engine/language/syntax/source.ts';

/** A model as text. An import that is not in `imports` is read from the disk. */
export interface ModelSource extends SourceFile {
  /** Each under its path as seen from where `path` is seen: `join(dirname(importer.path), written)`. */
  readonly imports: readonly SourceFile[];
}

export function portable({ path: modelPath, text, imports }: ModelSource): ModelSource {
  const relative = (file: string) => path.relative(path.dirname(modelPath), file).split(path.sep).join('/');
  return {
    path: path.basename(modelPath),
    text,
    imports: imports.map((file) => ({ path: relative(file.path), text: file.text })),
  };
}

/** As if the model's file lay in `folder`. */
export function placedIn(folder: string, { path: name, text, imports }: ModelSource): ModelSource {
  return {
    path: path.join(folder, name),
    text,
    imports: imports.map((file) => ({ path: path.join(folder, file.path), text: file.text })),
  };
}

export const sourceOf = ({ sources: [own, ...imports] }: Model): ModelSource => portable({ ...own, imports });
