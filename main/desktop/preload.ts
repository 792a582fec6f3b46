// Runs sandboxed, before the page. It is all that the page can see of Electron.
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { DesktopBridge, DesktopEvent } from '../host/protocol/desktop.ts';
import { channels } from './channels.ts';

// The rest of main/ is compiled without the DOM's types.
declare const window: { postMessage(data: string, origin: string, ports: readonly unknown[]): void };

// A port cannot cross the context bridge.
ipcRenderer.on(channels.hostPort, ({ ports }) => window.postMessage(channels.hostPort, '*', ports));

const bridge: DesktopBridge = {
  requestHost: () => ipcRenderer.send(channels.requestHost),
  choosePath: (request) => ipcRenderer.invoke(channels.choosePath, request),
  exportFile: (name, bytes) => ipcRenderer.invoke(channels.exportFile, { name, bytes }),
  pathOf: (droppedFile) => webUtils.getPathForFile(droppedFile as File),
  setMenus: (menus) => ipcRenderer.send(channels.setMenus, menus),
  setState: (state) => ipcRenderer.send(channels.setState, state),
  answerClose: (mayClose) => ipcRenderer.send(channels.answerClose, mayClose),
  listen: (listener) => void ipcRenderer.on(channels.event, (_, event: DesktopEvent) => listener(event)),
};

contextBridge.exposeInMainWorld('clewDesktop', bridge);
