// A folder of text files as the parts of a document.
import fs from 'node:fs';
import path from 'node:path';
import { loadSnapshot } from '../../engine/execution/script/load-snapshot.ts';
import { snapshotScript } from '../../engine/execution/script/write-snapshot.ts';
import { loadModel } from '../../engine/language/check/load.ts';
import type { Model } from '../../engine/language/model/model.ts';
import { InputError, type SourceFile } from '../../engine/language/syntax/source.ts';
import type { NamedState } from '../../engine/questions/common/options.ts';
import { besideQuestions, questionsPathFor } from '../paths.ts';
import { type ModelSource, sourceOf } from '../platform/model-sources.ts';
import { isFile, onDisk, readImport, readScript, readSource } from '../platform/source-files.ts';
import { isSameFile } from '../store/disk.ts';
import type { NamedSnapshot, SavedQuestion } from '../store/document-data.ts';
import { checkedModel } from '../store/open-inputs.ts';
import { type Folder, noParts, workbenchParts } from './folder.ts';
import { mistakesIn, naming } from './locate-mistakes.ts';
import { isList } from './question-keys.ts';
import {
  parseQuestionsFile,
  type QuestionsFile,
  textAt,
  type WrittenOption,
  type WrittenQuestion,
} from './questions-file.ts';
import { parseYaml, type YamlValue } from './yaml-source.ts';

/** Scripts that no question names are run to see whether they fit the model, which must not hold up its opening. */
const mostBytesTried = 500_000;

export function unlessRefused<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** A document reads no other file, so a script that does is replaced by one that builds the same state. */
export function standalone(model: Model, file: SourceFile): string {
  let readsOthers = false as boolean;
  const state = loadSnapshot(model, file, (written, from) => {
    readsOthers = true;
    return readScript(written, from);
  });
  return readsOthers ? snapshotScript(state) : file.text;
}

export const pathFrom = (questionsPath: string, written: string): string =>
  path.isAbsolute(written) ? written : path.join(path.dirname(questionsPath), written.replaceAll('\\', '/'));

export const modelPathOf = ({ source, model }: QuestionsFile): string =>
  model ? pathFrom(source.path, model.text) : besideQuestions(source.path, '.use');

export const filesBeside = (file: string, pattern: RegExp): string[] =>
  (unlessRefused(() => onDisk(file, () => fs.readdirSync(path.dirname(file)))) ?? [])
    .filter((name) => pattern.test(name))
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .map((name) => path.join(path.dirname(file), name))
    .filter(isFile);

/** The one of the model's name, or else another in its folder that names the model. */
export function questionsPathOf(modelPath: string): string {
  const namesake = questionsPathFor(modelPath);
  if (isFile(namesake)) return namesake;
  const namesModel = (file: string): boolean =>
    isSameFile(modelPathOf(parseQuestionsFile(readSource(file))), modelPath);
  const others = filesBeside(modelPath, /\.questions\.ya?ml$/i);
  return others.find((file) => unlessRefused(() => namesModel(file))) ?? namesake;
}

class FolderReader {
  readonly files: SourceFile[] = [];
  readonly models: SourceFile[] = [];
  readonly snapshots = new Map<string, NamedSnapshot>();
  readonly #file: QuestionsFile;
  readonly #model: Model | undefined;

  constructor(file: QuestionsFile, model: Model | undefined) {
    this.#file = file;
    this.#model = model;
  }

  snapshotAt(place: YamlValue): NamedSnapshot {
    const file = this.#pathAt(place);
    return this.snapshots.get(file) ?? this.#add(naming(place, () => readSource(file)));
  }

  addKnown(scripts: readonly string[]): void {
    for (const file of scripts) if (!this.snapshots.has(file) && isFile(file)) this.#add(readSource(file));
  }

  addFitting(modelPath: string): void {
    const model = this.#model;
    let bytes = 0;
    for (const file of filesBeside(modelPath, /\.soil$/i)) {
      const { size } = fs.statSync(file);
      if (!model || this.snapshots.has(file) || bytes + size > mostBytesTried) continue;
      bytes += size;
      const source = unlessRefused(() => readSource(file));
      if (source && unlessRefused(() => standalone(model, source)) !== undefined) this.#add(source);
    }
  }

  saved(question: WrittenQuestion): SavedQuestion {
    const { name, kind, description, from, verdict } = question;
    const values = question.options.map((option) => {
      const each = option.values.map((value) => this.#valueAt(value, option));
      return { row: option.row, value: isList(option.row.type) ? each : each[0] };
    });
    const snapshot = from && this.snapshotAt(from.place).name;
    try {
      const options = values.reduce<object>((all, { row, value }) => row.set(all, value), {});
      const saved = { name: name.text, kind: kind.name, description, snapshot, verdict };
      return JSON.parse(JSON.stringify({ ...saved, options: kind.saved?.(options) ?? options })) as SavedQuestion;
    } catch (error) {
      throw error instanceof InputError ? new InputError(mistakesIn(error, question, this.#file, new Set())) : error;
    }
  }

  #pathAt = (place: YamlValue): string => pathFrom(this.#file.source.path, textAt(place).text);

  #add(source: SourceFile): NamedSnapshot {
    const model = this.#model;
    const { name: stem } = path.parse(source.path);
    const taken = new Set([...this.snapshots.values()].map(({ name }) => name));
    let name = stem;
    for (let number = 2; taken.has(name); number++) name = `${stem} ${number}`;
    const mayReadOthers = model && /^\s*(open|read|readq|reopen)\b/m.test(source.text);
    const snapshot = { name, script: (mayReadOthers && unlessRefused(() => standalone(model, source))) || source.text };
    this.files.push(source);
    this.snapshots.set(source.path, snapshot);
    return snapshot;
  }

  #stateAt(place: YamlValue): NamedState {
    const script = place.entries?.get('script')?.value;
    if (script) return { script: String(script.scalar ?? '') };
    const snapshot = this.snapshotAt(place);
    return { script: snapshot.script, label: snapshot.name };
  }

  /** Its errors are told when the question is asked, as are those of a question that names no model yet. */
  #modelAt(place: YamlValue): ModelSource {
    if (place.text === '') return { path: 'model.use', text: '', imports: [] };
    const source = naming(place, () => readSource(this.#pathAt(place)));
    this.models.push(source);
    return sourceOf(loadModel(source, readImport).partial);
  }

  #valueAt(place: YamlValue, { row }: WrittenOption): unknown {
    switch (row.type.kind) {
      case 'text':
      case 'texts':
        return place.text;
      case 'state':
      case 'states':
        return this.#stateAt(place);
      case 'files':
        return path.resolve(this.#pathAt(place));
      case 'model':
        return this.#modelAt(place);
      default:
        return place.scalar;
    }
  }
}

function readWorkbenchParts(source: SourceFile) {
  const document = parseYaml(source);
  const { data, error } = workbenchParts.partial().safeParse(document.toJS() ?? {});
  if (data) return data;
  const [{ path: keys, message }] = error.issues;
  const { range: [start, end] = [0, 0] } = Object(document.getIn(keys, true)) as { range?: number[] };
  throw InputError.at({ file: source, start, end }, `'${keys.join('.')}' cannot be used. ${message}.`);
}

export interface FolderRequest {
  readonly file: QuestionsFile;
  readonly modelPath: string;
  /** Absent if it has errors. */
  readonly model?: Model;
  /** Leaves out what no question needs. */
  readonly onlyQuestions?: boolean;
  /** Scripts to read though nothing names them, and though they may not fit the model. */
  readonly known?: readonly string[];
}

export function readFolder({ file, modelPath, model, onlyQuestions, known = [] }: FolderRequest): Folder {
  if (file.mistakes.length > 0) throw new InputError(file.mistakes);
  const reader = new FolderReader(file, model);
  for (const named of [...(file.snapshots ?? []), file.from]) if (named) reader.snapshotAt(named.place);
  const questions = file.questions.map((question) => reader.saved(question));
  reader.addKnown(known);
  if (!onlyQuestions && !file.snapshots) reader.addFitting(modelPath);
  const workbenchPath = besideQuestions(file.source.path, '.workbench.yaml');
  const workbench = !onlyQuestions && isFile(workbenchPath) ? readSource(workbenchPath) : undefined;
  return {
    modelPath,
    questionsPath: file.source.path,
    scripts: [...reader.snapshots].map(([script, { name }]) => ({ name, path: script })),
    models: reader.models,
    files: [...(isFile(file.source.path) ? [file.source] : []), ...reader.files, ...(workbench ? [workbench] : [])],
    parts: {
      ...{ ...noParts, ...(workbench && readWorkbenchParts(workbench)), questions },
      snapshots: [...reader.snapshots.values()],
      ignored: file.ignore.map(({ text }) => text),
    },
  };
}

/** What lies beside a model, whether or not there is a questions file, and whether or not the model has errors. */
export function folderOfModel(
  modelPath: string,
  known?: readonly string[],
  questionsPath = questionsPathOf(modelPath),
): Folder {
  const file = parseQuestionsFile(
    isFile(questionsPath) ? readSource(questionsPath) : { path: questionsPath, text: '' },
  );
  return readFolder({ file, modelPath, known, model: unlessRefused(() => checkedModel(readSource(modelPath)).model) });
}
