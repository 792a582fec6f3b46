// Options written back as the words of a command line.
import type { Limits, StepOptions } from '../../checkers/explicit/data/question.ts';

export const flag = (name: string, value: string | number | undefined): string[] =>
  value === undefined || value === '' ? [] : [name, String(value)];

export const switchFlag = (name: string, isOn: boolean | undefined): string[] => (isOn ? [name] : []);

export const repeatedFlag = (name: string, values: readonly string[] = []): string[] =>
  values.flatMap((value) => flag(name, value));

export const stepFlags = (options: StepOptions): string[] => [
  ...repeatedFlag('--message', options.messages),
  ...repeatedFlag('--op', options.operations),
  ...repeatedFlag('--new', options.creations),
  ...repeatedFlag('--domain', options.domains),
  ...flag('--within', options.within),
  ...flag('--step', options.step),
  ...repeatedFlag('--ignore', options.ignore),
];

export const limitFlags = (limits: Limits): string[] => [
  ...flag('--depth', limits.depth),
  ...flag('--max-states', limits.maxStates),
  ...flag('--timeout', limits.timeout),
  ...flag('--max-memory', limits.maxMemory),
];

function quoted(word: string): string {
  if (/^[\w./:=@+-]+$/.test(word)) return word;
  // Double quotes also work on Windows and leave OCL's strings readable, but a shell expands these signs in them.
  if (!/["$`\\!]/.test(word)) return `"${word}"`;
  return `'${word.replaceAll("'", String.raw`'\''`)}'`;
}

/** A line that a POSIX shell splits into exactly these words. */
export const shellLine = (words: readonly string[]): string => words.map(quoted).join(' ');
