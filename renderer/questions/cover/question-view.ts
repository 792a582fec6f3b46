import { coverKind } from '../../../engine/questions/cover/kind.ts';
import { questionView } from '../answer/view.ts';
import CoverForm from './CoverForm.svelte';
import MachinesTab from './MachinesTab.svelte';
import TestsTab from './TestsTab.svelte';
import TextTab from './TextTab.svelte';

export default questionView(coverKind, {
  form: CoverForm,
  views: (_, { tests, goals, machines }) => [
    ...(goals.length > 0 ? [{ label: 'Coverage', component: TextTab }] : []),
    ...(machines.length > 0 ? [{ label: 'State machines', component: MachinesTab }] : []),
    ...(tests.length > 0 ? [{ label: 'Tests', count: tests.length, component: TestsTab }] : []),
  ],
});
