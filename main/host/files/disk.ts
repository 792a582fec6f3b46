// Reading and replacing the user's text files.
import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { InputError, type SourceFile } from '../../../engine/language/syntax/source.ts';
import { onDisk, readSource } from '../../platform/source-files.ts';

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

/** The file holds the old text or the new one at every moment, whatever fails. */
export function replaceText(path: string, text: string): void {
  onDisk(path, () => {
    const exists = fs.existsSync(path);
    const target = exists ? fs.realpathSync(path) : path;
    if (exists) fs.accessSync(target, fs.constants.W_OK);
    const draft = `${target}.${process.pid}.tmp`;
    try {
      fs.writeFileSync(draft, exists ? encodeLike(fs.readFileSync(target), text) : text, { flush: true });
      if (exists) fs.chmodSync(draft, fs.statSync(target).mode);
      fs.renameSync(draft, target);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  });
}
