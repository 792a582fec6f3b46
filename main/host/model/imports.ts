import path from 'node:path';
import type { ImportReader } from '../../../engine/language/check/load.ts';
import type { ModelSource } from '../../platform/model-sources.ts';
import { loadedModelOf } from '../models.ts';

/** Finds the files that a model imports, for checking other versions of its text. */
export const importReaderOf =
  (source: ModelSource): ImportReader =>
  (written, from) => {
    const wanted = path.resolve(path.dirname(from.path), written);
    return loadedModelOf(source).imports.find((file) => path.resolve(file.path) === wanted);
  };
