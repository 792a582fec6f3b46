import { questionKinds } from '../../../engine/questions/kinds.ts';
import type { QuestionView } from '../answer/view.ts';

const found = Object.values(
  import.meta.glob<QuestionView>('../*/question-view.ts', { eager: true, import: 'default' }),
);

/** Undefined for a question that a newer Clew saved. */
export const viewNamed = (name: string): QuestionView | undefined => found.find((view) => view.name === name);

export const questionViews = questionKinds.flatMap(({ name }) => viewNamed(name) ?? []);
