import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { packageRoot } from '../../main/paths.ts';

export const clewEntry = path.join(packageRoot, 'main/bin/clew.js');

export const gateFiles = {
  'gate.use': `model Gates
enum Position { shut, open }
class Gate
attributes
  position : Position init: Position::shut
  passed : Integer init: 0
operations
  lift() begin self.position := Position::open end
    pre: position = Position::shut and passed < 2
  pass() begin self.passed := self.passed + 1; self.position := Position::shut end
    pre: position = Position::open
end
constraints
context Gate inv few: passed <= 2
`,
  'one.soil': "-- The north side.\n!new Gate('north')\n",
  'gate.questions.yaml': `# What the gate promises.
model: gate.use
from: one.soil

questions:
  # First of all.
  - name: no errors
    kind: search

  - name: two pass   # and no more
    kind: search
    goal: >-
      north.position = Position::shut
      and north.passed = 2
    op: [ Gate::lift, Gate::pass ]

  - name: opens for ever
    kind: ltl
    formula: always eventually {north.position = Position::open}
    verdict: fails
`,
};

/** A new folder within `parent` that holds these files. */
export function folderWithFiles(parent: string, files: Record<string, string> = gateFiles) {
  const folder = fs.mkdtempSync(path.join(parent, 'folder-'));
  const at = (name: string) => path.join(folder, name);
  const write = (name: string, text: string) => fs.writeFileSync(at(name), text);
  for (const [name, text] of Object.entries(files)) write(name, text);
  const clew = (...args: string[]) =>
    spawnSync(process.execPath, [clewEntry, ...args], { cwd: folder, encoding: 'utf8' });
  return { folder, at, write, clew, read: (name: string) => fs.readFileSync(at(name), 'utf8') };
}
