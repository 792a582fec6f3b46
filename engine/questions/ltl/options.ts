import type { RunOptions, TemporalQuestion } from '../../checkers/temporal/question.ts';
import { InputError } from '../../language/syntax/source.ts';
import type { OptionTable } from '../common/options.ts';
import { limitOptions, startOptions, stepOptions, strictOption, threadsOption } from '../common/shared-options.ts';
import { type PatternName, patternNames, patterns, readPattern } from './patterns.ts';

export interface TemporalOptions extends TemporalQuestion {
  /** The form shows the formula as this pattern's blanks. Without it, the formula is edited as text. */
  readonly pattern?: PatternName;
}

export type Property = RunOptions & Pick<TemporalOptions, 'formula' | 'pattern'>;

export const blankProperty: Property = { pattern: 'response', formula: 'always ({} implies eventually {})' };

/** Names an empty field, where the parser would point into a formula that the user never wrote. */
export function requireFilledIn({ pattern, formula }: Property): void {
  const empty = (pattern && readPattern(pattern, formula)?.conditions.findIndex((ocl) => ocl.trim() === '')) ?? -1;
  if (pattern && empty >= 0)
    throw InputError.about('formula', `Fill in ‘${patterns[pattern].blanks[empty]}’ with a condition in OCL.`);
}

export const propertyOptions: OptionTable<Property> = {
  formula: {
    flag: 'formula',
    type: { kind: 'text', holds: 'formula' },
    label: 'Property',
    help: 'in linear temporal logic, with OCL in braces',
    keepsBlank: true,
  },
  pattern: {
    type: { kind: 'choice', choices: patternNames },
    label: 'Pattern',
    help: 'the shape in which the form shows the formula',
  },
  fair: {
    flag: '--fair',
    type: { kind: 'switch' },
    label: 'Fairness',
    help: 'count only the runs that are weakly fair to each operation on each object',
  },
  weak: {
    flag: '--weak',
    argument: 'Class::name',
    type: { kind: 'texts', holds: 'calls' },
    label: 'Weakly fair',
    help: 'on each object, this operation is called in the end if it stays enabled',
  },
  strong: {
    flag: '--strong',
    argument: 'Class::name',
    type: { kind: 'texts', holds: 'calls' },
    label: 'Strongly fair',
    help: 'on each object, this operation is called in the end if it is enabled again and again',
  },
  stutter: {
    flag: '--stutter',
    type: { kind: 'switch' },
    label: 'A run may stand still',
    help: 'let a run stay in a state, also for ever, unless fairness forbids it',
  },
};

export const temporalOptions: OptionTable<TemporalOptions> = {
  ...propertyOptions,
  strict: strictOption,
  ...startOptions,
  ...stepOptions,
  ...limitOptions,
  threads: threadsOption,
};
