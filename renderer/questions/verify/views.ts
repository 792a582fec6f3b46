import type { QuestionKind } from '../answer/view.ts';

const found = import.meta.glob<QuestionKind>('../*/question-view.ts', { eager: true, import: 'default' });

export const questionKinds = Object.values(found).sort((a, b) => a.order - b.order);

/** Undefined for a question that a newer Clew saved. */
export const kindNamed = (name: string): QuestionKind | undefined => questionKinds.find(({ kind }) => kind === name);
