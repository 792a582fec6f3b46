// A saved search: the options as the workbench keeps them, and the question and command line that they stand for.
import type { Question } from '../../checkers/explicit/data/question.ts';
import { flag, limitFlags, stepFlags, switchFlag } from '../common/command-line.ts';
import { stepsAsked } from '../common/step-options.ts';

export interface SearchOptions extends Question {
  readonly engine?: 'maude';
}

/** How many solutions the workbench lists unless told. */
export const listedByDefault = 10_000;
const listedByCommandLine = 20;

/** Symmetry would merge the very traces that `traces` asks to tell apart, and Maude has none. */
export const allowsSymmetry = ({ traces, engine }: SearchOptions): boolean => !traces && !engine;

/** What is asked: without blank fields, and with the workbench's defaults where they differ from the command line's. */
export function searchAsked(options: SearchOptions, switchedOff: readonly string[] = []): SearchOptions {
  const { solutions = 1 } = options;
  const wantsMany = solutions === 'all' || solutions > listedByCommandLine;
  return {
    ...options,
    ...stepsAsked(options, switchedOff),
    symmetry: allowsSymmetry(options) && (options.symmetry ?? true),
    show: options.show ?? (wantsMany ? listedByDefault : undefined),
  };
}

function targetFlags({ target }: Question, snapshotArgument: (name: string) => string): string[] {
  switch (target?.kind) {
    case undefined:
      return [];
    case 'goal':
      return ['--goal', target.ocl];
    case 'goalState':
      return ['--goal-state', snapshotArgument(target.label ?? ''), ...switchFlag('--any-names', target.anyNames)];
    case 'error':
      return ['--error', target.error];
    case 'deadlock':
      return ['--deadlock'];
  }
}

/** The flags of `clew search` that ask the same. `snapshotArgument` says how the command line names a snapshot. */
export function searchFlags(options: SearchOptions, snapshotArgument: (name: string) => string): string[] {
  return [
    ...targetFlags(options, snapshotArgument),
    ...flag('--expect', options.expect),
    ...switchFlag('--strict', options.strict),
    ...stepFlags(options),
    ...switchFlag('--traces', options.traces),
    ...flag('--solutions', options.solutions),
    ...flag('--show', options.show),
    ...limitFlags(options),
    ...switchFlag('--symmetry', options.symmetry),
    ...flag('--threads', options.threads),
    ...flag('--engine', options.engine),
  ];
}
