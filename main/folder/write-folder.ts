// The files of a folder after its parts have been edited. Nothing here touches the disk.
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { parse } from 'yaml';
import type { SourceFile } from '../../engine/language/syntax/source.ts';
import { besideQuestions } from '../paths.ts';
import { type Folder, type FolderParts, workbenchParts } from './folder.ts';
import { modelsNamedIn, questionsValue } from './question-entries.ts';
import { rewriteYaml } from './yaml-rewrite.ts';

/** A name that any system takes for one file in a folder. */
export const fileNameFor = (name: string): string =>
  name.replace(/[\p{Cc}/\\:*?"<>|]|^\.|\.$/gu, '_').slice(0, 120) || '_';

export function freePath(wanted: string, isTaken: (file: string) => boolean): string {
  const { dir, name, ext } = path.parse(wanted);
  let free = wanted;
  for (let number = 2; isTaken(free); number++) free = path.join(dir, `${name} ${number}${ext}`);
  return free;
}

/** What a file holds, if there is one. */
type TextAt = (file: string) => string | undefined;

function placeScripts(before: Folder, { snapshots }: FolderParts, textAt: TextAt): Folder['scripts'] {
  const kept = before.scripts.filter((script) => snapshots.some(({ name }) => name === script.name));
  const taken = new Set(before.scripts.map((script) => script.path.toLowerCase()));
  return snapshots.map(({ name }) => {
    const known = kept.find((script) => script.name === name);
    if (known) return known;
    const wanted = path.join(path.dirname(before.modelPath), `${fileNameFor(name)}.soil`);
    const free = freePath(wanted, (file) => taken.has(file.toLowerCase()) || textAt(file) !== undefined);
    taken.add(free.toLowerCase());
    return { name, path: free };
  });
}

/** A question holds the text of a further model. It is written beside the questions, unless it is there already. */
function placeModels({ models: known, questionsPath }: Folder, { questions }: FolderParts, textAt: TextAt) {
  const models = [...known];
  const written: SourceFile[] = [];
  const held: TextAt = (file) => written.find((each) => each.path === file)?.text ?? textAt(file);
  for (const model of modelsNamedIn(questions)) {
    if (models.some(({ text }) => text === model.text)) continue;
    const [own] = [model, ...model.imports].map(({ path: name, text }) => {
      const wanted = path.join(path.dirname(questionsPath), fileNameFor(path.basename(name)));
      const file = { path: freePath(wanted, (each) => (held(each) ?? text) !== text), text };
      if (held(file.path) === undefined) written.push(file);
      return file;
    });
    models.push(own);
  }
  return { models, written };
}

/** A file that would say nothing is not begun, and a new one takes the place of no other. */
export function folderWith(before: Folder, parts: FolderParts, textAt: TextAt): Folder {
  const textOf = (file: string): string | undefined => before.files.find((each) => each.path === file)?.text;
  const { models, written } = placeModels(before, parts, textAt);
  const after = { ...before, parts, models, scripts: placeScripts(before, parts, textAt) };
  const files: SourceFile[] = after.scripts.map(({ name, path: file }, index) => {
    const { script } = parts.snapshots[index];
    const isUntouched = before.parts.snapshots.some((each) => isDeepStrictEqual(each, { name, script }));
    return { path: file, text: (isUntouched ? textOf(file) : undefined) ?? script };
  });

  files.push(...before.files.filter((file) => /\.use$/i.test(file.path)), ...written);

  const questions = textOf(before.questionsPath);
  if (questions !== undefined || parts.questions.length + parts.ignored.length > 0) {
    const said = (parse(questions ?? '') ?? undefined) as Record<string, unknown> | undefined;
    files.push({ path: before.questionsPath, text: rewriteYaml(questions ?? '', questionsValue(said, before, after)) });
  }

  const workbenchPath = besideQuestions(before.questionsPath, '.workbench.yaml');
  const workbench = textOf(workbenchPath);
  const filled = Object.entries(workbenchParts.parse(parts)).filter(([, list]) => list.length > 0);
  if (workbench !== undefined || filled.length > 0)
    files.push({ path: workbenchPath, text: rewriteYaml(workbench ?? '', Object.fromEntries(filled)) });
  return { ...after, files };
}
