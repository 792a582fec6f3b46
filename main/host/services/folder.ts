import fs from 'node:fs';
import { parseQuestionsFile } from '../../folder/questions-file.ts';
import { folderOfModel, modelPathOf } from '../../folder/read-folder.ts';
import { folderWith } from '../../folder/write-folder.ts';
import { isQuestionsPath } from '../../paths.ts';
import { onDisk, readSource } from '../../platform/source-files.ts';
import { readTextIfAny, replaceText } from '../files/disk.ts';
import { implement } from '../protocol/contract.ts';
import { folder } from '../protocol/folder.ts';

export default implement(folder, {
  read: ({ path, scripts }) =>
    isQuestionsPath(path)
      ? folderOfModel(modelPathOf(parseQuestionsFile(readSource(path))), scripts, path)
      : folderOfModel(path, scripts),

  write({ base, parts }) {
    const after = folderWith(
      base,
      parts,
      (path) => readTextIfAny(path)?.text ?? (fs.existsSync(path) ? '' : undefined),
    );
    const [was, wanted] = [base, after].map(({ files }) => new Map(files.map(({ path, text }) => [path, text])));
    // Scripts come before the file that names them, and what goes, goes last.
    const changed = [...new Set([...wanted.keys(), ...was.keys()])].filter(
      (path) => was.get(path) !== wanted.get(path),
    );
    if (changed.some((path) => readTextIfAny(path)?.text !== was.get(path))) return null;
    for (const path of changed) {
      const text = wanted.get(path);
      if (text === undefined) onDisk(path, () => fs.rmSync(path));
      else replaceText(path, text);
    }
    return after;
  },
});
