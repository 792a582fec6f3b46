import { ltlKind } from '../../../engine/questions/ltl/kind.ts';
import { questionView } from '../answer/view.ts';
import CounterexampleTab from './CounterexampleTab.svelte';
import FairnessTab from './FairnessTab.svelte';
import SubformulaTab from './SubformulaTab.svelte';
import TemporalForm from './TemporalForm.svelte';

export default questionView(ltlKind, {
  form: TemporalForm,
  views: (_, { ending, prefix, cycle, fairness }) =>
    ending === undefined
      ? []
      : [
          { label: 'Counterexample', count: prefix.length + cycle.length, component: CounterexampleTab },
          { label: 'Subformulas', component: SubformulaTab },
          ...(fairness?.length ? [{ label: 'Fairness', component: FairnessTab }] : []),
        ],
});
