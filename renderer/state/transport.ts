// The line to a host: a WebSocket in the browser, a message port on the desktop. Each line has a host of its own.
import type { DesktopBridge } from '../../main/host/protocol/desktop.ts';
import { desktop, onDesktopEvent } from './desktop.ts';

export interface LineEvents {
  opened(send: (message: string) => void): void;
  received(message: string): void;
  closed(): void;
}

function openSocket(events: LineEvents): void {
  const address = new URL('host', location.href);
  address.protocol = 'ws:';
  const socket = new WebSocket(address);
  socket.onopen = () => events.opened((message) => socket.send(message));
  socket.onmessage = ({ data }: MessageEvent<string>) => events.received(data);
  socket.onclose = () => events.closed();
}

function openPort(bridge: DesktopBridge, events: LineEvents): void {
  const takePort = ({ source, data, ports: [port] }: MessageEvent) => {
    if (source !== window || data !== 'clew:host-port') return;
    window.removeEventListener('message', takePort);
    port.onmessage = (event: MessageEvent<string>) => events.received(event.data);
    events.opened((message) => port.postMessage(message));
  };
  window.addEventListener('message', takePort);
  const stopListening = onDesktopEvent(({ kind }) => {
    if (kind !== 'hostExited') return;
    stopListening();
    window.removeEventListener('message', takePort);
    events.closed();
  });
  bridge.requestHost();
}

export const openLine = (events: LineEvents): void => (desktop ? openPort(desktop, events) : openSocket(events));
