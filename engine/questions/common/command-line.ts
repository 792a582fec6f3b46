// Options written back as the words of a command line.
import { isArgument, type ModelText, type NamedState, type OptionTable, rowsOf } from './options.ts';

export const flag = (name: string, value: string | number | undefined): string[] =>
  value === undefined || value === '' ? [] : [name, String(value)];

export const repeatedFlag = (name: string, values: readonly string[] = []): string[] =>
  values.flatMap((value) => flag(name, value));

/** The words that ask the same. `snapshotArgument` says how the command line names a snapshot. */
export function flagsOf<Options>(
  table: OptionTable<Options>,
  options: object,
  snapshotArgument: (name: string) => string,
): string[] {
  return rowsOf(table).flatMap((row) => {
    const [name, value] = [row.flag, row.valueIn(options)];
    if (name === undefined || value === undefined || value === false) return [];
    if (row.type.kind === 'model') return [...(isArgument(row) ? [] : [name]), (value as ModelText).path];
    if (isArgument(row)) return [value].flat().map(String);
    if (row.type.kind === 'switch') return [name];
    const wordsFor = (item: string | number | NamedState): string[] => {
      if (typeof item !== 'object') return [name, String(item)];
      return item.label === undefined ? [] : [name, snapshotArgument(item.label)];
    };
    return [value as string | number | NamedState | readonly NamedState[]].flat().flatMap(wordsFor);
  });
}

function quoted(word: string): string {
  if (/^[\w./:=@+-]+$/.test(word)) return word;
  // Double quotes also work on Windows and leave OCL's strings readable, but a shell expands these signs in them.
  if (!/["$`\\!]/.test(word)) return `"${word}"`;
  return `'${word.replaceAll("'", String.raw`'\''`)}'`;
}

/** A line that a POSIX shell splits into exactly these words. */
export const shellLine = (words: readonly string[]): string => words.map(quoted).join(' ');
