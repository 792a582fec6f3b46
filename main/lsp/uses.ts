// Where the elements of a model are named in the scripts and questions files round it.
import type { Model } from '../../engine/language/model/model.ts';
import { tokenize } from '../../engine/language/syntax/lexer.ts';
import { type Range, wholeOf } from '../../engine/language/syntax/source.ts';
import { renamingIn } from '../../engine/tools/edit/follow.ts';
import { editsOfUses, type NewNames } from '../../engine/tools/edit/rename.ts';
import { rewriteText } from '../../engine/tools/edit/rewrite-options.ts';
import { usesIn } from '../../engine/tools/edit/usage.ts';
import type { QuestionsFile } from '../folder/questions-file.ts';
import { filesBeside, modelPathOf, pathFrom } from '../folder/read-folder.ts';
import { documentAt } from './open-document.ts';
import { type OptionText, startScriptOf, textsOf } from './questions-document.ts';
import type { Workspace } from './workspace.ts';

export interface Replacement extends Range {
  readonly insert: string;
}

/** A rename changes words and nothing else, so the old and the new ones stand in the same places. */
function changedWords({ value, text }: OptionText, renamed: string): Replacement[] {
  const [before, after] = [text, renamed].map((each) => tokenize(wholeOf({ path: '', text: each })));
  return before.flatMap(({ start, end, text: word }, index) =>
    word === after.at(index)?.text ? [] : { ...value.rangeOf(start, end), insert: after[index].text },
  );
}

function inQuestions(workspace: Workspace, file: QuestionsFile, model: Model, newNames: NewNames): Replacement[] {
  const rewrite = renamingIn(model, newNames);
  const inTexts = (texts: readonly OptionText[], start = ''): Replacement[] =>
    texts.flatMap((each) => changedWords(each, rewriteText(each.holds, each.text, start, rewrite)));
  return [
    ...inTexts(file.ignore.map(({ text, place }) => ({ text, value: place, holds: 'name' }))),
    ...file.questions.flatMap((question) => inTexts(textsOf(question), startScriptOf(workspace, file, question)?.text)),
  ];
}

function scriptsNamedIn({ source, from, snapshots = [], questions }: QuestionsFile): string[] {
  const wanted = questions
    .flatMap(({ options }) => options)
    .flatMap(({ row, values }) => (row.type.kind.startsWith('state') ? values : []));
  return [from, ...snapshots, ...questions.map((each) => each.from), ...wanted].flatMap((each) =>
    each?.text === undefined ? [] : pathFrom(source.path, each.text),
  );
}

/** It looks in the model's folder, and in that of the file in which the request was made. */
export function replacementsRound(
  workspace: Workspace,
  model: Model,
  newNames: NewNames,
  origin: string,
): Replacement[] {
  const modelPath = model.sources[0].path;
  const folders = [modelPath, origin];
  const asking = [...new Set(folders.flatMap((each) => workspace.questionsBeside(each)))].filter(
    (file) => modelPathOf(file) === modelPath,
  );
  const beside = folders.flatMap((each) => filesBeside(each, /\.(soil|cmd)$/i));
  // Finding the model of a script is costly, so those that cannot name the element are left out first.
  const names = [...newNames.keys()].map((element) => (element as { name: string }).name.toLowerCase());
  const mayName = (file: string): boolean => {
    const text = workspace.source(file)?.text.toLowerCase() ?? '';
    return names.some((name) => text.includes(name));
  };
  const own = beside.filter((file) => mayName(file) && documentAt(workspace, file)?.modelPath === modelPath);
  const scripts = [...new Set([...asking.flatMap(scriptsNamedIn), ...own])].flatMap(
    (file) => workspace.source(file) ?? [],
  );
  const all = [
    ...scripts.flatMap((file) =>
      editsOfUses(usesIn(model, [{ kind: 'script', text: file.text }])[0], newNames).map((edit) => ({ ...edit, file })),
    ),
    ...asking.flatMap((file) => inQuestions(workspace, file, model, newNames)),
  ];
  // A value that YAML repeats by an alias is met more than once.
  return [...new Map(all.map((each) => [`${each.start} ${each.file.path}`, each])).values()];
}
