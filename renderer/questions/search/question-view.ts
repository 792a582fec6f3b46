import { optionsIn } from '../../../engine/questions/common/options.ts';
import { searchKind } from '../../../engine/questions/search/kind.ts';
import { isWorthSimulating } from '../../../engine/questions/search/wording.ts';
import { simulateKind } from '../../../engine/questions/simulate/kind.ts';
import { questionView } from '../answer/view.ts';
import SearchForm from './SearchForm.svelte';
import { searchTabs } from './tabs.ts';

export default questionView(searchKind, {
  form: SearchForm,
  views: (_, result) => searchTabs(result),
  // The depth that cut the search short is no limit for the runs.
  offer: ({ depth, ...options }, result) =>
    isWorthSimulating(result)
      ? {
          reason: 'Random runs get much deeper, though they prove nothing.',
          label: 'Simulate',
          kind: simulateKind.name,
          options: optionsIn(simulateKind.options, options),
        }
      : undefined,
});
