import { coverDefaults, type CoverQuestion, type CoverResult } from '../../checkers/cover/data.ts';
import { formatCount } from '../../language/values/counts.ts';
import { questionKind } from '../common/kind.ts';
import type { Option } from '../common/options.ts';
import { limitOptions, stepOptions, strictOption } from '../common/shared-options.ts';
import { coverShape } from './shape.ts';
import { describeCover, statusCells } from './wording.ts';

const { operations, domains, within, step, ignore } = stepOptions;

const withDefault = (option: Option, value: number): Option => ({
  ...option,
  default: String(value),
  field: option.field && { ...option.field, placeholder: formatCount(value) },
});

const random = { argument: 'N', type: { kind: 'count', least: 1 }, field: { section: 'advanced' } } as const;

export const coverKind = questionKind<CoverQuestion, CoverResult>({
  name: 'cover',
  label: 'Test generation',
  hasStart: true,
  options: {
    ...{ operations, domains, within, step, ignore },
    ...limitOptions,
    maxStates: withDefault(limitOptions.maxStates as Option, coverDefaults.maxStates),
    timeout: withDefault(limitOptions.timeout as Option, coverDefaults.timeout),
    seed: {
      ...random,
      flag: '--seed',
      type: { kind: 'count', least: 0 },
      label: 'Seed',
      help: 'add long random tests; the same seed gives the same ones',
      field: { section: 'advanced', placeholder: 'No random tests' },
    },
    runs: withDefault(
      { ...random, flag: '--runs', label: 'Random tests', help: 'the number of random tests' },
      coverDefaults.runs,
    ),
    length: withDefault(
      { ...random, flag: '--length', label: 'Calls in each', help: 'the calls in a random test' },
      coverDefaults.length,
    ),
    strict: strictOption,
  },
  blank: {},
  resultShape: coverShape,
  load: () => import('./run.ts'),
  outcomeOf: ({ verdict, caveats }) => ({ verdict, caveats, complete: verdict === 'holds' }),
  describe: describeCover,
  evidenceOf: (_, { tests, covered, uncovered, impossible, goals, ignored }) => ({
    figures: Object.entries({
      Tests: tests.length,
      Covered: covered,
      'Not reached': uncovered.length,
      Impossible: impossible.length,
    }).map(([label, count]) => ({ label, value: formatCount(count) })),
    traces: tests.map(({ steps }) => ({ steps })),
    table: {
      title: 'Goals',
      heads: ['Goal', 'Coverage'],
      rows: goals.map(({ name, status }) => ({ head: name, cells: [statusCells[status]] })),
    },
    ignore: ignored,
  }),
});
