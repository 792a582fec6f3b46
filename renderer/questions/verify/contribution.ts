import ShieldCheck from '@lucide/svelte/icons/shield-check';
import { contribute } from '../../state/contribution.ts';
import VerifyWorkspace from './VerifyWorkspace.svelte';

export default contribute({
  workspace: { id: 'verify', title: 'Verify', icon: ShieldCheck, order: 3, component: VerifyWorkspace },
});
