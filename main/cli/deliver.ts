import { statSync } from 'node:fs';
import { InputError } from '../../engine/language/syntax/source.ts';
import { isProjectPath } from '../paths.ts';
import { isFile, writeText } from '../platform/source-files.ts';
import { clearProgress } from './output.ts';

function isSameFile(a: string, b: string): boolean {
  if (!isFile(a) || !isFile(b)) return false;
  const [first, second] = [a, b].map((file) => statSync(file, { bigint: true }));
  return first.ino === second.ino && first.dev === second.dev;
}

/** Writes a command's text to `--output`, or else prints it. Gives the fields that say so in the command's JSON. */
export function deliver(
  text: string,
  { output, json }: { readonly output?: string; readonly json?: boolean },
  inputs: readonly (string | undefined)[],
): { file: string } | { text: string } {
  if (output === undefined) {
    clearProgress();
    if (!json) process.stdout.write(text);
    return { text };
  }
  if (isProjectPath(output)) throw InputError.about(output, 'The output is text, so it cannot be a project.');
  if (inputs.some((input) => input !== undefined && isSameFile(input, output))) {
    throw InputError.about(output, 'This file is an input of the command, and would be lost. Choose another.');
  }
  writeText(output, text);
  return { file: output };
}
