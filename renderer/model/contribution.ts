import Shapes from '@lucide/svelte/icons/shapes';
import { contribute } from '../state/contribution.ts';
import { modelKeys } from './keys.ts';
import ModelWorkspace from './ModelWorkspace.svelte';

export default contribute({
  workspace: { id: 'model', title: 'Model', icon: Shapes, order: 1, component: ModelWorkspace, keys: modelKeys },
});
