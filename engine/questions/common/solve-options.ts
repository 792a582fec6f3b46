// Saved questions for the solver: what they ask, and the command lines that ask the same.
import type {
  Counterexample,
  FindOptions,
  ProveOptions,
  ProveResult,
  SolveOptions,
} from '../../checkers/solver/data/question.ts';
import type { Trace } from '../../execution/runtime/step.ts';
import { flag, repeatedFlag, switchFlag } from './command-line.ts';
import { stepsAsked } from './step-options.ts';

/** With the constraints that are switched off for the whole model. */
export const solveAsked = <Options extends SolveOptions>(
  options: Options,
  switchedOff: readonly string[],
): Options => ({
  ...options,
  ignore: stepsAsked({ ignore: options.ignore }, switchedOff).ignore,
});

export const findAsked = (options: FindOptions, switchedOff: readonly string[]): FindOptions => ({
  ...solveAsked(options, switchedOff),
  goal: options.goal?.trim() || undefined,
});

const solveFlags = (options: SolveOptions): string[] => [
  ...repeatedFlag('--scope', options.scopes),
  ...switchFlag('--allow-undefined', options.allowUndefined),
  ...flag('--max-items', options.maxItems),
  ...repeatedFlag('--ignore', options.ignore),
  ...flag('--timeout', options.timeout),
];

/** `snapshotArgument` says how the command line names a snapshot. */
export const findFlags = (options: FindOptions, snapshotArgument: (name: string) => string): string[] => [
  ...flag('--goal', options.goal),
  ...flag('--solutions', options.solutions),
  ...repeatedFlag(
    '--unlike',
    options.unlike?.flatMap(({ label }) => (label === undefined ? [] : snapshotArgument(label))),
  ),
  ...solveFlags(options),
];

export const proveFlags = (options: ProveOptions): string[] => [
  ...flag('--property', options.property),
  ...switchFlag('--independent', options.independent),
  ...repeatedFlag('--op', options.operations),
  ...solveFlags(options),
];

export const traceOf = ({ snapshot, call }: Counterexample): Trace => ({
  start: snapshot,
  steps: call === undefined ? [] : [{ text: call }],
});

const hasState = <Shown extends Partial<Counterexample>>(shown: Shown): shown is Shown & Counterexample =>
  shown.snapshot !== undefined;

/** Every state that a proof's answer shows. */
export const statesShownBy = (result: ProveResult): Counterexample[] =>
  (
    result.table?.rows.flatMap(({ cells }): Partial<Counterexample>[] => [...cells]) ??
    result.invariants ?? [result]
  ).filter(hasState);
