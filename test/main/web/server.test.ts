import { once } from 'node:events';
import fs from 'node:fs';
import { get, type IncomingMessage } from 'node:http';
import path from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { startWebShell } from '../../../main/web/server.ts';
import { scratchFolder } from '../../support/scratch.ts';

const folder = scratchFolder();
const rendererFolder = path.join(folder, 'page');
const hostEntry = path.join(folder, 'echo.cjs');
fs.mkdirSync(rendererFolder);
fs.writeFileSync(path.join(rendererFolder, 'index.html'), 'the page');
fs.writeFileSync(path.join(folder, 'page-notes.txt'), 'not for the page');
fs.writeFileSync(
  hostEntry,
  `process.on('message', (text) => {
    if (text === 'die') process.exit(1);
    else if (text === 'hang') process.send(String(process.pid), () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0));
    else process.send(text);
  });`,
);

const shell = await startWebShell({ port: 0, rendererFolder, hostEntry });
afterAll(() => shell.close());
const { hostname, port, origin, pathname: tokenPath } = new URL(shell.address);
const wrongToken = `/${'0'.repeat(32)}/`;

async function request(rawPath: string, headers = {}): Promise<IncomingMessage> {
  const [response] = await once(get({ hostname, port, path: rawPath, headers }), 'response');
  return response.resume();
}

const socketAt = (prefix: string, options: object) => new WebSocket(`ws://${hostname}:${port}${prefix}host`, options);

test('the page is served on loopback, under a policy that allows no foreign script', async () => {
  const { statusCode, headers } = await request(`${tokenPath}?open=a.use`);
  expect([hostname, statusCode]).toEqual(['127.0.0.1', 200]);
  expect(headers['content-security-policy']).toContain("default-src 'none'; script-src 'self';");
});

test.each([
  ['no token', '/', {}],
  ['a wrong token', wrongToken, {}],
  ['another Host', tokenPath, { host: `clew.invalid:${port}` }],
  ['another Origin', tokenPath, { origin: 'http://clew.invalid' }],
])('a request with %s is refused', async (_, rawPath, headers) => {
  expect((await request(rawPath, headers)).statusCode).toBe(403);
});

test.each(['../page-notes.txt', '..%2fpage-notes.txt', '%2e%2e/echo.cjs', '%zz', '%00'])(
  '%s is not found',
  async (name) => {
    expect((await request(tokenPath + name)).statusCode).toBe(404);
  },
);

test.each([
  ['a wrong token', wrongToken, { origin }],
  ['no Origin', tokenPath, {}],
  ['another Origin', tokenPath, { origin: 'http://clew.invalid' }],
  ['another Host', tokenPath, { origin: 'http://clew.invalid', headers: { host: 'clew.invalid' } }],
])('a socket with %s gets no host', async (_, prefix, options) => {
  await expect(once(socketAt(prefix, options), 'open')).rejects.toThrow('403');
});

test('a host that is stuck is ended after its page has gone', async () => {
  const socket = socketAt(tokenPath, { origin });
  await once(socket, 'open');
  socket.send('hang');
  const pid = Number((await once(socket, 'message'))[0]);
  socket.close();
  await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow('ESRCH'), { timeout: 30_000 });
});

test('a socket reaches a host, and closes when that dies', async () => {
  const socket = socketAt(tokenPath, { origin });
  await once(socket, 'open');
  socket.send('hello');
  expect(String((await once(socket, 'message'))[0])).toBe('hello');
  socket.send('die');
  await once(socket, 'close');
});
