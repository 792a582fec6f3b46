// A model, a script or a questions file, as the requests of an editor see it.
import type { Diagnostic, Range, SourceFile } from '../../engine/language/syntax/source.ts';
import type { Analysis } from '../../engine/tools/assist/analysis.ts';
import type { Completion } from '../../engine/tools/assist/complete.ts';

/** A stretch of code. Its offsets are not the file's where it is a value in YAML. */
export interface Region {
  readonly analysis: Analysis;
  /** Undefined for an offset of the file that lies outside. */
  offsetWithin(offset: number): number | undefined;
  inFile(start: number, end: number): Range;
  complete(offset: number): Completion;
}

export interface Document {
  readonly source: SourceFile;
  /** The file of the model that its names refer to. */
  readonly modelPath?: string;
  readonly regions: readonly Region[];
  readonly diagnostics: readonly Diagnostic[];
}

export function regionAt({ regions }: Document, fileOffset: number): { region: Region; offset: number } | undefined {
  for (const region of regions) {
    const offset = region.offsetWithin(fileOffset);
    if (offset !== undefined) return { region, offset };
  }
  return undefined;
}
