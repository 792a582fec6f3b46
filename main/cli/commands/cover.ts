import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import type { CoveredGoal, CoverQuestion, CoverResult } from '../../../engine/checkers/cover/data.ts';
import { logText } from '../../../engine/questions/cover/log-text.ts';
import { coverKind } from '../../../engine/questions/cover/kind.ts';
import { onDisk, writeText } from '../../platform/source-files.ts';
import { questionCommand } from '../question-command.ts';
import { printable } from '../session-output.ts';

const generatedName = /^(cover|random)-\d+\.jsonl$/;

function writeTests({ tests }: CoverResult, folder: string): void {
  onDisk(folder, () => mkdirSync(folder, { recursive: true }));
  const written = new Map(tests.map((test) => [`${test.name}.jsonl`, logText(test)]));
  for (const [name, text] of written) writeText(path.join(folder, name), text);
  // Those of an earlier model would fail for no fault of the code.
  const stale = onDisk(folder, () => readdirSync(folder)).filter(
    (name) => generatedName.test(name) && !written.has(name),
  );
  for (const name of stale) onDisk(folder, () => rmSync(path.join(folder, name)));
}

function goalLines({ goals }: CoverResult, wanted: CoveredGoal['status'], heading: string): string[] {
  const lines = goals.flatMap(({ status, name, place }) =>
    status === wanted ? printable(`  ${place.file}:${place.line}: ${name}`) : [],
  );
  return lines.length > 0 ? [heading, ...lines] : [];
}

export default questionCommand<CoverQuestion, CoverResult, { output?: string }>(coverKind, {
  summary: 'Generate tests that cover the operations, branches, transitions and conditions',
  examples: [
    'clew cover library.use --from library-3x2.soil -o tests',
    'clew cover library.use --from library-3x2.soil -o tests --seed 1',
  ],
  configure: (command) =>
    command.option('-o, --output <folder>', 'write the tests there, in place of those that an earlier run wrote'),
  deliver(result, { flags: { output } }) {
    if (output !== undefined && result.tests.length > 0) writeTests(result, output);
  },
  display: {
    body: ({ result }, { flags: { output } }) => [
      goalLines(result, 'impossible', 'Impossible from this start state:'),
      goalLines(result, 'uncovered', 'Not reached:'),
      result.tests.length === 0
        ? []
        : [output === undefined ? 'Give -o FOLDER to write the tests.' : `The tests are in ${output}.`],
    ],
  },
});
