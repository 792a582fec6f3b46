import type { Expectation } from '../../language/check/observer.ts';
import { tokenize } from '../../language/syntax/lexer.ts';
import type { Range } from '../../language/syntax/source.ts';
import type { Analysis } from './analysis.ts';
import { keywordOptions, optionsFor, type CompletionOption } from './options.ts';
import { covers } from './symbols.ts';

export type { CompletionOption };

export interface Completion {
  /** Where the word that is being typed starts. */
  readonly from: number;
  /** All that fits the place, the most likely first. The editor narrows them to the word. */
  readonly options: CompletionOption[];
}

/** A letter typed at the cursor gives the parser a name where there is none yet, and keeps `in` from being a keyword. */
function withLetterAt({ file, start, end }: Range, offset: number): Range {
  const text = `${file.text.slice(0, offset)}x${file.text.slice(offset)}`;
  return { file: { path: file.path, text }, start, end: Math.max(end, offset) + 1 };
}

export function complete(analysis: Analysis, offset: number): Completion {
  const version = withLetterAt(analysis.range, offset);
  const word = tokenize(version).find(({ start, end }) => start <= offset && offset < end);
  if (word?.kind !== 'word') return { from: offset, options: [] };
  let found: Expectation | undefined;
  let isCallSite = false;
  const model = analysis.recheck(version, {
    expectation(range, expectation) {
      if (covers(range, version.file, offset)) found ??= expectation;
    },
    callSite(range) {
      isCallSite ||= covers(range, version.file, offset);
    },
  });
  const options = found ? optionsFor(model, found, analysis.scope, isCallSite) : keywordOptions();
  const firstOfEachLabel = new Map(options.toReversed().map((option) => [option.label, option]));
  return { from: word.start, options: options.filter((option) => firstOfEachLabel.get(option.label) === option) };
}
