import { loadModel } from '../../engine/language/check/load.ts';
import { InputError } from '../../engine/language/syntax/source.ts';
import type { ModelText } from '../../engine/questions/common/options.ts';
import { readImport, readSource } from './source-files.ts';

/** A model's file with all that it imports, as the value of an option. Its errors are thrown as an `InputError`. */
export function readModelText(file: string): ModelText {
  const { model, diagnostics } = loadModel(readSource(file), readImport);
  if (!model) throw new InputError(diagnostics.filter(({ severity }) => severity === 'error'));
  const [own, ...imports] = model.sources.map(({ path, text }) => ({ path, text }));
  return { ...own, imports };
}
