import fs from 'node:fs';

const pollMilliseconds = 200;

/** Polled, as editors replace a file rather than write to it, and it may not exist yet. */
function stampOf(file: string): string {
  try {
    const { ino, size, mtimeMs } = fs.statSync(file);
    return `${ino} ${size} ${mtimeMs}`;
  } catch {
    return '';
  }
}

/** A signal that is aborted when one of the files changes, or when `stop` is. */
export function nextChange(files: readonly string[], stop: AbortSignal): AbortSignal {
  const changed = new AbortController();
  const stamps = files.map(stampOf);
  const timer = setInterval(() => {
    if (!stop.aborted && files.every((file, index) => stampOf(file) === stamps[index])) return;
    clearInterval(timer);
    changed.abort();
  }, pollMilliseconds);
  return changed.signal;
}
