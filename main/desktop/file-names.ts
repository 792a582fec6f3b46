import path from 'node:path';
import type { FileFilter } from '../host/protocol/desktop.ts';

/** The file that a command line names. `isDefaultApp` means that the application's own folder comes first. */
export function fileToOpen(argv: readonly string[], isDefaultApp: boolean, cwd: string): string | undefined {
  const file = argv.filter((arg) => !arg.startsWith('-')).at(isDefaultApp ? 2 : 1);
  return file && path.resolve(cwd, file);
}

/** The dialogs of Linux add no extension by themselves. */
export function withExtension(file: string, filters: readonly FileFilter[]): string {
  const extensions = filters.flatMap((filter) => filter.extensions);
  const fits = extensions.length === 0 || extensions.includes(path.extname(file).slice(1).toLowerCase());
  return fits ? file : `${file}.${extensions[0]}`;
}

/** The host runs from real files beside the archive, as its workers, SQLite and Z3 all load by path. */
export const outsideArchive = (file: string): string => file.replace(/app\.asar(?=[/\\])/, 'app.asar.unpacked');

/** The packed command runs from beside the archive too, and finds the page within it. */
export const insideArchive = (file: string): string => file.replace(/app\.asar\.unpacked(?=[/\\])/, 'app.asar');
