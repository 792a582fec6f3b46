import { existsSync } from 'node:fs';
import path from 'node:path';
import { app, type BrowserWindow, dialog } from 'electron';
import type { PathRequest } from '../host/protocol/desktop.ts';
import { withExtension } from './file-names.ts';

let lastFolder: string | undefined;

async function ask(window: BrowserWindow, request: PathRequest): Promise<string | undefined> {
  const { mode, title, folder = lastFolder ?? app.getPath('documents'), name = '' } = request;
  const filters = request.filters.map((filter) => ({ name: filter.name, extensions: [...filter.extensions] }));
  const options = { title, filters, defaultPath: path.join(folder, name) };
  if (mode === 'open')
    return (await dialog.showOpenDialog(window, { ...options, properties: ['openFile'] })).filePaths[0];

  const { canceled, filePath } = await dialog.showSaveDialog(window, options);
  if (canceled) return undefined;
  const file = withExtension(filePath, filters);
  // The dialog has not asked about replacing this one.
  const isUnconfirmed = file !== filePath && existsSync(file);
  return isUnconfirmed ? ask(window, { ...request, folder: path.dirname(file), name: path.basename(file) }) : file;
}

export async function choosePath(window: BrowserWindow, request: PathRequest): Promise<string | undefined> {
  const file = await ask(window, request);
  if (file) lastFolder = path.dirname(file);
  return file;
}
