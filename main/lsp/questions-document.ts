// The OCL in a questions file.
import { Snapshot } from '../../engine/execution/runtime/snapshot.ts';
import { loadSnapshot } from '../../engine/execution/script/load-snapshot.ts';
import type { Scope } from '../../engine/language/check/check.ts';
import type { Model } from '../../engine/language/model/model.ts';
import { booleanType } from '../../engine/language/model/types.ts';
import {
  type Diagnostic,
  diagnosticAt,
  InputError,
  type SourceFile,
  wholeOf,
} from '../../engine/language/syntax/source.ts';
import type { TextContent } from '../../engine/questions/common/options.ts';
import { type Analysis, analyseText } from '../../engine/tools/assist/analysis.ts';
import { complete } from '../../engine/tools/assist/complete.ts';
import { analyseFormula, completeFormula } from '../../engine/tools/assist/formula.ts';
import { automaticallyNamed } from '../../engine/tools/assist/script.ts';
import { scopeOf } from '../../engine/tools/assist/scopes.ts';
import { placedIn } from '../folder/locate-mistakes.ts';
import { parseQuestionsFile, type QuestionsFile, type WrittenQuestion } from '../folder/questions-file.ts';
import { modelPathOf, pathFrom, unlessRefused } from '../folder/read-folder.ts';
import type { YamlValue } from '../folder/yaml-source.ts';
import type { Document, Region } from './document.ts';
import type { Workspace } from './workspace.ts';

export interface OptionText {
  readonly value: YamlValue;
  readonly text: string;
  readonly holds: TextContent;
  readonly allowsPre?: boolean;
}

export const textsOf = ({ options }: WrittenQuestion): OptionText[] =>
  options.flatMap(({ row: { type }, values }) =>
    type.kind === 'text' || type.kind === 'texts'
      ? values.map((value) => ({ ...type, value, text: value.text ?? '' }))
      : [],
  );

export const startScriptOf = (
  workspace: Workspace,
  file: QuestionsFile,
  { from }: WrittenQuestion,
): SourceFile | undefined => from && workspace.source(pathFrom(file.source.path, from.text));

function analysisOf({ text, holds, allowsPre }: OptionText, start: Snapshot): Analysis | undefined {
  const { model } = start;
  const range = wholeOf({ path: '', text });
  const scope: Scope = {
    object: (name) => start.find(name) ?? automaticallyNamed(model, name),
    objectNames: () => start.objects().map(({ name }) => name),
  };
  if (holds === 'formula') return analyseFormula(start, range, scope);
  if (holds === 'statement') return analyseText(model, range, 'statement', scope);
  if (holds === 'condition')
    return analyseText(model, range, 'expression', { ...scope, allowPre: allowsPre, expected: booleanType });
  if (holds !== 'assignment' || !text.includes('=')) return undefined;
  const [className, operation] = text.split(/=|::/).map((name) => name.trim());
  const inCall = { ...scope, ...scopeOf(model, { className, operation }) };
  // What stands after the sign need not be OCL, as in `Person=0..3`, so it is not judged.
  return { ...analyseText(model, { ...range, start: text.indexOf('=') + 1 }, 'expression', inCall), diagnostics: [] };
}

function regionOf({ value, text, holds }: OptionText, analysis: Analysis): Region {
  return {
    analysis,
    offsetWithin(offset) {
      if (offset < value.range.start || offset > value.range.end) return undefined;
      let within = analysis.range.start;
      while (within < text.length && value.offsetInFile(within) < offset) within++;
      return within;
    },
    inFile: (start, end) => value.rangeOf(start, end),
    complete: (offset) => (holds === 'formula' ? completeFormula : complete)(analysis, offset),
  };
}

function missingFiles(workspace: Workspace, file: QuestionsFile): Diagnostic[] {
  const inOptions = file.questions
    .flatMap(({ options }) => options)
    .flatMap(({ row, values }) => (['state', 'states', 'model'].includes(row.type.kind) ? values : []));
  const named = [file.model, file.from, ...(file.snapshots ?? []), ...file.questions.map(({ from }) => from)];
  return [...new Set([...named.flatMap((each) => each?.place ?? []), ...inOptions])]
    .filter(({ text }) => text !== undefined && !workspace.source(pathFrom(file.source.path, text)))
    .map(({ range }) => diagnosticAt(range, 'There is no such file, or it cannot be read.'));
}

function codeIn(workspace: Workspace, file: QuestionsFile, model: Model, isSound: boolean) {
  return file.questions.flatMap((question) => {
    const script = startScriptOf(workspace, file, question);
    const load = (source: SourceFile) =>
      workspace.remember(`state ${modelPathOf(file)} ${source.path}`, () =>
        unlessRefused(() => loadSnapshot(model, source, workspace.readImport)),
      );
    const start = isSound && script ? load(script) : undefined;
    // Without its objects every name would be marked, though the mistake lies in another file.
    const isJudged = isSound && (start !== undefined || !question.from);
    return textsOf(question).flatMap((text) => {
      const analysis = analysisOf(text, start ?? new Snapshot(model));
      const mistakes = isJudged ? analysis?.diagnostics.map((each) => placedIn(text.value, each)) : [];
      return analysis ? { region: regionOf(text, analysis), mistakes: mistakes ?? [] } : [];
    });
  });
}

export function questionsDocument(workspace: Workspace, source: SourceFile): Document {
  let file: QuestionsFile;
  try {
    file = parseQuestionsFile(source);
  } catch (error) {
    if (error instanceof InputError) return { source, regions: [], diagnostics: error.diagnostics };
    throw error;
  }
  const modelPath = modelPathOf(file);
  const analysis = workspace.model(modelPath);
  const code = analysis ? codeIn(workspace, file, analysis.model, analysis.loaded.model !== undefined) : [];
  return {
    ...{ source, modelPath, regions: code.map(({ region }) => region) },
    diagnostics: [...file.mistakes, ...missingFiles(workspace, file), ...code.flatMap(({ mistakes }) => mistakes)],
  };
}
