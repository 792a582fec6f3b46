// The keys of a questions file. Those of a question come from its kind's option table: each is a flag without dashes.
import type { Verdict } from '../../engine/checkers/common/verdict.ts';
import type { QuestionKind } from '../../engine/questions/common/kind.ts';
import { type OptionRow, type OptionType, rowsOf } from '../../engine/questions/common/options.ts';

export const fileKeys = {
  title: 'A name for people',
  description: 'What the model is about',
  model: 'The .use file, from the folder of this file (default: NAME.use beside NAME.questions.yaml)',
  from: 'The script of the state that the questions start from (default: no objects)',
  snapshots: 'The scripts that the workbench lists (default: those in the folder that fit the model)',
  ignore: 'The constraints that are switched off for all questions',
  questions: 'What is asked of the model',
};

export const commonKeys = {
  name: 'What reports call the question; no two are alike',
  kind: 'The command that asks it',
  description: 'What it is for',
  from: "The script of its start state, where that is not the file's; null for no objects",
  verdict: 'What is expected, where that is not success',
};

export const keyOfFlag = (flag: string): string => flag.replace(/^-+/, '');

export const rowsByKey = (kind: QuestionKind): Map<string, OptionRow> =>
  new Map(rowsOf(kind.options).map((row) => [keyOfFlag(row.flag ?? row.key), row]));

export const isList = ({ kind }: OptionType): boolean => kind === 'texts' || kind === 'states' || kind === 'files';

export const expectedWords = ({ verdicts }: QuestionKind): Map<string, Verdict> =>
  new Map(Object.entries<Verdict>({ holds: 'holds', fails: 'fails', inconclusive: 'inconclusive', ...verdicts }));
