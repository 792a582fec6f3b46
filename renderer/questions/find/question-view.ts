import type { FindOptions, FindResult } from '../../../engine/checkers/solver/data/question.ts';
import { findAsked, findFlags } from '../../../engine/questions/common/solve-options.ts';
import { describeFind } from '../../../engine/questions/prove/wording.ts';
import { questionKind } from '../answer/view.ts';
import { findingOf } from '../solver/actions.ts';
import FindForm from './FindForm.svelte';
import SnapshotsTab from './SnapshotsTab.svelte';

export default questionKind<FindOptions, FindResult>({
  kind: 'find',
  label: 'Snapshot finder',
  order: 3,
  hasStart: true,
  defaults: {},
  form: FindForm,
  flags: (options, { snapshotArgument, ignored }) => findFlags(findAsked(options, ignored), snapshotArgument),
  describe: (options, result) => findingOf(describeFind(options, result), result),
  views: (_, { snapshots }) =>
    snapshots.length > 0 ? [{ label: 'Snapshots', count: snapshots.length, component: SnapshotsTab }] : [],
  firstTrace: ({ snapshot }) => (snapshot === undefined ? undefined : { start: snapshot, steps: [] }),
});
