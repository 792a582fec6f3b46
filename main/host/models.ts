// From the texts in a request to the engine's objects. Many requests name the same texts, so the last few are kept.
import path from 'node:path';
import { loadModel } from '../../engine/language/check/load.ts';
import type { Model } from '../../engine/language/model/model.ts';
import { InputError, type SourceFile } from '../../engine/language/syntax/source.ts';
import type { ModelSource } from '../platform/model-sources.ts';
import { importCandidates, readImport } from '../platform/source-files.ts';
import { findImport } from '../platform/stored-model.ts';

export type LoadedModel = ReturnType<typeof loadModel> & { readonly imports: readonly SourceFile[] };

const keptModels = 6;
let recent: readonly { readonly source: ModelSource; readonly loaded: LoadedModel }[] = [];

const sameFile = (a: SourceFile, b: SourceFile): boolean => a.path === b.path && a.text === b.text;

const sameSource = (a: ModelSource, b: ModelSource): boolean =>
  sameFile(a, b) &&
  a.imports.length === b.imports.length &&
  a.imports.every((file, index) => sameFile(file, b.imports[index]));

/** What `loadModel` gives, also for a model with errors. */
export function loadedModelOf(source: ModelSource): LoadedModel {
  const kept = recent.find((entry) => sameSource(entry.source, source));
  if (kept) {
    recent = [kept, ...recent.filter((entry) => entry !== kept)];
    return kept.loaded;
  }
  const imports = new Set<SourceFile>();
  let usedDisk = false;
  const result = loadModel({ path: source.path, text: source.text }, (written, from) => {
    const places = importCandidates(written, from).map((place) => path.normalize(place));
    const among = (files: Iterable<SourceFile>) =>
      [...files].find((file) => places.includes(path.normalize(file.path)));
    let file = among(imports) ?? among(source.imports);
    usedDisk ||= !file;
    // The last is for a project that has moved away from what its model imports.
    file ??= readImport(written, from) ?? findImport(source.imports, written, from);
    if (file) imports.add(file);
    return file;
  });
  const loaded = { ...result, imports: [...imports] };
  // The disk may have changed by the next request.
  if (!usedDisk) recent = [{ source, loaded }, ...recent].slice(0, keptModels);
  return loaded;
}

/** The checked model. Throws `InputError` if it has errors. */
export function modelOf(source: ModelSource): Model {
  const { model, diagnostics } = loadedModelOf(source);
  if (!model) throw new InputError(diagnostics.filter(({ severity }) => severity === 'error'));
  return model;
}
