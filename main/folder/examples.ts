// The examples that come with Clew. Each is a folder with a model of its name and a questions file.
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../engine/language/syntax/source.ts';
import { didYouMean } from '../../engine/language/syntax/suggest.ts';
import { resourcePath } from '../paths.ts';
import { readSource, writeText } from '../platform/source-files.ts';
import type { DocumentData } from '../store/document-data.ts';
import { parseQuestionsFile, type QuestionsFile } from './questions-file.ts';
import { modelPathOf, readFolder } from './read-folder.ts';

export interface ExampleSummary {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly snapshots: readonly string[];
  readonly questions: readonly string[];
}

const exampleNames = (): string[] => readSource(resourcePath('examples', 'order.txt')).text.trim().split('\n');

function questionsOf(name: string): QuestionsFile {
  const names = exampleNames();
  if (!names.includes(name)) throw InputError.about(name, `There is no such example.${didYouMean(name, names)}`);
  return parseQuestionsFile(readSource(resourcePath('examples', name, `${name}.questions.yaml`)));
}

export const listExamples = (): ExampleSummary[] =>
  exampleNames().map((name) => {
    const { title = name, description = '', snapshots = [], questions } = questionsOf(name);
    return {
      ...{ name, title, description },
      snapshots: snapshots.map(({ text }) => path.parse(text).name),
      questions: questions.map((question) => question.name.text),
    };
  });

function folderOf(name: string) {
  const file = questionsOf(name);
  return readFolder({ file, modelPath: modelPathOf(file) });
}

export function readExample(name: string): DocumentData {
  const { modelPath, parts } = folderOf(name);
  return { model: { path: path.basename(modelPath), text: readSource(modelPath).text, imports: [] }, ...parts };
}

/** Gives the paths written: the model, its scripts, then the rest. It replaces no file that differs. */
export function copyExample(name: string, folder: string): string[] {
  const { modelPath, scripts } = folderOf(name);
  const first = [modelPath, ...scripts.map((script) => script.path)].map((file) => path.basename(file));
  const copies = [...new Set([...first, ...fs.readdirSync(path.dirname(modelPath)).sort()])].map((file) => ({
    path: path.join(folder, file),
    text: readSource(resourcePath('examples', name, file)).text,
  }));
  const taken = copies.find((copy) => fs.existsSync(copy.path) && fs.readFileSync(copy.path, 'utf8') !== copy.text);
  if (taken) throw InputError.about(taken.path, 'This file exists, with other content. Name another folder.');
  fs.mkdirSync(folder, { recursive: true });
  for (const copy of copies) writeText(copy.path, copy.text);
  return copies.map((copy) => copy.path);
}
