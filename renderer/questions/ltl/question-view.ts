import type { TemporalResult } from '../../../engine/checkers/temporal/question.ts';
import { lassoOf } from '../../../engine/questions/ltl/lasso.ts';
import {
  blankProperty,
  temporalAsked,
  temporalFlags,
  type TemporalOptions,
} from '../../../engine/questions/ltl/options.ts';
import { questionKind } from '../answer/view.ts';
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
