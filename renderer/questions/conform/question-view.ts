import { conformKind } from '../../../engine/questions/conform/kind.ts';
import { questionView } from '../answer/view.ts';
import ConformForm from './ConformForm.svelte';
import DepartureTab from './DepartureTab.svelte';
import CallsTab from './CallsTab.svelte';

export default questionView(conformKind, {
  form: ConformForm,
  views: (_, { departure, trace }) => [
    ...(departure ? [{ label: 'Event', component: DepartureTab }] : []),
    ...(trace?.steps.length ? [{ label: 'Calls', count: trace.steps.length, component: CallsTab }] : []),
  ],
});
