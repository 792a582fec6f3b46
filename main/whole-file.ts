// Writing a file so that it holds the old content or the new at every moment, whatever fails.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

/** In all about two seconds. */
const retryMilliseconds = [10, 20, 40, 80, 160, 320, 640, 800];
const lockedCodes = ['EPERM', 'EBUSY', 'EACCES'];

/** On Windows, virus scanners, indexers and sync clients hold a file for a moment, and it cannot be replaced then. */
function renamePatiently(from: string, to: string): void {
  for (const milliseconds of process.platform === 'win32' ? retryMilliseconds : []) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      if (!lockedCodes.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
    }
  }
  fs.renameSync(from, to);
}

function flush(file: string, flags: 'r' | 'r+'): void {
  const descriptor = fs.openSync(file, flags);
  try {
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** For what some systems and disks do not offer, and a save can do without. */
function ifPossible(step: () => void): void {
  try {
    step();
  } catch {
    return;
  }
}

/** A link stays a link, even one to a file that is yet to be written. */
function behindLinks(file: string): string {
  if (fs.existsSync(file)) return fs.realpathSync(file);
  if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return file;
  return behindLinks(path.resolve(fs.realpathSync(path.dirname(file)), fs.readlinkSync(file)));
}

/** `make` writes a draft beside the file, which takes the file's place once it is whole and on the disk. */
export function replaceWhole(file: string, make: (draft: string) => void): void {
  const old = fs.statSync(file, { throwIfNoEntry: false });
  const target = behindLinks(file);
  if (old) fs.accessSync(target, fs.constants.W_OK);
  const folder = path.dirname(target);
  const draft = path.join(folder, `.clew-${randomBytes(6).toString('hex')}.tmp`);
  // The draft of a private file is private from the start.
  fs.writeFileSync(draft, '', { flag: 'wx', mode: old ? 0o600 : 0o666 });
  try {
    make(draft);
    flush(draft, 'r+');
    if (old) {
      ifPossible(() => fs.chownSync(draft, old.uid, old.gid));
      ifPossible(() => fs.chmodSync(draft, old.mode));
    }
    renamePatiently(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
  ifPossible(() => flush(folder, 'r'));
}

export function writeWhole(file: string, content: string | Uint8Array): void {
  // A pipe or a device, such as /dev/stdout, has no old content to keep and must not be replaced.
  if (fs.statSync(file, { throwIfNoEntry: false })?.isFile() === false) fs.writeFileSync(file, content);
  else replaceWhole(file, (draft) => fs.writeFileSync(draft, content));
}
