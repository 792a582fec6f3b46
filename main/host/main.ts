// The entry of the host's process: a utility process of Electron, or a child of the web shell.
import type { MessagePortMain, ParentPort } from 'electron';
import { Connection, type ServiceLoaders } from './connection.ts';
import { graceMilliseconds, type Service } from './protocol/contract.ts';

const services: ServiceLoaders = new Map(
  Object.entries(import.meta.glob<Service>('./services/*.ts', { import: 'default' })).map(([file, load]) => [
    file.slice('./services/'.length, -'.ts'.length),
    load,
  ]),
);

function finish(connection: Connection): void {
  void connection.close().then(() => process.exit());
  setTimeout(() => process.exit(), graceMilliseconds).unref();
}

function servePort(port: MessagePortMain): void {
  const connection = new Connection(services, (message) => port.postMessage(message));
  port.on('message', ({ data }) => connection.receive(data));
  port.on('close', () => finish(connection));
  port.start();
}

function serveParent(): void {
  // With a callback, sending to a shell that has just gone is no error.
  const connection = new Connection(services, (message) => process.send?.(message, () => {}));
  process.on('message', (message) => connection.receive(message));
  process.on('disconnect', () => finish(connection));
  // Ctrl-C reaches the whole process group. The shell hears it too, and disconnects.
  process.on('SIGINT', () => {});
}

const desktopShell = process.parentPort as ParentPort | undefined;
if (desktopShell) desktopShell.once('message', ({ ports }) => servePort(ports[0]));
else serveParent();
