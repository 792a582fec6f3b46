import { proveKind } from '../../../engine/questions/prove/kind.ts';
import { questionView } from '../answer/view.ts';
import CounterexampleTab from './CounterexampleTab.svelte';
import IndependenceTab from './IndependenceTab.svelte';
import ProveForm from './ProveForm.svelte';
import TableTab from './TableTab.svelte';

export default questionView(proveKind, {
  form: ProveForm,
  views(_, { table, invariants, snapshot }) {
    if (table?.rows.length) return [{ label: 'Proof table', component: TableTab }];
    if (invariants?.length) return [{ label: 'Invariants', count: invariants.length, component: IndependenceTab }];
    return snapshot === undefined ? [] : [{ label: 'Counterexample', component: CounterexampleTab }];
  },
});
