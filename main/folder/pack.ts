// Plain files into a project: a model and scripts, or a questions file with all that it names.
import fs from 'node:fs';
import path from 'node:path';
import type { Model } from '../../engine/language/model/model.ts';
import { InputError } from '../../engine/language/syntax/source.ts';
import { isProjectPath, isQuestionsPath } from '../paths.ts';
import { sourceOf } from '../platform/model-sources.ts';
import { readSource } from '../platform/source-files.ts';
import type { Named } from '../store/document-data.ts';
import { readDocument, writeDocument } from '../store/document-rows.ts';
import { checkedModel } from '../store/open-inputs.ts';
import { keepOriginal, questionsKey, snapshotKey, sourceKey } from '../store/originals.ts';
import { withProject } from '../store/project-file.ts';
import { type Folder, noParts } from './folder.ts';
import { parseQuestionsFile } from './questions-file.ts';
import { modelPathOf, readFolder, standalone } from './read-folder.ts';

function readInputs(first: string, others: readonly string[]): { model: Model; folder?: Folder } {
  if (isProjectPath(first)) throw InputError.about(first, 'Give the project first, then a .use file.');
  const [questionsPath, excess] = [first, ...others].filter(isQuestionsPath) as (string | undefined)[];
  if (excess !== undefined) throw InputError.about(excess, 'A project takes one questions file.');
  const file = questionsPath === undefined ? undefined : parseQuestionsFile(readSource(questionsPath));
  const modelPath = file && first === questionsPath ? modelPathOf(file) : first;
  const { model } = checkedModel(readSource(modelPath));
  return { model, folder: file && readFolder({ file, modelPath, model }) };
}

function readScripts(model: Model, files: readonly string[]) {
  const scripts = files.map((file) => ({
    name: path.parse(file).name,
    file,
    script: standalone(model, readSource(file)),
  }));
  const twin = scripts.find(({ name }, index) => scripts.findIndex((other) => other.name === name) < index);
  if (twin) throw InputError.about(twin.file, `Two snapshots would be named '${twin.name}'.`);
  return scripts;
}

const merged = <Item extends Named>(...lists: (readonly Item[])[]): Item[] => [
  ...new Map(lists.flat().map((item) => [item.name, item])).values(),
];

/** Replaces the model, and whatever has the name of something packed; all else stays. Gives the names of what was packed. */
export function packProject(projectPath: string, first: string, others: readonly string[]) {
  const { model, folder } = readInputs(first, others);
  const { parts = noParts, scripts: named = [] } = folder ?? {};
  const source = sourceOf(model);
  const scripts = merged(
    parts.snapshots.map((snapshot, index) => ({ ...snapshot, file: named[index].path })),
    readScripts(
      model,
      others.filter((file) => !isQuestionsPath(file)),
    ),
  );

  withProject(projectPath, 'create', (project) =>
    project.write((database) => {
      const old = readDocument(database);
      const snapshots = merged(old.snapshots, scripts).map(({ name, script }) => ({ name, script }));
      writeDocument(database, { model: source, snapshots });
      for (const [index, file] of [source, ...source.imports].entries()) {
        keepOriginal(database, sourceKey(file.path), fs.readFileSync(model.sources[index].path), file.text);
      }
      for (const { name, file, script } of scripts)
        keepOriginal(database, snapshotKey(name), fs.readFileSync(file), script);
      if (!folder) return;
      writeDocument(database, {
        questions: merged(old.questions, parts.questions).map((each) => ({
          ...each,
          id: old.questions.find(({ name }) => name === each.name)?.id,
        })),
        layouts: merged(old.layouts, parts.layouts),
        traces: merged(old.traces, parts.traces),
        ignored: parts.ignored,
        watches: [...new Set([...old.watches, ...parts.watches])],
        domains: [...new Set([...old.domains, ...parts.domains])],
      });
      keepOriginal(database, questionsKey, fs.readFileSync(folder.questionsPath), '');
    }),
  );
  return {
    model: source.path,
    imports: source.imports.map((file) => file.path),
    snapshots: scripts.map(({ name }) => name),
    questions: folder?.parts.questions.map(({ name }) => name),
  };
}
