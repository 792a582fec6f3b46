// A saved temporal property: the options as the workbench keeps them, and the question and command line they stand for.
import type { TemporalQuestion } from '../../checkers/temporal/question.ts';
import { InputError } from '../../language/syntax/source.ts';
import { flag, limitFlags, stepFlags, switchFlag } from '../common/command-line.ts';
import { stepsAsked } from '../common/step-options.ts';
import { type PatternName, patterns, readPattern } from './patterns.ts';

export interface TemporalOptions extends TemporalQuestion {
  /** The form shows the formula as this pattern's blanks. Without it, the formula is edited as text. */
  readonly pattern?: PatternName;
}

export type Property = Pick<TemporalOptions, 'formula' | 'pattern' | 'fair'>;

export const blankProperty: Property = { pattern: 'response', formula: 'always ({} implies eventually {})' };

/** Names an empty field, where the parser would point into a formula that the user never wrote. */
export function requireFilledIn({ pattern, formula }: Property): void {
  const empty = (pattern && readPattern(pattern, formula)?.conditions.findIndex((ocl) => ocl.trim() === '')) ?? -1;
  if (pattern && empty >= 0)
    throw InputError.about('formula', `Fill in ‘${patterns[pattern].blanks[empty]}’ with a condition in OCL.`);
}

export function temporalAsked(options: TemporalOptions, switchedOff: readonly string[] = []): TemporalQuestion {
  const { formula, fair, strict, depth, maxStates, timeout, maxMemory, threads } = options;
  return { formula, fair, strict, ...stepsAsked(options, switchedOff), depth, maxStates, timeout, maxMemory, threads };
}

/** The words of `clew ltl` that ask the same. */
export const temporalFlags = (question: TemporalQuestion): string[] => [
  question.formula,
  ...switchFlag('--fair', question.fair),
  ...switchFlag('--strict', question.strict),
  ...stepFlags(question),
  ...limitFlags(question),
  ...flag('--threads', question.threads),
];
