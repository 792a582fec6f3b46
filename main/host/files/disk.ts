// Reading and replacing the user's text files.
import fs from 'node:fs';
import { InputError, type SourceFile } from '../../../engine/language/syntax/source.ts';
import { isFile, onDisk, readSource, writeText } from '../../platform/source-files.ts';
import { encodeLike } from './encode-like.ts';

export function readTextIfAny(path: string): SourceFile | undefined {
  try {
    return readSource(path);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** In the encoding and with the line ends of the file `like`. */
export function replaceText(path: string, text: string, like = path): void {
  const old = isFile(like) ? onDisk(like, () => fs.readFileSync(like)) : undefined;
  writeText(path, old ? encodeLike(old, text) : text);
}
