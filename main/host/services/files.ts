import { isFile, readSource } from '../../platform/source-files.ts';
import { watchFile } from '../../store/watch.ts';
import { readTextIfAny, replaceText } from '../files/disk.ts';
import { listFolder, locate } from '../files/folders.ts';
import { implement } from '../protocol/contract.ts';
import { files } from '../protocol/files.ts';

export default implement(files, {
  read: ({ path }) => readSource(path),
  write({ path, text, expected, like }) {
    const found = expected === undefined ? undefined : readTextIfAny(path)?.text;
    if (found !== undefined && found !== expected && found !== text) return { conflict: found };
    replaceText(path, text, like);
    return {};
  },
  async watch({ paths }, { signal, progress }) {
    await Promise.all(paths.map((path) => watchFile(path, signal, () => progress(readSource(path)))));
  },
  watchPresence: ({ path }, { signal, progress }) => watchFile(path, signal, () => progress(isFile(path))),
  list: ({ folder }) => listFolder(folder ?? process.cwd()),
  locate: ({ folder, name }) => locate(folder, name),
});
