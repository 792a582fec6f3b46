import Play from '@lucide/svelte/icons/play';
import { contribute } from '../state/contribution.ts';
import AnimateWorkspace from './AnimateWorkspace.svelte';

export default contribute({
  workspace: { id: 'animate', title: 'Animate', icon: Play, order: 2, component: AnimateWorkspace },
});
