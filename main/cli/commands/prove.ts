import type { ProveOptions, ProveResult } from '../../../engine/checkers/solver/data/question.ts';
import type { Model } from '../../../engine/language/model/model.ts';
import { repeatedFlag, shellLine } from '../../../engine/questions/common/command-line.ts';
import { proveKind } from '../../../engine/questions/prove/kind.ts';
import { searchKind } from '../../../engine/questions/search/kind.ts';
import { deliver } from '../deliver.ts';
import { explainerFor } from '../failure-explainer.ts';
import { questionCommand, type QuestionFlags } from '../question-command.ts';
import { proofParagraphs } from '../solve-report.ts';

interface Flags {
  readonly output?: string;
}

function explanationOf(model: Model, { snapshot, call, error, ignored }: ProveResult): string[] {
  if (snapshot === undefined || call === undefined || error?.kind === 'runtime') return [];
  return explainerFor(model, ignored)({ steps: [call], snapshot, error });
}

/** The search makes no objects by itself: one that did could simply write the state. */
function searchOffer(path: string, { from, output }: Flags & QuestionFlags, ignored: readonly string[]): string[] {
  const search = shellLine([
    ...[
      'clew',
      searchKind.name,
      path,
      '--from',
      from ?? 'start.soil',
      '--goal-state',
      output ?? 'state.soil',
      '--any-names',
    ],
    ...['--expect', 'none', ...repeatedFlag('--ignore', ignored)],
  ]);
  const start = from ?? "your system's start state (start.soil here)";
  return [
    `To see whether the model's calls lead from ${start} to objects like these${output === undefined ? ', write them with -o state.soil and run' : ''}:`,
    `  ${search}`,
  ];
}

export default questionCommand<ProveOptions, ProveResult, Flags>(proveKind, {
  summary: 'Prove that the operations keep the invariants, or that these imply a property',
  examples: [
    'clew prove marriage.use --scope Person=0..6',
    'clew prove marriage.use --from abc-single.soil --unbounded --strengthen',
    'clew prove marriage.use --scope Person=0..6 --property "Person.allInstances->forAll(p | p.wife->excludes(p))"',
    'clew prove marriage.use --scope Person=0..4 --independent',
  ],
  startHelp: 'the start state, which must keep the invariants too',
  configure: (command) => command.option('-o, --output <file>', "write the counterexample's state to this script"),
  deliver({ snapshot }, { path, flags }) {
    if (flags.output !== undefined && snapshot !== undefined) deliver(snapshot, flags, [path, flags.from]);
  },
  display: {
    body: ({ result }, { model, path, flags }) => [
      ...proofParagraphs(result, model ? explanationOf(model, result) : []),
      result.snapshot === undefined || result.trace || result.base === 'fails'
        ? []
        : searchOffer(path, flags, result.ignored),
    ],
  },
});
