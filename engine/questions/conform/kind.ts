import { type ConformQuestion, type ConformResult, statesKeptByDefault } from '../../checkers/conform/data.ts';
import { InputError } from '../../language/syntax/source.ts';
import { formatCount } from '../../language/values/counts.ts';
import { questionKind } from '../common/kind.ts';
import { limitOptions, stepOptions } from '../common/shared-options.ts';
import { conformShape } from './shape.ts';
import { describeConform } from './wording.ts';

export const conformKind = questionKind<ConformQuestion, ConformResult>({
  name: 'conform',
  label: 'Log check',
  hasStart: true,
  options: {
    logs: {
      flag: 'logs',
      type: { kind: 'files' },
      label: 'Logs',
      help: 'files of JSON lines, an event in each, or - for standard input',
    },
    domains: stepOptions.domains,
    ignore: stepOptions.ignore,
    maxStates: {
      flag: '--max-states',
      argument: 'N',
      type: { kind: 'count', least: 1 },
      label: 'States that fit',
      help: 'keep at most N states that fit the log, where contracts leave a choice',
      default: String(statesKeptByDefault),
      field: { section: 'limits', placeholder: formatCount(statesKeptByDefault) },
    },
    timeout: limitOptions.timeout,
  },
  blank: { logs: [] },
  requireFilledIn({ logs }) {
    if (logs.length === 0) throw InputError.about('logs', 'Add a log to check.');
  },
  resultShape: conformShape,
  load: () => import('./run.ts'),
  outcomeOf: ({ verdict, stoppedBy }) => ({ verdict, caveats: [], complete: verdict !== 'inconclusive', stoppedBy }),
  describe: describeConform,
  evidenceOf: (_, { events, line, trace, ignored }) => ({
    figures: [
      { label: 'Events', value: formatCount(events) },
      ...(line === null ? [] : [{ label: 'Line', value: formatCount(line) }]),
    ],
    traces: trace ? [{ start: trace.start, steps: trace.steps }] : [],
    ignore: ignored,
  }),
});
