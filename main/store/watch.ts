import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../../engine/language/syntax/source.ts';

const pollMilliseconds = 400;

function stampOf(path: string): string {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : '';
}

/**
 * Calls `look` at once and after each write to a file, until the signal is aborted. It polls, as change events are not
 * sent from network disks or for a file that was replaced. While `look` gives true, it is called without a write too.
 */
export async function watchFile(path: string, signal: AbortSignal, look: () => boolean | void): Promise<void> {
  let seen: string | undefined;
  let isWaiting = false;
  while (!signal.aborted) {
    const stamp = stampOf(path);
    try {
      if (stamp !== seen || isWaiting) isWaiting = look() === true;
    } catch (error) {
      // The file may be half copied just now. If it stays unfit, the next save says so.
      if (!(error instanceof InputError)) throw error;
    }
    seen = stamp;
    await sleep(pollMilliseconds, undefined, { ref: false });
  }
}
