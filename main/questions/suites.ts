// The questions that a path stands for: a questions file, a model beside one, a project, or a folder of questions files.
import fs from 'node:fs';
import path from 'node:path';
import { InputError, positionAt } from '../../engine/language/syntax/source.ts';
import { mistakesIn, naming } from '../folder/locate-mistakes.ts';
import { parseQuestionsFile } from '../folder/questions-file.ts';
import { modelPathOf, questionsPathOf, readFolder } from '../folder/read-folder.ts';
import { isProjectPath, isQuestionsPath } from '../paths.ts';
import { onDisk, readSource } from '../platform/source-files.ts';
import { loadStoredModel } from '../platform/stored-model.ts';
import { checkedModel, openInputs } from '../store/open-inputs.ts';
import type { Suite } from './test.ts';

function questionsFilesIn(folder: string): string[] {
  const entries = onDisk(folder, () => fs.readdirSync(folder, { withFileTypes: true }));
  return entries
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
    .flatMap((entry) => {
      const file = path.join(folder, entry.name);
      return entry.isDirectory() ? questionsFilesIn(file) : /\.questions\.ya?ml$/i.test(file) ? file : [];
    });
}

export function suitePaths(given: string): string[] {
  if (!onDisk(given, () => fs.statSync(given)).isDirectory())
    return [isProjectPath(given) || isQuestionsPath(given) ? given : questionsPathOf(given)];
  const found = questionsFilesIn(given);
  if (found.length === 0) throw InputError.about(given, 'This folder holds no file named NAME.questions.yaml.');
  return found;
}

async function projectSuite(project: string, otherModel: string | undefined): Promise<Suite> {
  const { data } = (await import('../store/documents.ts')).readProject(project);
  const { model } = otherModel === undefined ? loadStoredModel(data.model) : await openInputs(otherModel);
  return { ...data, model, path: project, files: [project, ...(otherModel ? [otherModel] : [])] };
}

async function fileSuite(questionsPath: string, otherModel: string | undefined): Promise<Suite> {
  const file = parseQuestionsFile(readSource(questionsPath));
  const modelPath = otherModel ?? modelPathOf(file);
  const open = () => checkedModel(readSource(modelPath));
  const { model } = otherModel ? await openInputs(otherModel) : file.model ? naming(file.model.place, open) : open();
  const { parts, scripts, models } = readFolder({ file, modelPath, model, onlyQuestions: true });
  const files = [questionsPath, ...[...model.sources, ...scripts, ...models].map((each) => each.path)];
  const written = (name: string) => file.questions.find((question) => question.name.text === name);
  return {
    ...{ ...parts, model, path: questionsPath, files },
    lineOf: (name) => positionAt(file.source, written(name)?.name.place.range.start ?? 0).line,
    locate({ diagnostics }, name) {
      const question = written(name);
      const inFiles = diagnostics.map((each) => ({
        ...each,
        file: scripts.find((script) => script.name === each.file)?.path ?? each.file,
      }));
      return question ? mistakesIn(new InputError(inFiles), question, file, new Set(files)) : inFiles;
    },
  };
}

/** `otherModel` takes the place of the suite's own. */
export async function openSuite(file: string, otherModel?: string): Promise<Suite> {
  const suite = await (isProjectPath(file) ? projectSuite : fileSuite)(file, otherModel);
  if (suite.questions.length === 0) throw InputError.about(file, 'There are no questions in this file.');
  return suite;
}
