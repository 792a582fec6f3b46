import path from 'node:path';
import { loadModel } from '../../engine/language/check/load.ts';
import { InputError, type SourceFile } from '../../engine/language/syntax/source.ts';
import type { ModelSource } from './model-sources.ts';

export function findImport(imports: readonly SourceFile[], written: string, from: SourceFile): SourceFile | undefined {
  const wanted = written.replaceAll('\\', '/');
  const beside = imports.find((file) => file.path === path.posix.join(path.posix.dirname(from.path), wanted));
  if (beside) return beside;
  // An absolute path, or one that leaves the model's folder and comes back, meant a place on the author's disk.
  const namesakes = imports.filter((file) => path.posix.basename(file.path) === path.posix.basename(wanted));
  return namesakes.length === 1 ? namesakes[0] : undefined;
}

/** Checks a stored model. Its imports come from the project alone, never from the disk. */
export function loadStoredModel({ path: name, text, imports }: ModelSource) {
  const { model, diagnostics } = loadModel({ path: name, text }, (written, from) => findImport(imports, written, from));
  if (!model) throw new InputError(diagnostics.filter(({ severity }) => severity === 'error'));
  return { model, warnings: diagnostics };
}
