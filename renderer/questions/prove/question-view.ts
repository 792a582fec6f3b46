import type { ProveOptions, ProveResult } from '../../../engine/checkers/solver/data/question.ts';
import { proveFlags, solveAsked, statesShownBy, traceOf } from '../../../engine/questions/common/solve-options.ts';
import { describeProof } from '../../../engine/questions/prove/wording.ts';
import { questionKind } from '../answer/view.ts';
import { findingOf } from '../solver/actions.ts';
import CounterexampleTab from './CounterexampleTab.svelte';
import IndependenceTab from './IndependenceTab.svelte';
import ProveForm from './ProveForm.svelte';
import TableTab from './TableTab.svelte';

export default questionKind<ProveOptions, ProveResult>({
  kind: 'prove',
  label: 'Proof',
  order: 4,
  hasStart: false,
  defaults: {},
  form: ProveForm,
  flags: (options, { ignored }) => proveFlags(solveAsked(options, ignored)),
  describe: (options, result) => findingOf(describeProof(options, result), result),
  views(_, { table, invariants, snapshot }) {
    if (table?.rows.length) return [{ label: 'Proof table', component: TableTab }];
    if (invariants?.length) return [{ label: 'Invariants', count: invariants.length, component: IndependenceTab }];
    return snapshot === undefined ? [] : [{ label: 'Counterexample', component: CounterexampleTab }];
  },
  firstTrace: (result) => statesShownBy(result).map(traceOf).at(0),
});
