// The entry of the desktop application.
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { app, Menu } from 'electron';
import { z } from 'zod';
import { graceMilliseconds } from '../host/protocol/contract.ts';
import { settingsFolder } from '../settings-file.ts';
import { fileToOpen } from './file-names.ts';
import { confineSession, registerScheme } from './session.ts';
import { WorkbenchWindow } from './window.ts';

const launchData = z.object({ file: z.string().optional() });

let window: WorkbenchWindow | undefined;
let firstFile = fileToOpen(process.argv, process.defaultApp === true, process.cwd());

function present(file: string | undefined): void {
  if (window) window.present(file);
  else firstFile = file ?? firstFile;
}

function start(): void {
  registerScheme();
  // The page sends its own menus.
  Menu.setApplicationMenu(null);
  app.on('second-instance', (_event, _argv, _cwd, data) => present(launchData.safeParse(data).data?.file));
  app.on('open-file', (event, file) => {
    event.preventDefault();
    present(file);
  });
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void Promise.race([window?.hostEnded(), sleep(graceMilliseconds)]).then(() => app.exit());
  });
  // Awaiting this at the top level would hang: `ready` waits for the entry module to finish.
  void app.whenReady().then(() => {
    confineSession();
    window = new WorkbenchWindow(firstFile);
  });
}

// The lock on the one instance is kept in this folder too.
const userData = path.join(settingsFolder(), 'desktop');
mkdirSync(userData, { recursive: true });
app.setPath('userData', userData);
if (app.requestSingleInstanceLock(firstFile ? { file: firstFile } : {})) start();
else app.quit();
