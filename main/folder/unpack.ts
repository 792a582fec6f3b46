// A project's document as plain files.
import fs from 'node:fs';
import path from 'node:path';
import type { Database } from 'better-sqlite3';
import { decodeSource } from '../../engine/language/syntax/decode.ts';
import { InputError, type SourceFile } from '../../engine/language/syntax/source.ts';
import { questionsPathFor } from '../paths.ts';
import type { ModelSource } from '../platform/model-sources.ts';
import { onDisk, writeText } from '../platform/source-files.ts';
import { isSameFile } from '../store/disk.ts';
import { readDocument } from '../store/document-rows.ts';
import { bytesOf, originalOf, questionsKey, snapshotKey, sourceKey } from '../store/originals.ts';
import { readingProject } from '../store/project-file.ts';
import { noParts } from './folder.ts';
import { unlessRefused } from './read-folder.ts';
import { fileNameFor, folderWith, freePath } from './write-folder.ts';
import { rewriteYaml } from './yaml-rewrite.ts';
import { parseYaml } from './yaml-source.ts';

/** Deep enough that each `..` of an import stays within the folder that is written to. */
function modelFolder({ imports }: ModelSource): string[] {
  const climbs = imports.map((file) => file.path.split('/').filter((part) => part === '..').length);
  return Array.from({ length: Math.min(Math.max(0, ...climbs), 32) }, () => 'model');
}

/** The questions file that was packed, as the frame that gives the new one its comments. */
function packedQuestions(database: Database, modelPath: string): SourceFile[] {
  const bytes = originalOf(database, questionsKey);
  const file = bytes && unlessRefused(() => decodeSource(questionsPathFor(modelPath), bytes));
  const said = file && unlessRefused(() => parseYaml(file).toJS() as object);
  const own = { model: path.basename(modelPath), ignore: undefined };
  return said ? [{ ...file, text: rewriteYaml(file.text, { ...said, ...own }) }] : [];
}

function plannedFiles(database: Database, folder: string): Map<string, Buffer> {
  const { model, ...parts } = readDocument(database);
  const files = new Map<string, Buffer>();
  const textAt = (file: string): string | undefined =>
    [...files].find(([each]) => each.toLowerCase() === file.toLowerCase())?.[1].toString();
  const plan = (file: SourceFile, bytes: Buffer): string => {
    const names = file.path.split('/').map((part) => (part === '..' ? part : fileNameFor(part)));
    const free = freePath(
      path.join(folder, path.join(path.sep, ...modelFolder(model), ...names)),
      (each) => textAt(each) !== undefined,
    );
    files.set(free, bytes);
    return free;
  };
  const [modelPath] = [model, ...model.imports].map((file) =>
    plan(file, bytesOf(database, sourceKey(file.path), file.text)),
  );
  const empty = { modelPath, questionsPath: questionsPathFor(modelPath), scripts: [], models: [], parts: noParts };
  const written = folderWith({ ...empty, files: packedQuestions(database, modelPath) }, parts, textAt);
  for (const { path: file, text } of written.files) {
    const script = written.scripts.find((each) => each.path === file);
    files.set(file, script ? bytesOf(database, snapshotKey(script.name), text) : Buffer.from(text));
  }
  return files;
}

/** Gives the paths written, all within `folder`. Without `overwrite`, it writes nothing if that would change a file. */
export function unpackProject(projectPath: string, folder: string, overwrite = false): string[] {
  const files = readingProject(projectPath, (database) => plannedFiles(database, folder));
  for (const [file, bytes] of files) {
    if (isSameFile(projectPath, file)) throw InputError.about(file, 'This would replace the project.');
    if (!overwrite && fs.existsSync(file) && !onDisk(file, () => fs.readFileSync(file)).equals(bytes)) {
      throw InputError.about(file, 'This file exists and differs. Choose another folder, or give --force.');
    }
  }
  for (const [file, bytes] of files) {
    onDisk(file, () => fs.mkdirSync(path.dirname(file), { recursive: true }));
    writeText(file, bytes);
  }
  return [...files.keys()];
}
