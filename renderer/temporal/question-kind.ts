import {
  blankProperty,
  temporalAsked,
  temporalFlags,
  type TemporalOptions,
} from '../../engine/questions/temporal-options.ts';
import { lassoOf } from '../../engine/questions/temporal-trace.ts';
import type { TemporalResult } from '../../engine/temporal/question.ts';
import { questionKind } from '../verify/kind.ts';
import CounterexampleTab from './CounterexampleTab.svelte';
import { findingOf } from './finding.ts';
import SubformulaTab from './SubformulaTab.svelte';
import TemporalForm from './TemporalForm.svelte';

export default questionKind<TemporalOptions, TemporalResult>({
  kind: 'ltl',
  label: 'Temporal property',
  order: 2,
  hasStart: true,
  defaults: blankProperty,
  form: TemporalForm,
  flags: (options, { ignored }) => temporalFlags(temporalAsked(options, ignored)),
  describe: findingOf,
  views: (_, { ending, prefix, cycle }) =>
    ending === undefined
      ? []
      : [
          { label: 'Counterexample', count: prefix.length + cycle.length, component: CounterexampleTab },
          { label: 'Subformulas', component: SubformulaTab },
        ],
  firstTrace: lassoOf,
});
