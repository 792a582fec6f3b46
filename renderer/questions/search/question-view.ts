import { type SearchResult, stepsOf } from '../../../engine/checkers/explicit/data/question.ts';
import { searchAsked, searchFlags, type SearchOptions } from '../../../engine/questions/search/options.ts';
import { questionKind } from '../answer/view.ts';
import CoverageView from './CoverageView.svelte';
import { findingOf, gapsIn } from './finding.ts';
import SearchForm from './SearchForm.svelte';
import SolutionsView from './SolutionsView.svelte';

export default questionKind<SearchOptions, SearchResult>({
  kind: 'search',
  label: 'Search',
  order: 1,
  hasStart: true,
  defaults: {},
  form: SearchForm,
  flags: (options, { snapshotArgument, ignored }) => searchFlags(searchAsked(options, ignored), snapshotArgument),
  describe: findingOf,
  views: (_, { solutions, coverage }) => [
    ...(solutions.length > 0 ? [{ label: 'Solutions', count: solutions.length, component: SolutionsView }] : []),
    ...(coverage ? [{ label: 'Coverage', count: gapsIn(coverage), component: CoverageView }] : []),
  ],
  firstTrace: ({ solutions: [first] }) => first && { steps: stepsOf(first) },
});
