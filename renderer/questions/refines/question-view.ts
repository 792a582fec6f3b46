import { refinesKind } from '../../../engine/questions/refines/kind.ts';
import { questionView } from '../answer/view.ts';
import ImagesTab from './ImagesTab.svelte';
import RefinementForm from './RefinementForm.svelte';

export default questionView(refinesKind, {
  form: RefinementForm,
  views: (_, { mismatch, images }) =>
    mismatch ? [{ label: 'Side by side', count: images.length, component: ImagesTab }] : [],
});
