import type { RefinementResult } from '../../../engine/checkers/refinement/question.ts';
import { refinesKind } from '../../../engine/questions/refines/kind.ts';
import { abstractStepText } from '../../../engine/questions/refines/wording.ts';
import { colour } from '../output.ts';
import { questionCommand } from '../question-command.ts';
import { startLines } from '../search-report.ts';

const widestColumn = 48;

/** The detailed trace, and beside it what each step is to the abstract model. */
function besideEachOther(result: RefinementResult): string[] {
  const { steps, images, abstract } = result;
  const left = ['(the start state)', ...steps];
  const width = Math.min(widestColumn, Math.max(...left.map(({ length }) => length)));
  const row = (step: string, text: string): string => `  ${step.padEnd(width)}   ${text}`;
  const built = images[0].snapshot?.split('\n').flatMap((line) => line.slice(1) || []) ?? [];
  return [
    colour.bold(row('Step', `In ${abstract}`)),
    ...images.flatMap(({ changes }, place) => {
      const text = abstractStepText(result, place);
      return [
        row(left[place], place === images.length - 1 ? colour.red(text) : text),
        ...(place === 0 ? built : changes).map((change) => row('', colour.dim(`  ${change}`))),
      ];
    }),
  ];
}

export default questionCommand(refinesKind, {
  summary: 'Check that a detailed model implements an abstract one',
  examples: [
    'clew refines two-phase.use commit.use --from two-phase-3.soil',
    'clew refines paxos.use consensus.use --from paxos-2.soil --map "Network::decided=self.chosen()"',
  ],
  display: {
    body: ({ result }) => (result.mismatch ? [startLines(result), besideEachOther(result), result.reasons] : []),
  },
});
