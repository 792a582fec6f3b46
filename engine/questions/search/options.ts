import type { Question } from '../../checkers/explicit/data/question.ts';
import type { FailureKind } from '../../execution/runtime/step.ts';
import type { Target } from '../../execution/steps/step-options.ts';
import { InputError } from '../../language/syntax/source.ts';
import type { NamedState, OptionTable, PartOption } from '../common/options.ts';
import { limitOptions, startOptions, stepOptions, strictOption, threadsOption } from '../common/shared-options.ts';

export interface SearchOptions extends Question {
  readonly engine?: 'clew' | 'maude';
}

/** How many solutions the workbench lists unless told. */
export const listedByDefault = 10_000;
const listedByCommandLine = 20;

/** Symmetry would merge the very traces that `traces` asks to tell apart, and Maude has none. */
export const allowsSymmetry = ({ traces, engine }: SearchOptions): boolean => !traces && engine !== 'maude';

/** The workbench's defaults, where they differ from the command line's. */
export function searchAsked(options: SearchOptions): SearchOptions {
  const { solutions = 1 } = options;
  const wantsMany = solutions === 'all' || solutions > listedByCommandLine;
  return {
    ...options,
    symmetry: allowsSymmetry(options) && (options.symmetry ?? true),
    show: options.show ?? (wantsMany ? listedByDefault : undefined),
  };
}

const otherTargets = (own: string): string[] =>
  ['--goal', '--goal-state', '--error', '--deadlock'].filter((flag) => flag !== own);

const target: readonly PartOption<Target>[] = [
  {
    flag: '--goal',
    argument: 'OCL',
    type: { kind: 'text', holds: 'condition' },
    label: 'Goal',
    help: 'look for states where this holds',
    excludes: otherTargets('--goal'),
    keepsBlank: true,
    read: (whole) => (whole.kind === 'goal' ? whole.ocl : undefined),
    write: (ocl: string) => ({ kind: 'goal', ocl }),
  },
  {
    flag: '--goal-state',
    argument: 'state',
    type: { kind: 'state' },
    label: 'Wanted state',
    help: "look for the state that a script or a project's snapshot builds",
    excludes: otherTargets('--goal-state'),
    read: (whole) => (whole.kind === 'goalState' ? { script: whole.script, label: whole.label } : undefined),
    write: (state: NamedState, whole) => ({ ...whole, kind: 'goalState', ...state }),
  },
  {
    flag: '--any-names',
    type: { kind: 'switch' },
    label: 'Any objects like these will do',
    help: 'let any objects stand for those of --goal-state, with others beside them',
    excludes: otherTargets('--goal-state'),
    read: (whole) => (whole.kind === 'goalState' ? whole.anyNames : undefined),
    write(anyNames: boolean, whole) {
      if (whole?.kind !== 'goalState') throw InputError.about('--any-names', 'Give a wanted state with --goal-state.');
      return { ...whole, anyNames };
    },
  },
  {
    flag: '--error',
    argument: 'kind',
    type: { kind: 'choice', choices: ['pre', 'post', 'inv', 'runtime', 'any'] },
    label: 'Error',
    help: 'look for failing calls; any is all but pre, and is the default',
    excludes: otherTargets('--error'),
    read: (whole) => (whole.kind === 'error' ? whole.error : undefined),
    write: (error: FailureKind | 'any') => ({ kind: 'error', error }),
  },
  {
    flag: '--deadlock',
    type: { kind: 'switch' },
    label: 'Deadlock',
    help: 'look for states in which every step is refused',
    excludes: otherTargets('--deadlock'),
    read: (whole) => whole.kind === 'deadlock' || undefined,
    write: (isSought: boolean, whole) => (isSought ? { kind: 'deadlock' } : whole),
  },
];

/** What any search of states can be asked, whatever runs it. */
export const questionOptions: OptionTable<Question> = {
  target,
  expect: {
    flag: '--expect',
    argument: 'outcome',
    type: { kind: 'choice', choices: ['found', 'none'] },
    label: 'Expect',
    help: 'what gives exit status 0',
    default: 'found for a goal, else none',
  },
  strict: strictOption,
  ...startOptions,
  ...stepOptions,
  traces: {
    flag: '--traces',
    type: { kind: 'switch' },
    label: 'Count each trace',
    help: 'count sequences of steps, not states',
  },
  solutions: {
    flag: '--solutions',
    argument: 'N|all',
    type: { kind: 'count', least: 1, orAll: true },
    label: 'Solutions to find',
    help: 'stop after N solutions',
    default: '1',
    onResume: 'kept',
  },
  show: {
    flag: '--show',
    argument: 'N|all',
    type: { kind: 'count', least: 0, orAll: true },
    label: 'Solutions to list',
    help: 'list the first N solutions',
    default: String(listedByCommandLine),
    onResume: 'kept',
  },
  ...limitOptions,
  symmetry: {
    flag: '--symmetry',
    type: { kind: 'switch' },
    label: 'Symmetry',
    help: 'keep one state for each class of interchangeable objects',
  },
  threads: threadsOption,
};

export const searchOptions: OptionTable<SearchOptions> = {
  ...questionOptions,
  engine: {
    flag: '--engine',
    argument: 'name',
    type: { kind: 'choice', choices: ['clew', 'maude'] },
    label: 'Engine',
    help: 'what does the search',
  },
};
