import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { decodeSource } from '../../engine/language/syntax/decode.ts';
import { maxFileSize } from '../../engine/language/syntax/limits.ts';
import { InputError, type SourceFile } from '../../engine/language/syntax/source.ts';
import { writeWhole } from '../whole-file.ts';

const reasons = new Map([
  ['ENOENT', 'There is no such file or folder.'],
  ['ENOTDIR', 'There is no such file or folder.'],
  ['EISDIR', 'This is a folder, not a file.'],
  ['EACCES', 'You do not have the permission for this file.'],
  ['EPERM', 'You do not have the permission for this file.'],
  ['EROFS', 'The disk is read-only.'],
  ['ENOSPC', 'The disk is full.'],
  ['EDQUOT', 'Your share of the disk is full.'],
  ['EFBIG', 'The file would be larger than this system allows.'],
  ['EBUSY', 'Another program is using this file.'],
]);

/** Turns what the file system throws into an `InputError` about the file. */
export function onDisk<Result>(file: string, access: () => Result): Result {
  try {
    return access();
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw InputError.about(file, reasons.get(code) ?? message);
  }
}

/** Throws an `InputError` if the file is missing, too large, or no text. */
export function readSource(file: string): SourceFile {
  const stats = onDisk(file, () => statSync(file));
  if (stats.size > maxFileSize)
    throw InputError.about(file, `The file is larger than the limit of ${maxFileSize / 2 ** 20} MB.`);
  return decodeSource(
    file,
    onDisk(file, () => readFileSync(file)),
  );
}

/** Whole or not at all. Throws an `InputError` if it cannot, and the file is then as it was. */
export const writeText = (file: string, text: string | Uint8Array): void => onDisk(file, () => writeWhole(file, text));

export function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Files written on Windows name others with backslashes. */
const portable = (written: string): string => written.replaceAll('\\', '/');

const beside = (from: SourceFile, written: string): string =>
  path.isAbsolute(written) ? written : path.join(path.dirname(from.path), written);

function readFirst(candidates: readonly string[]): SourceFile | undefined {
  const found = candidates.find(isFile);
  return found === undefined ? undefined : readSource(found);
}

/** Where an import may be: beside the model that names it. */
export const importCandidates = (written: string, from: SourceFile): string[] => [
  beside(from, written),
  beside(from, portable(written)),
];

export const readImport = (written: string, from: SourceFile): SourceFile | undefined =>
  readFirst(importCandidates(written, from));

/** Old scripts name others from the folder in which USE was started, so a bare name beside the script is tried last. */
export const readScript = (written: string, from: SourceFile): SourceFile | undefined =>
  readImport(written, from) ?? readFirst([portable(written), beside(from, path.posix.basename(portable(written)))]);
