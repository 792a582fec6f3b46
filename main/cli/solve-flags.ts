// What `find` and `prove` have in common.
import type { Command } from 'commander';
import { defaultTimeout, type SolveOptions } from '../../engine/checkers/solver/data/question.ts';
import type { AnswerHooks } from '../solve/answers.ts';
import { interruptSignal } from './interrupt.ts';
import { repeatable, requireSaveWithName, wholeNumber } from './options.ts';
import { showProgress } from './output.ts';
import { seconds } from './question-flags.ts';

export interface SolveFlags extends Pick<SolveOptions, 'allowUndefined' | 'maxItems' | 'ignore' | 'timeout'> {
  readonly scope?: string[];
  readonly from?: string;
  readonly save?: string;
  readonly name?: string;
}

export const addSolveFlags = (command: Command): Command =>
  command
    .option('--scope <Class=N..M>', 'how many objects a class has, with its subclasses (repeatable)', repeatable)
    .option('--allow-undefined', 'let attributes be undefined')
    .option('--max-items <N>', 'the most items in an attribute such as a Set of Integers', wholeNumber(0, 200))
    .option('--ignore <name>', "switch off an invariant, or an association's multiplicities (repeatable)", repeatable)
    .option('--timeout <seconds>', `stop after this time (default: ${defaultTimeout})`, seconds)
    .option('--save <project>', 'keep the answer as a session in this project, which is created if need be')
    .option('--name <name>', 'the name of that session');

export const solveOptionsFrom = ({ scope, allowUndefined, maxItems, ignore, timeout }: SolveFlags): SolveOptions => ({
  scopes: scope,
  allowUndefined,
  maxItems,
  ignore,
  timeout,
});

export function hooksFrom({ save, name, from }: SolveFlags): AnswerHooks {
  requireSaveWithName({ save, name });
  return {
    signal: interruptSignal(),
    onProgress: (elapsed) => showProgress(`Solving, ${elapsed.toFixed(0)} s`),
    session:
      save === undefined || name === undefined ? undefined : { projectPath: save, name, origin: { snapshot: from } },
  };
}
