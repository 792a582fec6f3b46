// The files as the editor has them: its open texts, and the disk for all others.
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type * as Lsp from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { ImportReader } from '../../engine/language/check/load.ts';
import { positionAt, type Range, type SourceFile } from '../../engine/language/syntax/source.ts';
import { analyseModel } from '../../engine/tools/assist/analysis.ts';
import { parseQuestionsFile, type QuestionsFile } from '../folder/questions-file.ts';
import { filesBeside, unlessRefused } from '../folder/read-folder.ts';
import { importCandidates, readSource } from '../platform/source-files.ts';

export type ModelAnalysis = ReturnType<typeof analyseModel>;

/** A text that has no file yet goes by its URI. */
export const pathOf = (uri: string): string => (uri.startsWith('file:') ? path.normalize(fileURLToPath(uri)) : uri);

export function lspRange({ file, start, end }: Range): Lsp.Range {
  const [from, to] = [start, end].map((offset) => {
    const { line, column } = positionAt(file, offset);
    return { line: line - 1, character: column - 1 };
  });
  return { start: from, end: to };
}

export const offsetOf = ({ text }: SourceFile, position: Lsp.Position): number =>
  TextDocument.create('', '', 0, text).offsetAt(position);

/** It remembers what it has read, so there is a new one after every change. */
export class Workspace {
  readonly #open: ReadonlyMap<string, TextDocument>;
  readonly #known = new Map<string, unknown>();

  constructor(open: readonly TextDocument[]) {
    this.#open = new Map(open.map((document) => [pathOf(document.uri), document]));
  }

  remember<Value>(key: string, make: () => Value): Value {
    if (!this.#known.has(key)) this.#known.set(key, make());
    return this.#known.get(key) as Value;
  }

  /** In the editor's own spelling, where it has the file open. */
  uriOf = (file: string): string => this.#open.get(file)?.uri ?? pathToFileURL(file).href;

  locationOf = (range: Range): Lsp.Location => ({ uri: this.uriOf(range.file.path), range: lspRange(range) });

  source(file: string): SourceFile | undefined {
    return this.remember(`text ${file}`, () => {
      const text = this.#open.get(file)?.getText();
      return text === undefined
        ? unlessRefused(() => readSource(file))
        : { path: file, text: text.replace(/\r\n?/g, '\n') };
    });
  }

  readonly readImport: ImportReader = (written, from) =>
    importCandidates(written, from)
      .map((file) => this.source(file))
      .find(Boolean);

  model(file: string): ModelAnalysis | undefined {
    const source = this.source(file);
    return source && this.remember(`model ${file}`, () => analyseModel(source, this.readImport));
  }

  /** Those in the folder of `file` that can be read. */
  questionsBeside(file: string): QuestionsFile[] {
    return filesBeside(file, /\.questions\.ya?ml$/i).flatMap((each) => {
      const source = this.source(each);
      return this.remember(`questions ${each}`, () => source && unlessRefused(() => parseQuestionsFile(source))) ?? [];
    });
  }
}
