// Reading and replacing the user's text files.
import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { InputError, type SourceFile } from '../../../engine/language/syntax/source.ts';
import { isFile, onDisk, readSource, writeText } from '../../platform/source-files.ts';

export function readTextIfAny(path: string): SourceFile | undefined {
  try {
    return readSource(path);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** In the encoding and with the line ends of the file that it replaces, so that only the edits show in a diff. */
function encodeLike(old: Buffer, text: string): Buffer {
  const lines = old.includes('\r') && old.includes('\n') ? text.replaceAll('\n', '\r\n') : text;
  const mark = old.toString('hex', 0, 3);
  if (mark.startsWith('fffe')) return Buffer.from(`\ufeff${lines}`, 'utf16le');
  if (mark.startsWith('feff')) return Buffer.from(`\ufeff${lines}`, 'utf16le').swap16();
  if (mark === 'efbbbf') return Buffer.from(`\ufeff${lines}`);
  const fitsLatin1 = !/[\u0080-\u009f\u0100-\uffff]/.test(lines);
  return Buffer.from(lines, !isUtf8(old) && fitsLatin1 ? 'latin1' : 'utf8');
}

export function replaceText(path: string, text: string): void {
  const old = isFile(path) ? onDisk(path, () => fs.readFileSync(path)) : undefined;
  writeText(path, old ? encodeLike(old, text) : text);
}
