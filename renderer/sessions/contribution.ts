import History from '@lucide/svelte/icons/history';
import RotateCw from '@lucide/svelte/icons/rotate-cw';
import { contribute } from '../state/contribution.ts';
import { doc } from '../state/document.svelte.ts';
import SessionsWorkspace from './SessionsWorkspace.svelte';
import { sessionsView } from './view.svelte.ts';

export default contribute({
  workspace: { id: 'sessions', title: 'Sessions', icon: History, order: 4, component: SessionsWorkspace },
  commands: [
    {
      id: 'sessions.rerun',
      title: 'Re-run all saved questions',
      icon: RotateCw,
      menu: { name: 'Run', group: '3-sessions' },
      enabled: () => doc.questions.length > 0 && !sessionsView().rerun.isRunning,
      run: () => sessionsView().rerunAll(),
    },
  ],
});
