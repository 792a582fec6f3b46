import GitCompare from '@lucide/svelte/icons/git-compare-arrows';
import { contribute } from '../state/contribution.ts';
import { compareWithFile } from './compare.ts';

export default contribute({
  commands: [
    {
      id: 'meaning.compare',
      title: 'Compare meaning with a file…',
      icon: GitCompare,
      menu: { name: 'Run', group: '3-sessions' },
      run: compareWithFile,
    },
  ],
});
