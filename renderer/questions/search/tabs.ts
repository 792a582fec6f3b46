import type { Question, SearchResult } from '../../../engine/checkers/explicit/data/question.ts';
import type { AnswerView } from '../answer/view.ts';
import CoverageView from './CoverageView.svelte';
import { gapsIn } from './gaps.ts';
import SolutionsView from './SolutionsView.svelte';

export const searchTabs = ({ solutions, coverage }: SearchResult): AnswerView<Question, SearchResult>[] => [
  ...(solutions.length > 0 ? [{ label: 'Solutions', count: solutions.length, component: SolutionsView }] : []),
  ...(coverage ? [{ label: 'Coverage', count: gapsIn(coverage), component: CoverageView }] : []),
];
