import type { DesktopBridge, DesktopEvent } from '../../main/host/protocol/desktop.ts';

/** Absent in a browser. */
export const desktop = (globalThis as { clewDesktop?: DesktopBridge }).clewDesktop;

const listeners = new Set<(event: DesktopEvent) => void>();
desktop?.listen((event) => listeners.forEach((listener) => listener(event)));

/** Gives the function that stops listening. */
export function onDesktopEvent(listener: (event: DesktopEvent) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
