import type { FindOptions, FindResult } from '../../../engine/checkers/solver/data/question.ts';
import { findKind } from '../../../engine/questions/find/kind.ts';
import { deliver } from '../deliver.ts';
import { questionCommand } from '../question-command.ts';
import { scriptLines } from '../solve-report.ts';

interface Flags {
  readonly unlike?: readonly string[];
  readonly output?: string;
}

export default questionCommand<FindOptions, FindResult, Flags>(findKind, {
  summary: 'Find a snapshot that meets all constraints, or the constraints that clash',
  examples: [
    'clew find marriage.use --scope Person=4 --goal "Person.allInstances->exists(wife->notEmpty())"',
    'clew find philosophers.use --scope Philosopher=3 --scope Fork=4..5',
    'clew find marriage.use --from abc-single.soil --scope Person=5 -o five.soil',
    'clew find marriage.use --from abc-single.soil --scope Person=5 --unlike five.soil',
  ],
  startHelp: "a script or a project's snapshot to complete",
  configure: (command) => command.option('-o, --output <file>', 'write the first snapshot to this script'),
  deliver({ snapshot }, { path, flags }) {
    if (flags.output !== undefined && snapshot !== undefined)
      deliver(snapshot, flags, [path, flags.from, ...(flags.unlike ?? [])]);
  },
  display: {
    body: ({ result: { snapshots } }) =>
      snapshots.map((script, index) => [...(snapshots.length > 1 ? [`${index + 1}.`] : []), ...scriptLines(script)]),
  },
});
