import path from 'node:path';
import type { BrowserWindow } from 'electron';
import { InputError } from '../../engine/language/syntax/source.ts';
import { writeText } from '../platform/source-files.ts';
import { choosePath } from './file-dialog.ts';

/** Asks where to, and writes. Gives the reason if that fails. A download would give up the old file before it is done. */
export async function exportFile(window: BrowserWindow, name: string, bytes: Uint8Array): Promise<string | undefined> {
  const extension = path.extname(name).slice(1);
  const filters = extension ? [{ name: extension.toUpperCase(), extensions: [extension.toLowerCase()] }] : [];
  const file = await choosePath(window, { mode: 'save', title: 'Export', filters, name: name.replace(/[/\\]/g, '_') });
  try {
    if (file !== undefined) writeText(file, bytes);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return `${file}: ${error.message}`;
    throw error;
  }
}
