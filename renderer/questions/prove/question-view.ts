import { proveKind } from '../../../engine/questions/prove/kind.ts';
import { questionView } from '../answer/view.ts';
import CounterexampleTab from './CounterexampleTab.svelte';
import IndependenceTab from './IndependenceTab.svelte';
import LemmasTab from './LemmasTab.svelte';
import ProveForm from './ProveForm.svelte';
import TableTab from './TableTab.svelte';
import TraceTab from './TraceTab.svelte';

export default questionView(proveKind, {
  form: ProveForm,
  views(_, { table, invariants, snapshot, lemmas = [], trace }) {
    if (trace) return [{ label: 'Trace', count: trace.length, component: TraceTab }];
    const found = lemmas.length > 0 ? [{ label: 'Lemmas', count: lemmas.length, component: LemmasTab }] : [];
    if (table?.rows.length) return [...found, { label: 'Proof table', component: TableTab }];
    if (invariants?.length) return [{ label: 'Invariants', count: invariants.length, component: IndependenceTab }];
    return snapshot === undefined ? [] : [{ label: 'Counterexample', component: CounterexampleTab }];
  },
});
