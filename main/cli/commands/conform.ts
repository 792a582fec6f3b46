import type { ConformResult, PastEvent } from '../../../engine/checkers/conform/data.ts';
import { conformKind } from '../../../engine/questions/conform/kind.ts';
import { plainText } from '../../../engine/questions/conform/wording.ts';
import { explanationLines } from '../answer-report.ts';
import { questionCommand } from '../question-command.ts';

const mostExplained = 3;

function paragraphsFor({ departure, log }: ConformResult): string[][] {
  if (!departure) return [];
  const { reasons, earlier } = departure;
  const eventLine = ({ line, call }: PastEvent): string => `  ${log}:${line}: ${call}`;
  const explained = reasons.flatMap(({ name, explanation }) =>
    explanation?.children.length
      ? [[`${name}:`, ...explanationLines(explanation, false).map((line) => `  ${line}`)]]
      : [],
  );
  return [
    [plainText(eventLine(departure))],
    ...explained.slice(0, mostExplained).map(([name, ...lines]) => [plainText(name), ...lines]),
    earlier.length > 0 ? ['Earlier events on these objects:', ...earlier.map(eventLine).map(plainText)] : [],
  ];
}

export default questionCommand(conformKind, {
  summary: "Check a running system's logs against the model",
  examples: [
    'clew conform shop.use monday.jsonl --from shop.soil',
    'clew conform library.use tests/*.jsonl --from library-3x2.soil',
    'tail -n +1 -f service.jsonl | clew conform shop.use - --from shop.soil',
  ],
  display: { body: ({ result }) => paragraphsFor(result) },
});
