// The web shell: the renderer on loopback, and a host process for each page that connects.
import { fork } from 'node:child_process';
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type WebSocket, WebSocketServer } from 'ws';
import { graceMilliseconds } from '../host/protocol/contract.ts';
import { pageResponse, refusal } from '../page.ts';

export interface WebShellOptions {
  /** 0 for any free port. */
  readonly port: number;
  readonly rendererFolder: string;
  readonly hostEntry: string;
}

export interface WebShell {
  /** Holds the token. Whoever has it can read and write the user's files. */
  readonly address: string;
  close(): void;
}

const loopback = '127.0.0.1';

/** The page and its host end together. A page whose host has died connects again, and so gets a new one. */
function attachHost(socket: WebSocket, hostEntry: string): void {
  const host = fork(hostEntry, { stdio: ['ignore', 'inherit', 'inherit', 'ipc'] });
  const hangUp = () => socket.close();
  host.on('message', (message: string) => socket.send(message));
  host.on('exit', hangUp).on('error', hangUp);
  socket.on('message', (data) => host.connected && host.send(String(data)));
  socket.on('error', hangUp).on('close', () => {
    if (host.connected) host.disconnect();
    setTimeout(() => host.kill('SIGKILL'), graceMilliseconds).unref();
  });
}

/**
 * The path after the token, for a request that may be served. The Host check defeats DNS rebinding, the Origin check
 * other sites, and the token other users of this machine.
 */
function admittedPath({ url = '', headers, socket }: IncomingMessage, token: string): string | undefined {
  const hosts = [loopback, 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  if (!hosts.includes(headers.host ?? '')) return undefined;
  if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`) return undefined;
  const [, given = '', rest] = /^\/([\w-]+)(\/[^?]*)/.exec(url) ?? [];
  return given.length === token.length && timingSafeEqual(Buffer.from(given), Buffer.from(token)) ? rest : undefined;
}

export async function startWebShell({ port, rendererFolder, hostEntry }: WebShellOptions): Promise<WebShell> {
  const token = randomBytes(16).toString('hex');
  const sockets = new WebSocketServer({ noServer: true });

  const server = createServer(async (request, response) => {
    const pathname = admittedPath(request, token);
    const { status, headers, body } = pathname
      ? await pageResponse(rendererFolder, pathname)
      : refusal(403, 'Open the whole address that `clew` printed when it started.');
    response.writeHead(status, headers).end(body);
  });

  server.on('upgrade', (request, stream, head) => {
    if (request.headers.origin && admittedPath(request, token) === '/host') {
      sockets.handleUpgrade(request, stream, head, (socket) => attachHost(socket, hostEntry));
    } else {
      stream.on('error', () => stream.destroy()).end('HTTP/1.1 403 Forbidden\r\n\r\n');
    }
  });

  await once(server.listen(port, loopback), 'listening');
  return {
    address: `http://${loopback}:${(server.address() as AddressInfo).port}/${token}/`,
    close() {
      for (const socket of sockets.clients) socket.terminate();
      server.close();
      server.closeAllConnections();
    },
  };
}
