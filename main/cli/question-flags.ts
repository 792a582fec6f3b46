// The flags that make up a question, shared by the commands that ask one.
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Limits, Question, StepOptions, Target } from '../../engine/checkers/explicit/data/question.ts';
import type { Snapshot } from '../../engine/execution/runtime/snapshot.ts';
import type { FailureKind } from '../../engine/execution/runtime/step.ts';
import { snapshotScript } from '../../engine/execution/script/write-snapshot.ts';
import { oneCondition, repeatable, wholeNumber } from './options.ts';

export interface StepFlags {
  readonly from?: string;
  readonly message?: string[];
  readonly op?: string[];
  readonly new?: string[];
  readonly domain?: string[];
  readonly within?: string;
  readonly step?: string;
  readonly ignore?: string[];
}

export type EffortFlags = Limits & Pick<Question, 'solutions' | 'show' | 'threads'>;

export interface QuestionFlags
  extends StepFlags, EffortFlags, Pick<Question, 'traces' | 'symmetry' | 'expect' | 'strict'> {
  readonly anyNames?: boolean;
  readonly goal?: string;
  readonly goalState?: string;
  readonly error?: FailureKind | 'any';
  readonly deadlock?: boolean;
}

const countOrAll = (least: number) => (text: string) => (text === 'all' ? text : wholeNumber(least)(text));

export function seconds(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Expected a number of seconds, above 0.');
}

/** `--from`, and `--message` to `--ignore`. */
export const addStepFlags = (command: Command): Command =>
  command
    .option('--from <state>', "the start state: a script, or a project's snapshot (default: no objects)")
    .option('--message <call>', 'send only these calls, each at most once, in any order (repeatable)', repeatable)
    .option('--op <Class::name>', 'generate calls of these operations only (repeatable)', repeatable)
    .option('--new <Class=N>', 'let steps create up to N objects (repeatable)', repeatable)
    .option(
      '--domain <key=OCL>',
      'values for a type, Class::attribute or Class::operation::parameter (repeatable)',
      repeatable,
    )
    .option('--within <OCL>', 'enter only the states where this holds', oneCondition)
    .option('--step <OCL>', 'take only the steps across which this holds; it may use @pre', oneCondition)
    .option('--ignore <name>', "switch off an invariant, or an association's multiplicities (repeatable)", repeatable);

export const addLimitFlags = (command: Command): Command =>
  command
    .option('--depth <N>', 'follow traces of at most N steps', wholeNumber(0))
    .option('--max-states <N>', 'keep at most N states', wholeNumber(1))
    .option('--timeout <seconds>', 'stop after this time', seconds)
    .option('--max-memory <MB>', "stop before using more (default: 60% of the machine's memory)", wholeNumber(1));

/** The limits, `--solutions`, `--show` and `--threads`: all that a resumed search can be given anew. */
export const addEffortFlags = (command: Command): Command =>
  addLimitFlags(
    command
      .option('--solutions <N|all>', 'stop after N solutions (default: 1)', countOrAll(1))
      .option('--show <N|all>', 'list the first N solutions (default: 20)', countOrAll(0)),
  ).option('--threads <N>', 'use N threads (default: all cores, once the search is large)', wholeNumber(1, 256));

/** All flags of `clew search` that a `Question` holds. */
export function addQuestionFlags(command: Command): Command {
  const targets = [
    new Option('--goal <OCL>', 'look for states where this holds').argParser(oneCondition),
    new Option('--goal-state <state>', "look for the state that a script or a project's snapshot builds"),
    new Option('--error <kind>', 'look for failing calls; any is all but pre, and is the default').choices([
      'pre',
      'post',
      'inv',
      'runtime',
      'any',
    ]),
    new Option('--deadlock', 'look for states in which every step is refused'),
  ];
  for (const option of targets) {
    command.addOption(
      option.conflicts(targets.filter((other) => other !== option).map((other) => other.attributeName())),
    );
  }
  return addEffortFlags(addStepFlags(command))
    .option('--any-names', 'let any objects stand for those of --goal-state, with others beside them')
    .option('--strict', 'call a verdict inconclusive if a caveat could overturn it')
    .option('--traces', 'count sequences of steps, not states')
    .option('--symmetry', 'keep one state for each class of interchangeable objects')
    .addOption(
      new Option('--expect <outcome>', 'what gives exit status 0 (default: found for a goal, else none)').choices([
        'found',
        'none',
      ]),
    );
}

/** So that the result can be spread over an earlier question. */
const withoutUndefined = <Fields extends object>(fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;

export const stepOptionsFrom = ({
  message,
  op,
  new: creations,
  domain,
  within,
  step,
  ignore,
}: StepFlags): StepOptions =>
  withoutUndefined({ messages: message, operations: op, creations, domains: domain, within, step, ignore });

export const limitsFrom = ({ depth, maxStates, timeout, maxMemory }: Limits): Limits =>
  withoutUndefined({ depth, maxStates, timeout, maxMemory });

export const effortFrom = (flags: EffortFlags): EffortFlags =>
  withoutUndefined({ ...limitsFrom(flags), solutions: flags.solutions, show: flags.show, threads: flags.threads });

type StateReader = (name: string) => Snapshot;

function targetFrom(
  { goal, goalState, error, deadlock, anyNames }: QuestionFlags,
  stateNamed: StateReader,
): Target | undefined {
  if (goal !== undefined) return { kind: 'goal', ocl: goal };
  if (goalState !== undefined)
    return { kind: 'goalState', script: snapshotScript(stateNamed(goalState)), label: goalState, anyNames };
  return deadlock ? { kind: 'deadlock' } : error && { kind: 'error', error };
}

export function questionFrom(flags: QuestionFlags, stateNamed: StateReader): Question {
  const { traces, symmetry, expect, strict } = flags;
  return withoutUndefined({
    target: targetFrom(flags, stateNamed),
    ...stepOptionsFrom(flags),
    ...effortFrom(flags),
    traces,
    symmetry,
    expect,
    strict,
  });
}
