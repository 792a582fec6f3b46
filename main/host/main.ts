// The entry of the host's process: a utility process of Electron, or a child of the web shell.
import { Connection, type ServiceLoaders } from './connection.ts';
import type { Service } from './contract.ts';

const services: ServiceLoaders = new Map(
  Object.entries(import.meta.glob<Service>('./services/*.ts', { import: 'default' })).map(([file, load]) => [
    file.slice('./services/'.length, -'.ts'.length),
    load,
  ]),
);

/** Running searches get this long to store what they have found. */
const graceMilliseconds = 5000;

const connection = new Connection(services, (message) => {
  if (process.connected) process.send?.(message);
});
process.on('message', (message) => connection.receive(message));
process.on('disconnect', () => {
  connection.close();
  setTimeout(() => process.exit(), graceMilliseconds).unref();
});
// Ctrl-C reaches the whole process group. The shell hears it too, and disconnects.
process.on('SIGINT', () => {});
