import { searchKind } from '../../../engine/questions/search/kind.ts';
import { questionView } from '../answer/view.ts';
import CoverageView from './CoverageView.svelte';
import { gapsIn } from './gaps.ts';
import SearchForm from './SearchForm.svelte';
import SolutionsView from './SolutionsView.svelte';

export default questionView(searchKind, {
  form: SearchForm,
  views: (_, { solutions, coverage }) => [
    ...(solutions.length > 0 ? [{ label: 'Solutions', count: solutions.length, component: SolutionsView }] : []),
    ...(coverage ? [{ label: 'Coverage', count: gapsIn(coverage), component: CoverageView }] : []),
  ],
});
