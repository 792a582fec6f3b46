// Saved options may come from a stranger's project.
import { InputError } from '../../language/syntax/source.ts';
import { isArgument, optionsIn, type OptionTable, type OptionType, rowsOf } from './options.ts';

const isText = (value: unknown): boolean => typeof value === 'string';

function isState(value: unknown): boolean {
  const { script, label } = Object(value) as Record<string, unknown>;
  return isText(script) && (label === undefined || isText(label));
}

function isModel(value: unknown): boolean {
  const isFile = (file: unknown): boolean => ['path', 'text'].every((key) => isText(Reflect.get(Object(file), key)));
  const { imports } = Object(value) as Record<string, unknown>;
  return isFile(value) && Array.isArray(imports) && imports.every(isFile);
}

/** What a value of the type would be, unless this is one. */
export function expectedIn(type: OptionType, value: unknown): string | undefined {
  const unless = (fits: boolean, expected: string): string | undefined => (fits ? undefined : expected);
  switch (type.kind) {
    case 'switch':
      return unless(typeof value === 'boolean', 'true or false');
    case 'text':
      return unless(isText(value), 'a text');
    case 'texts':
      return unless(Array.isArray(value) && value.every(isText), 'a list of texts');
    case 'files':
      return unless(Array.isArray(value) && value.every(isText), 'a list of paths');
    case 'count': {
      const { least, most, orAll } = type;
      const isCount =
        typeof value === 'number' && Number.isSafeInteger(value) && value >= least && value <= (most ?? value);
      const range = most === undefined ? `${least} or more` : `from ${least} to ${most}`;
      return unless(isCount || (orAll === true && value === 'all'), `a whole number, ${range}`);
    }
    case 'seconds':
      return unless(typeof value === 'number' && value > 0, 'a number of seconds, above 0');
    case 'choice':
      return unless(type.choices.includes(value as string), `one of ${type.choices.join(', ')}`);
    case 'model':
      return unless(isModel(value), 'a model');
    case 'state':
      return unless(isState(value), 'a state');
    case 'states':
      return unless(Array.isArray(value) && value.every(isState), 'a list of states');
  }
}

const unusable = (key: string, expected: string): InputError =>
  InputError.about('The question', `Its option '${key}' cannot be used. Expected ${expected}.`);

/** Leaves out the keys that the table lacks. What was asked already `isPast`, and need not keep today's bounds. */
export function checkedOptions<Options>(table: OptionTable<Options>, saved: unknown, isPast = false): Options {
  if (typeof saved !== 'object' || saved === null || Array.isArray(saved))
    throw InputError.about('The question', 'Its options cannot be used.');
  const understood = new Set<string>();
  for (const row of rowsOf(table)) {
    const value = row.valueIn(saved);
    if (value === undefined && !isArgument(row)) continue;
    const type = isPast && row.type.kind === 'count' ? { ...row.type, least: 0, most: undefined } : row.type;
    const expected = expectedIn(type, value);
    if (expected) throw unusable(row.key, expected);
    understood.add(row.key);
  }
  const options = optionsIn(table, saved);
  const strange = Object.keys(options as object).find((key) => !understood.has(key));
  if (strange) throw unusable(strange, 'one of its forms');
  return options;
}

/** As `checkedOptions`, but undefined where they cannot be used. */
export function usableOptions<Options>(table: OptionTable<Options>, saved: unknown): Options | undefined {
  try {
    return checkedOptions(table, saved, true);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
