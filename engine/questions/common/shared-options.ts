// The rows that several kinds of question have.
import type { Limits } from '../../checkers/common/verdict.ts';
import { defaultTimeout } from '../../checkers/compare/behaviour.ts';
import type { SolveOptions } from '../../checkers/solver/data/question.ts';
import type { StartOptions, StepOptions } from '../../execution/steps/step-options.ts';
import type { Option, OptionTable } from './options.ts';

export const ignoreOption: Option = {
  flag: '--ignore',
  argument: 'name',
  type: { kind: 'texts', holds: 'name' },
  label: 'Switched off',
  help: "switch off an invariant, or an association's multiplicities",
};

export const stepOptions: OptionTable<StepOptions> = {
  messages: {
    flag: '--message',
    argument: 'call',
    type: { kind: 'texts', holds: 'statement' },
    label: 'Given calls',
    help: 'send only these calls, each at most once, in any order',
  },
  operations: {
    flag: '--op',
    argument: 'Class::name',
    type: { kind: 'texts', holds: 'name' },
    label: 'Operations',
    help: 'generate calls of these operations only',
  },
  creations: {
    flag: '--new',
    argument: 'Class=N',
    type: { kind: 'texts', holds: 'assignment' },
    label: 'New objects',
    help: 'let steps create up to N objects',
  },
  domains: {
    flag: '--domain',
    argument: 'key=OCL',
    type: { kind: 'texts', holds: 'assignment' },
    label: 'Values to try',
    help: 'values for a type, Class::attribute or Class::operation::parameter',
  },
  within: {
    flag: '--within',
    argument: 'OCL',
    type: { kind: 'text', holds: 'condition' },
    label: 'Allowed states',
    help: 'enter only the states where this holds',
    field: { section: 'restrictions', placeholder: 'OCL; other states are not entered' },
  },
  step: {
    flag: '--step',
    argument: 'OCL',
    type: { kind: 'text', holds: 'condition', allowsPre: true },
    label: 'Allowed steps',
    help: 'take only the steps across which this holds; it may use @pre',
    field: { section: 'restrictions', placeholder: 'OCL across a step, with @pre' },
  },
  ignore: ignoreOption,
};

export const startOptions: OptionTable<StartOptions> = {
  vary: {
    flag: '--vary',
    argument: 'name',
    type: { kind: 'texts', holds: 'name' },
    label: 'Vary',
    help: 'start from every valid state that differs from --from only in this Class::attribute or association',
  },
  start: {
    flag: '--start',
    argument: 'OCL',
    type: { kind: 'text', holds: 'condition' },
    label: 'Allowed starts',
    help: 'start only from the states where this holds',
    field: { section: 'starts', placeholder: 'OCL; runs begin only where it holds' },
  },
};

const limit = { argument: 'N', field: { section: 'limits', placeholder: 'No limit' }, onResume: 'dropped' } as const;

export const limitOptions: OptionTable<Limits> = {
  depth: {
    ...limit,
    flag: '--depth',
    type: { kind: 'count', least: 0 },
    label: 'Steps in a trace',
    help: 'follow traces of at most N steps',
  },
  maxStates: {
    ...limit,
    flag: '--max-states',
    type: { kind: 'count', least: 1 },
    label: 'States',
    help: 'keep at most N states',
  },
  timeout: {
    ...limit,
    flag: '--timeout',
    argument: 'seconds',
    type: { kind: 'seconds' },
    label: 'Seconds',
    help: 'stop after this time',
  },
  maxMemory: {
    ...limit,
    flag: '--max-memory',
    argument: 'MB',
    type: { kind: 'count', least: 1 },
    label: 'Memory in MB',
    help: 'stop before using more',
    default: "60% of the machine's memory",
    field: { section: 'limits', placeholder: 'Automatic' },
  },
};

export const threadsOption: Option = {
  flag: '--threads',
  argument: 'N',
  type: { kind: 'count', least: 1, most: 256 },
  label: 'Threads',
  help: 'use N threads',
  default: 'all cores, once the search is large',
  field: { section: 'advanced', placeholder: 'All cores, once the search is large' },
  onResume: 'dropped',
};

export const strictOption: Option = {
  flag: '--strict',
  type: { kind: 'switch' },
  label: 'Strict: inconclusive if a caveat could overturn it',
  help: 'call a verdict inconclusive if a caveat could overturn it',
  field: { section: 'limits' },
};

export const solverOptions: OptionTable<SolveOptions> = {
  scopes: {
    flag: '--scope',
    argument: 'Class=N..M',
    type: { kind: 'texts', holds: 'assignment' },
    label: 'Scope',
    help: 'how many objects a class has, with its subclasses',
  },
  allowUndefined: {
    flag: '--allow-undefined',
    type: { kind: 'switch' },
    label: 'Undefined attributes',
    help: 'let attributes be undefined',
  },
  maxItems: {
    flag: '--max-items',
    argument: 'N',
    type: { kind: 'count', least: 0, most: 200 },
    label: 'Most items',
    help: 'the most items in an attribute such as a Set of Integers',
    field: {
      section: 'advanced',
      placeholder: 'No bound',
      hint: 'In an attribute such as a Set of Integers. Without a bound, nothing is proved about one.',
    },
  },
  ignore: ignoreOption,
  timeout: {
    flag: '--timeout',
    argument: 'seconds',
    type: { kind: 'seconds' },
    label: 'Seconds',
    help: 'stop after this time',
    default: String(defaultTimeout),
    field: { section: 'advanced', placeholder: String(defaultTimeout) },
  },
};
