// The examples that come with Clew. Each is a folder: a model of its name, scripts, and `example.json`.
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../engine/language/syntax/source.ts';
import { didYouMean } from '../../engine/language/syntax/suggest.ts';
import { resourcePath } from '../paths.ts';
import { writeText } from '../platform/source-files.ts';
import type { DocumentData, SavedQuestion } from '../store/document-data.ts';

interface Manifest {
  readonly order: number;
  readonly title: string;
  readonly description: string;
  /** Each is the script `NAME.soil`. */
  readonly snapshots: readonly string[];
  readonly questions: readonly SavedQuestion[];
  readonly watches?: readonly string[];
}

const manifestName = 'example.json';

const exampleNames = (): string[] => fs.readdirSync(resourcePath('examples'));

function readPart(name: string, file: string): string {
  const names = exampleNames();
  if (!names.includes(name)) throw InputError.about(name, `There is no such example.${didYouMean(name, names)}`);
  return fs.readFileSync(resourcePath('examples', name, file), 'utf8');
}

const manifestOf = (name: string) => JSON.parse(readPart(name, manifestName)) as Manifest;

export const listExamples = (): ExampleSummary[] =>
  exampleNames()
    .map((name) => ({ name, ...manifestOf(name) }))
    .sort((a, b) => a.order - b.order)
    .map(({ name, title, description, snapshots, questions }) => ({
      name,
      title,
      description,
      snapshots,
      questions: questions.map((question) => question.name),
    }));

export function readExample(name: string): DocumentData {
  const { snapshots, questions, watches = [] } = manifestOf(name);
  return {
    model: { path: `${name}.use`, text: readPart(name, `${name}.use`), imports: [] },
    layouts: [],
    snapshots: snapshots.map((snapshot) => ({ name: snapshot, script: readPart(name, `${snapshot}.soil`) })),
    traces: [],
    questions,
    ignored: [],
    watches,
    domains: [],
  };
}

/** Writes the model and its scripts into a folder, and gives their paths. It replaces no file that differs. */
export function copyExample(name: string, folder: string): string[] {
  const { model, snapshots } = readExample(name);
  const copies = [
    model,
    ...snapshots.map((snapshot) => ({ path: `${snapshot.name}.soil`, text: snapshot.script })),
  ].map((file) => ({ path: path.join(folder, file.path), text: file.text }));
  const taken = copies.find((copy) => fs.existsSync(copy.path) && fs.readFileSync(copy.path, 'utf8') !== copy.text);
  if (taken) throw InputError.about(taken.path, 'This file exists, with other content. Name another folder.');
  fs.mkdirSync(folder, { recursive: true });
  for (const copy of copies) writeText(copy.path, copy.text);
  return copies.map((copy) => copy.path);
}

export interface ExampleSummary {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly snapshots: readonly string[];
  readonly questions: readonly string[];
}
