// A process for tests to kill. Usage: saver.ts PROJECT [SAVES]. Each save counts one up in two parts of the document, and
// adds a block of states to the first session; it prints the count once it is acknowledged.
import fs from 'node:fs';
import { readDocument, revisionOf } from '../../../main/store/document-rows.ts';
import { saveParts } from '../../../main/store/documents.ts';
import { appendBlock, storedCount } from '../../../main/store/graph-rows.ts';
import { ProjectFile } from '../../../main/store/project-file.ts';

const [path, saves = Infinity] = process.argv.slice(2);
const project = new ProjectFile(path, 'write');

for (let done = 0; done < Number(saves);) {
  const { watches, revision } = project.read((database) => ({
    ...readDocument(database),
    revision: revisionOf(database),
  }));
  const count = Number(watches[0]) + 1;
  const snapshots = [{ name: String(count), script: `${process.pid}`.padEnd((count * 7919) % 200_000) }];
  const saved = project.write((database) => {
    if (!saveParts(project, { watches: [String(count)], snapshots }, revision).saved) return false;
    const first = storedCount(database, 'blocks', 1);
    appendBlock(database, 1, {
      first,
      width: 1,
      words: new Int32Array(1000).fill(count),
      parents: new Int32Array(1000),
    });
    return true;
  });
  if (!saved) continue;
  fs.writeSync(1, `${count}\n`);
  done++;
}
