// The line to a host: a WebSocket in the browser, a message port on the desktop. Each line has a host of its own.
import type { DesktopBridge } from '../../main/host/protocol/desktop.ts';
import { desktop, onDesktopEvent } from './desktop.ts';

export interface Line {
  send(message: string): void;
  /** The shell then ends the host, by force if it must. */
  hangUp(): void;
}

export interface LineEvents {
  opened(line: Line): void;
  received(message: string): void;
  closed(): void;
}

function openSocket(events: LineEvents): void {
  const address = new URL('host', location.href);
  address.protocol = 'ws:';
  const socket = new WebSocket(address);
  const send = (message: string) => socket.readyState === socket.OPEN && socket.send(message);
  socket.onopen = () => events.opened({ send, hangUp: () => socket.close() });
  socket.onmessage = ({ data }: MessageEvent<string>) => events.received(data);
  socket.onclose = () => events.closed();
}

function openPort(bridge: DesktopBridge, events: LineEvents): void {
  let port: MessagePort | undefined;

  function takePort({ source, data, ports }: MessageEvent): void {
    if (source !== window || data !== 'clew:host-port') return;
    [port] = ports;
    port.onmessage = (event: MessageEvent<string>) => events.received(event.data);
    events.opened({ send: (message) => port?.postMessage(message), hangUp });
  }

  function hangUp(): void {
    stopListening();
    window.removeEventListener('message', takePort);
    port?.close();
    events.closed();
  }

  const stopListening = onDesktopEvent(({ kind }) => kind === 'hostExited' && hangUp());
  window.addEventListener('message', takePort);
  bridge.requestHost();
}

export const openLine = (events: LineEvents): void => (desktop ? openPort(desktop, events) : openSocket(events));
