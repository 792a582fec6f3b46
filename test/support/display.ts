import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { hasDisplay } from '../../main/web/browser.ts';

/**
 * Gives this process a display of its own if it has none, and with it its own focus and clipboard, so that tests can
 * run side by side. Gives the function that ends it.
 */
export async function ensureDisplay(): Promise<() => void> {
  if (hasDisplay()) return () => {};
  const options = ['-displayfd', '1', '-screen', '0', '1920x1200x24', '-nolisten', 'tcp', '-noreset'];
  const server = spawn('Xvfb', options, { stdio: ['ignore', 'pipe', 'ignore'] });
  await once(server, 'spawn').catch(() => {
    throw new Error('Electron needs a display, or else Xvfb: sudo apt-get install xvfb');
  });
  const [number] = await once(createInterface(server.stdout), 'line');
  process.env.DISPLAY = `:${number}`;
  return () => {
    delete process.env.DISPLAY;
    server.kill();
  };
}
