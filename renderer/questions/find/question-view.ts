import { findKind } from '../../../engine/questions/find/kind.ts';
import { questionView } from '../answer/view.ts';
import FindForm from './FindForm.svelte';
import SnapshotsTab from './SnapshotsTab.svelte';

export default questionView(findKind, {
  form: FindForm,
  views: (_, { snapshots }) =>
    snapshots.length > 0 ? [{ label: 'Snapshots', count: snapshots.length, component: SnapshotsTab }] : [],
});
