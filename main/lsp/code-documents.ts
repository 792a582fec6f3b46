// Models and scripts.
import path from 'node:path';
import { commandsOf, wordsOf } from '../../engine/execution/script/commands.ts';
import { loadSnapshot } from '../../engine/execution/script/load-snapshot.ts';
import type { SourceFile } from '../../engine/language/syntax/source.ts';
import { type Analysis, analyseText } from '../../engine/tools/assist/analysis.ts';
import { complete } from '../../engine/tools/assist/complete.ts';
import { analyseScript } from '../../engine/tools/assist/script.ts';
import { filesBeside, modelPathOf, pathFrom, unlessRefused } from '../folder/read-folder.ts';
import type { Document, Region } from './document.ts';
import type { Workspace } from './workspace.ts';

function regionOf(analysis: Analysis): Region {
  const { file, start, end } = analysis.range;
  const lineEnd = file.text.includes('\n', end) ? file.text.indexOf('\n', end) : file.text.length;
  return {
    analysis,
    offsetWithin: (offset) => (start <= offset && offset <= lineEnd ? offset : undefined),
    inFile: (from, to) => ({ file, start: from, end: to }),
    complete: (offset) => complete(analysis, offset),
  };
}

export function modelDocument(workspace: Workspace, source: SourceFile): Document {
  const analysis = workspace.model(source.path);
  if (!analysis) return { source, regions: [], diagnostics: [] };
  return { source, modelPath: source.path, regions: [regionOf(analysis)], diagnostics: analysis.diagnostics };
}

function scriptOf(workspace: Workspace, source: SourceFile, modelPath: string): Document | undefined {
  const analysis = workspace.model(modelPath);
  if (!analysis) return undefined;
  const { model, loaded } = analysis;
  const analyses = analyseScript(model, source).code.map(({ range, kind, scope }) =>
    analyseText(model, range, kind, scope),
  );
  const diagnostics = analyses.flatMap((each) => each.diagnostics);
  // Only a run knows the objects of the scripts that it opens, and names that are computed.
  const runs = () => loaded.model && unlessRefused(() => loadSnapshot(model, source, workspace.readImport));
  const isFine = diagnostics.length === 0 || runs() !== undefined;
  return { source, modelPath, regions: analyses.map(regionOf), diagnostics: isFine ? [] : diagnostics };
}

/** The model that the script opens, that of a questions file which names the script, or else all in its folder. */
function modelsFor(workspace: Workspace, source: SourceFile): string[] {
  const opened = [...commandsOf(source)].flatMap((command) => (command.verb === 'open' ? wordsOf(command) : []));
  const named = opened.filter((file) => /\.use$/i.test(file)).map((file) => pathFrom(source.path, file));
  const asking = workspace
    .questionsBeside(source.path)
    .filter((file) => file.source.text.includes(path.basename(source.path)));
  return [named, asking.map(modelPathOf), filesBeside(source.path, /\.use$/i)].find((files) => files.length > 0) ?? [];
}

const mostModelsTried = 20;

/** Of several models, it belongs to the one in which it has the fewest errors. */
export function scriptDocument(workspace: Workspace, source: SourceFile): Document {
  let best: Document | undefined;
  for (const modelPath of modelsFor(workspace, source).slice(0, mostModelsTried)) {
    const reading = scriptOf(workspace, source, modelPath);
    if (reading && reading.diagnostics.length < (best?.diagnostics.length ?? Infinity)) best = reading;
    if (best?.diagnostics.length === 0) break;
  }
  return best ?? { source, regions: [], diagnostics: [] };
}
