import { errorsOf } from '../../execution/domains/option-text.ts';
import { loadModel } from '../../language/check/load.ts';
import type { Model } from '../../language/model/model.ts';
import type { SourceFile } from '../../language/syntax/source.ts';
import type { ModelText } from './options.ts';

/** Its parts, without `.`, and without the `..` that can be taken out. */
const partsOf = (path: string): string[] =>
  path.split(/[\\/]/).reduce<string[]>((parts, part) => {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') return parts.slice(0, -1);
    return part === '.' ? parts : [...parts, part];
  }, []);

/** Its imports come from the option alone, never from the disk. Its errors are thrown as an `InputError`. */
export function modelFrom({ path, text, imports }: ModelText): Model {
  const at = (place: string): SourceFile | undefined =>
    imports.find((file) => partsOf(file.path).join('/') === partsOf(place).join('/'));
  const { model, diagnostics } = loadModel(
    { path, text },
    (written, from) => at(`${from.path}/../${written}`) ?? at(written),
  );
  if (!model) throw errorsOf(diagnostics);
  return model;
}
